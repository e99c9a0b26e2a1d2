// `test DIR`: a row for each contestant, and the summary.

import { Progress } from "../io/progress.ts";
import { exists } from "../io/read.ts";
import { print, printError, screenWidth, usesColour } from "../io/terminal.ts";
import type { Roster } from "../tester/class/roster.ts";
import {
  type ClassPlan,
  scoreClass,
  type Standing,
  untested,
} from "../tester/class/score_class.ts";
import {
  type ClassSummary,
  ClassTable,
  closingLines,
  summarize,
} from "../tester/class/standings.ts";
import { untilAborted, type Workspace } from "../tester/processes/process.ts";
import { printable } from "../text/message.ts";
import { shellWord, toJson } from "../text/report.ts";
import { wrapped } from "../text/table.ts";
import type { SummaryFile } from "./summary_file.ts";
import type { TestRequest } from "./test_args.ts";

/** A table in a pipe is made to be pasted or printed. */
const PAGE_WIDTH = 80;

const NOT_REACHED = "the test was interrupted";

export async function testClass(
  request: TestRequest,
  plan: ClassPlan & Roster,
  workspace: Workspace,
): Promise<number> {
  const say = request.json ? (): void => {} : print;
  const screen = screenWidth() < Infinity ? screenWidth() : PAGE_WIDTH;
  const table = new ClassTable(plan, { colour: usesColour(), screen });
  const progress = new Progress();
  const done: Standing[] = [];
  await untilAborted(workspace.signal, async () => {
    for await (const standing of scoreClass(plan, workspace, progress)) {
      if (done.length === 0) say(table.heading());
      say(table.row(standing));
      done.push(standing);
    }
  }).finally(() => progress.clear());

  const unreached = plan.contestants.slice(done.length)
    .map((contestant) => untested(contestant, NOT_REACHED));
  const summary = summarize(
    [...done, ...unreached],
    plan.points.names,
    plan.skipped,
  );
  say("\n");
  for (const line of closingLines(summary, plan)) say(wrapped(line, screen));
  say(howToExplain(done, request));
  if (request.json) print(toJson(summary));

  if (request.summary) {
    await save(request.summary, summary, unreached.length === 0);
  }
  return exitCode(done);
}

/** A part of a class must not take the place of a whole one. */
async function save(
  file: SummaryFile<ClassSummary>,
  summary: ClassSummary,
  isWhole: boolean,
): Promise<void> {
  if (isWhole || !exists(file.path)) return await file.save(summary);
  printError(`tinsel: ${printable(file.path)} was left as it was\n`);
}

/** The command for the first contestant who lost points, or for any. */
function howToExplain(standings: Standing[], request: TestRequest): string {
  const scored = standings.filter(({ score }) => score !== null);
  const example = scored.find(({ score }) => score !== 100) ?? scored.at(0);
  if (!example) return "";
  const [, ...flags] = request.words;
  const words = [example.file!, ...request.conditions, ...flags];
  const command = `tinsel test ${words.map(shellWord).join(" ")}`;
  return `To explain one program:\n  ${command}\n`;
}

function exitCode(standings: Standing[]): number {
  if (standings.every(({ score }) => score === null)) return 2;
  return standings.every(({ score }) => score === 100) ? 0 : 1;
}

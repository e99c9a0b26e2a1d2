// `test DIR`: a row for each contestant, and the summary.

import { exists } from "../io/read.ts";
import { Progress } from "../io/progress.ts";
import { print, printError, screenWidth, usesColour } from "../io/terminal.ts";
import type { Roster } from "../tester/class/roster.ts";
import {
  type ClassPlan,
  scoreClass,
  type Standing,
  untested,
} from "../tester/class/score_class.ts";
import {
  ClassTable,
  closingLines,
  summarize,
} from "../tester/class/standings.ts";
import { untilAborted, type Workspace } from "../tester/processes/process.ts";
import { printable } from "../text/message.ts";
import { shellWord, toJson } from "../text/report.ts";
import { wrapped } from "../text/table.ts";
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

  const file = request.summary;
  if (file && unreached.length > 0 && exists(file.path)) {
    printError(`tinsel: ${printable(file.path)} was left as it was\n`);
  } else await file?.save(summary);
  return exitCode(done);
}

/** The command for the first contestant who lost points, or for any. */
function howToExplain(standings: Standing[], request: TestRequest): string {
  const scored = standings.filter(({ score }) => score !== null);
  const example = scored.find(({ score }) => score !== 100) ?? scored.at(0);
  if (!example) return "";
  const [, ...flags] = request.words;
  const words = [example.file!, ...request.conditions, ...flags];
  return `To explain one program:\n  tinsel test ${
    words.map(shellWord).join(" ")
  }\n`;
}

function exitCode(standings: Standing[]): number {
  if (standings.every(({ score }) => score === null)) return 2;
  return standings.every(({ score }) => score === 100) ? 0 : 1;
}

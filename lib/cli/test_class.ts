// `test DIR`: a row for each contestant, and the summary.

import { replaceKeeping } from "../io/drafts.ts";
import { areEqual } from "../io/overwrite.ts";
import { dirname } from "../io/path.ts";
import { Progress } from "../io/progress.ts";
import { exists, readFile } from "../io/read.ts";
import {
  print,
  printError,
  screenWidth,
  toBytes,
  usesColour,
} from "../io/terminal.ts";
import { makeFolder } from "../io/write.ts";
import { listClass, type Roster } from "../tester/class/roster.ts";
import {
  type ClassPlan,
  onIllegalData,
  scoreClass,
} from "../tester/class/score_class.ts";
import {
  classFormat,
  type ClassSummary,
  medianScore,
} from "../tester/class/sheet.ts";
import { type Standing, untested } from "../tester/class/standing.ts";
import { ClassTable, closingLines } from "../tester/class/table.ts";
import { untilAborted, type Workspace } from "../tester/processes/process.ts";
import { orNothing, printable } from "../text/message.ts";
import { shellWord, toJson } from "../text/report.ts";
import { wrapped } from "../text/table.ts";
import { SummaryFile } from "./summary_file.ts";
import type { TestRequest } from "./test_args.ts";
import { testPoints } from "./test_points.ts";
import { readSourceWords } from "./test_words.ts";

interface Plan extends ClassPlan, Roster {
  sheet?: SummaryFile<ClassSummary>;
}

/** A table in a pipe is made to be pasted or printed. */
const PAGE_WIDTH = 80;

const NOT_REACHED = "the test was interrupted";

/** Throws for all that can be refused before a program is run. */
export async function planClass(request: TestRequest): Promise<Plan> {
  const words = readSourceWords(request.words);
  const roster = await listClass(words.source, {
    ...request,
    commandFor: (path) => commandFor(path, request),
  });
  const asked = await testPoints(request.data);
  const points = { ...asked, inputs: [...asked.inputs] };
  const plan = { ...request, ...roster, words, points };
  if (!request.summary) return plan;

  const sheet = new SummaryFile(request.summary, classFormat(points.names));
  makeFolder(dirname(sheet.path));
  sheet.prepare();
  return { ...plan, sheet };
}

export async function testClass(
  request: TestRequest,
  plan: Plan,
  workspace: Workspace,
): Promise<number> {
  const say = request.json ? (): void => {} : print;
  const screen = screenWidth() < Infinity ? screenWidth() : PAGE_WIDTH;
  const table = new ClassTable(plan, { colour: usesColour(), screen });
  const progress = new Progress();
  const done: Standing[] = [];
  const remarks = new Set(onIllegalData(plan.points));
  await untilAborted(workspace.signal, async () => {
    for await (const result of scoreClass(plan, workspace, progress)) {
      if (done.length === 0) say(table.heading());
      say(table.row(result.standing));
      done.push(result.standing);
      if (result.remark) remarks.add(result.remark);
    }
  }).finally(() => progress.clear());

  const unreached = plan.contestants.slice(done.length)
    .map((contestant) => untested(contestant, NOT_REACHED));
  const summary: ClassSummary = {
    programs: [...done, ...unreached],
    points: plan.points.names,
    medianScore: medianScore(done),
    skipped: plan.skipped,
    remarks: [...remarks],
  };
  say("\n");
  for (const line of closingLines(summary, plan)) say(wrapped(line, screen));
  say(howToExplain(done, request));
  if (request.json) print(toJson(summary));

  const isWhole = !workspace.signal.aborted;
  const said = plan.sheet && save(plan.sheet, summary, isWhole);
  if (said) printError(`tinsel: ${printable(said)}\n`);
  return exitCode(done);
}

/** A coach may have edited the earlier sheet, so it is never lost. Returns what to say. */
function save(
  sheet: SummaryFile<ClassSummary>,
  summary: ClassSummary,
  isWhole: boolean,
): string | undefined {
  const { path } = sheet;
  if (summary.medianScore === null) {
    return `nobody was scored, so ${path} was not written`;
  }
  if (!isWhole && exists(path)) return `${path} was left as it was`;
  const bytes = toBytes(sheet.textOf(summary));
  if (orNothing(() => areEqual(readFile(path), bytes))) return undefined;
  const aside = replaceKeeping(path, bytes);
  return aside && `wrote ${path}, and moved the earlier one to ${aside}`;
}

/** The command for the first program that lost points, or for any. */
function howToExplain(standings: Standing[], request: TestRequest): string {
  const scored = standings.filter(({ file, score }) => file && score !== null);
  const example = scored.find(({ score }) => score !== 100) ?? scored.at(0);
  if (!example) return "";
  return `To explain one program:\n  ${commandFor(example.file!, request)}\n`;
}

function commandFor(path: string, { conditions }: TestRequest): string {
  return `tinsel test ${[path, ...conditions].map(shellWord).join(" ")}`;
}

function exitCode(standings: Standing[]): number {
  if (standings.every(({ score }) => score === null)) return 2;
  return standings.every(({ score }) => score === 100) ? 0 : 1;
}

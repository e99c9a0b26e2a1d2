// `test DIR`: a row for each contestant, and the summary.

import { expectWritable } from "../io/drafts.ts";
import { expectKeepable } from "../io/keeping.ts";
import { protect } from "../io/overwrite.ts";
import { dirname } from "../io/path.ts";
import { Progress } from "../io/progress.ts";
import { exists } from "../io/read.ts";
import { print, screenWidth, usesColour } from "../io/terminal.ts";
import { makeFolder } from "../io/write.ts";
import { allSources, type ClassPlan } from "../tester/class/plan.ts";
import { listClass } from "../tester/class/roster.ts";
import { scoreClass } from "../tester/class/score_class.ts";
import {
  CLASS_FORMAT,
  type ClassSummary,
  medianScore,
  toClassJson,
} from "../tester/class/sheet.ts";
import { scoreOf, type Standing, untested } from "../tester/class/standing.ts";
import { ClassTable, closingLines } from "../tester/class/table.ts";
import { untilAborted, type Workspace } from "../tester/processes/process.ts";
import { onIllegalData } from "../tester/scoring/illegal_data.ts";
import { shellWord } from "../text/report.ts";
import { wrapped } from "../text/table.ts";
import { tellUser } from "./source.ts";
import { SummaryFile } from "./summary_file.ts";
import type { TestRequest } from "./test_args.ts";
import { testPoints } from "./test_points.ts";
import { readSourceWords } from "./test_words.ts";

interface SheetPlan extends ClassPlan {
  sheet?: SummaryFile<ClassSummary>;
}

/** The table's width in a pipe or a file, so that it can be pasted or printed. */
const PAGE_WIDTH = 80;

const NOT_REACHED = "the test was interrupted";

/** Lists the class and loads the points. Throws now for what would fail the run later. */
export async function planClass(request: TestRequest): Promise<SheetPlan> {
  const words = readSourceWords(request.words);
  const rules = {
    ...request,
    commandFor: (path: string) => commandFor(path, request),
  };
  const roster = await listClass(words.source, rules);
  const asked = await testPoints(request.data);
  const points = { ...asked, inputs: [...asked.inputs] };
  const plan = { ...rules, ...roster, words, points };
  if (!request.summary) return plan;

  const sheet = new SummaryFile(request.summary, CLASS_FORMAT);
  protect(sheet.path, [...points.paths, ...allSources(roster.contestants)]);
  makeFolder(dirname(sheet.path));
  expectWritable(sheet.path);
  expectKeepable(sheet.path);
  return { ...plan, sheet };
}

export async function testClass(
  request: TestRequest,
  plan: SheetPlan,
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
    .map(({ name, submission }) => ({
      name,
      ...untested(submission, NOT_REACHED),
    }));
  const remarks = [
    onIllegalData(plan.points),
    ...done.map(({ remark }) => remark),
  ];
  const summary: ClassSummary = {
    programs: [...done, ...unreached],
    points: plan.points.names,
    medianScore: medianScore(done),
    skipped: plan.skipped,
    remarks: [...new Set(remarks)].filter((each) => each !== undefined),
  };
  say("\n");
  for (const line of closingLines(summary, plan)) say(wrapped(line, screen));
  say(howToExplain(done, request));
  if (request.json) print(toClassJson(summary));

  const isWhole = !workspace.signal.aborted;
  const isSaved = !plan.sheet || saveSheet(plan.sheet, summary, isWhole);
  return isSaved ? exitCode(done) : 2;
}

/** Returns false if it had to go under another name. `isWhole` is false after Ctrl-C. */
function saveSheet(
  sheet: SummaryFile<ClassSummary>,
  summary: ClassSummary,
  isWhole: boolean,
): boolean {
  const { path } = sheet;
  if (summary.medianScore === null) {
    tellUser(`nobody was scored, so ${path} was not written`);
    return true;
  }
  if (isWhole || !exists(path)) return sheet.save(summary);
  tellUser(`${path} was left as it was`);
  return true;
}

/** Suggests a command for the first program that lost points, or else the first one. */
function howToExplain(standings: Standing[], request: TestRequest): string {
  const tested = standings.filter((each) =>
    each.outcome === "scored" || each.outcome === "unbuilt"
  );
  const example = tested.find((each) => scoreOf(each) !== 100) ?? tested.at(0);
  if (!example) return "";
  return `To explain one program:\n  ${commandFor(example.file, request)}\n`;
}

function commandFor(path: string, { conditions }: TestRequest): string {
  return `tinsel test ${[path, ...conditions].map(shellWord).join(" ")}`;
}

function exitCode(standings: Standing[]): number {
  const scores = standings.map(scoreOf);
  if (scores.every((score) => score === null)) return 2;
  return scores.every((score) => score === 100) ? 0 : 1;
}

import { requirePermissions } from "../io/access.ts";
import { expectWritable } from "../io/drafts.ts";
import { holdInterrupts } from "../io/interrupt.ts";
import { resolve } from "../io/path.ts";
import { Progress } from "../io/progress.ts";
import { print, printError } from "../io/terminal.ts";
import { makeFolder, makeTemporaryFolder, removeAll } from "../io/write.ts";
import { toScoreRecord } from "../tester/explaining/assessment.ts";
import {
  describeFailure,
  describeWarnings,
  toRecord,
} from "../tester/explaining/report.ts";
import { saveCase } from "../tester/explaining/save_case.ts";
import { listenForCtrlC } from "../tester/processes/ctrl_c.ts";
import { killStrays } from "../tester/processes/kill.ts";
import type { Workspace } from "../tester/processes/process.ts";
import { type Plan, type Results, testProgram } from "../tester/session.ts";
import { toJson } from "../text/report.ts";
import { describeError } from "./command.ts";
import { readTestRequest, type TestRequest } from "./test_args.ts";
import { planClass, testClass } from "./test_class.ts";
import { testPoints } from "./test_points.ts";
import { readProgram } from "./test_words.ts";

export const HELP = `\
Scores a program on 20 test points, and tries more inputs if it passes them all.
It explains the failure that cost the most points, on a small input. The program
may use stdin and stdout, or tree.in and tree.out, but not one of each.

Given a folder, it scores a class. Each C or C++ source there is a contestant,
and so is each folder, which should hold tree/tree.cpp or tree.cpp.
There is no sandbox: other people's programs can do everything that you can.

Usage: tinsel test mine.cpp [OPTIONS] [COMPILER FLAGS]
       tinsel test ./mine [OPTIONS]
       tinsel test [OPTIONS] -- python3 mine.py
       tinsel test DIR [OPTIONS] [COMPILER FLAGS]

The compiler is c++, or $CXX, with -O2 and -std=c++14 (-std=c99 for C).
Under Luogu's rules, a program gets stdin, stdout and the macro ONLINE_JUDGE.
Under the contest's rules, it gets tree.in and tree.out, and no macro.

Options:
  --data DIR             use the .in files in DIR as test points
  --judge NAME           luogu or contest (default: the one the program fits)
  --time-limit SECONDS   the limit for each run (default: 2)
  --memory-limit MB      the stack size; on Linux, also the memory limit for
                         C and C++ (default: 1024)
  --json                 print the results as JSON
For one program:
  --stress N             try N more inputs (default: 300, but stop after 30 s)
  --seed S               the seed for those inputs (default: 1), or random
  --save DIR             save the failing case in DIR, with a picture
For a class:
  --summary FILE         also save the scores, as .csv or .json; an earlier
                         summary is kept under a new name

Exit: 0 nothing failed, 1 the program failed or a contestant did not get 100,
2 nothing could be tested, 130 interrupted.
`;

/** Exit 1 means that a program failed, so every other error exits 2. */
export async function run(args: string[]): Promise<number> {
  try {
    // Only the disk tells a class from a program, so this comes first.
    requirePermissions([["read"], ["write"], ["run"]]);
    const request = await readTestRequest(args);
    return await (request.isClass ? runClass(request) : runOne(request));
  } catch (error) {
    printError(`tinsel: ${describeError(error, "test")}\n`);
    return 2;
  }
}

async function runOne(request: TestRequest): Promise<number> {
  const words = readProgram(request.words);
  const points = await testPoints(request.data);
  if (request.save) prepareFolder(request.save);
  const plan = { ...request, words, points };
  return await inWorkspace((workspace) => test(request, plan, workspace));
}

async function runClass(request: TestRequest): Promise<number> {
  const plan = await planClass(request);
  return await inWorkspace((workspace) => testClass(request, plan, workspace));
}

async function test(
  request: TestRequest,
  plan: Plan,
  workspace: Workspace,
): Promise<number> {
  const say = request.json ? (): void => {} : print;
  const warn = request.json ? printError : print;
  const live = { say, warn, progress: new Progress() };
  const results = await testProgram(plan, workspace, live);

  const found = results.counterexample;
  const warnings = results.program.compiled?.build.warnings ?? [];
  if (found) say(describeFailure(found, warnings));
  else if (warnings.length > 0) say(`${describeWarnings(warnings)}\n`);
  if (found && request.save) say(saveCase(request.save, found));
  if (request.json) print(asJson(results));
  return found ? 1 : 0;
}

function asJson(results: Results): string {
  const { counterexample, hunted } = results;
  return toJson({
    ...toScoreRecord(results),
    counterexample: counterexample ? toRecord(counterexample) : null,
    hunted,
  });
}

function prepareFolder(folder: string): void {
  makeFolder(folder);
  // A name that no saved case has, since those may be read-only.
  expectWritable(`${folder}/case.in`);
}

/** However `work` ends, its processes and its folder are gone afterwards. */
function inWorkspace<T>(
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  return holdInterrupts(async (signal) => {
    const root = resolve(makeTemporaryFolder());
    try {
      return await work({ root, signal });
    } catch (error) {
      // Ctrl-C may have ended the compiler, or a program as it started.
      await listenForCtrlC(signal);
      throw error;
    } finally {
      killStrays(root);
      removeAll(root);
    }
  }, "the program was stopped");
}

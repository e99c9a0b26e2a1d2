import { listInputs } from "../batch/list_inputs.ts";
import { POINT_NAMES, suiteInputs } from "../gen/suite.ts";
import { FileError, requirePermissions } from "../io/access.ts";
import { expectWritable } from "../io/drafts.ts";
import { holdInterrupts } from "../io/interrupt.ts";
import { resolve } from "../io/path.ts";
import { Progress } from "../io/progress.ts";
import { readFile, regularFile } from "../io/read.ts";
import { print, printError } from "../io/terminal.ts";
import { makeFolder, removeAll } from "../io/write.ts";
import { parsePolygon } from "../reader/parse.ts";
import {
  describeFailure,
  describeWarnings,
  toRecord,
} from "../tester/explaining/report.ts";
import { saveCase } from "../tester/explaining/save_case.ts";
import { listenForCtrlC } from "../tester/processes/ctrl_c.ts";
import { killStrays } from "../tester/processes/kill.ts";
import type { Workspace } from "../tester/processes/process.ts";
import type { TestPoints } from "../tester/scoring/score.ts";
import { type Results, testProgram } from "../tester/session.ts";
import { printable } from "../text/message.ts";
import { toJson, widest } from "../text/report.ts";
import { describeError } from "./command.ts";
import { readInput, tell } from "./source.ts";
import { readTestRequest, type TestRequest } from "./test_args.ts";

export const HELP = `\
Scores a program on 20 test points, tries more inputs if it passes them all, and
shrinks and explains the first failure. The program may use stdin and stdout, or
tree.in and tree.out, but not one of each. This is no sandbox: run only what you
trust.

Usage: tinsel test mine.cpp [OPTIONS] [COMPILER FLAGS]
       tinsel test ./mine [OPTIONS]
       tinsel test [OPTIONS] -- python3 mine.py

C and C++ are built by c++, or by $CXX, with -O2 -std=c++14. ONLINE_JUDGE is
defined with stdin and stdout, as on Luogu, and not with files, as in the contest.

Options:
  --data DIR             score on the .in files there instead
  --time-limit SECONDS   for each run (default: 2)
  --memory-limit MB      for C and C++ on Linux; also the stack (default: 1024)
  --stress N             more inputs to try (default: 300, or as many as fit 30 s)
  --seed S               of those inputs (default: 1), or random
  --save DIR             write the failing case there, with a picture
  --json                 print the results as JSON

Exit: 0 nothing failed, 1 the program did, 2 it could not be tested,
130 interrupted.
`;

const OWN_POINTS =
  "The points are tinsel's own, and may be stricter than the official ones.";

/** Exit 1 would blame the program, so every fault of the call is 2. */
export async function run(args: string[]): Promise<number> {
  try {
    const request = await readTestRequest(args);
    requirePermissions([["read"], ["write"], ["run"]]);
    const points = await pointsFrom(request.data);
    if (request.save) prepareFolder(request.save);
    return await inWorkspace((workspace) => test(request, points, workspace));
  } catch (error) {
    printError(`tinsel: ${describeError(error, "test")}\n`);
    return 2;
  }
}

async function test(
  request: TestRequest,
  points: TestPoints,
  workspace: Workspace,
): Promise<number> {
  const say = request.json ? (): void => {} : print;
  const warn = request.json ? printError : print;
  const live = { say, warn, progress: new Progress() };
  const results = await testProgram({ ...request, points }, workspace, live);

  const found = results.counterexample;
  const warnings = results.program.build?.warnings ?? [];
  if (found) say(describeFailure(found, warnings));
  else if (warnings.length > 0) say(`${describeWarnings(warnings)}\n`);
  if (found && request.save) say(saveCase(request.save, found));
  if (request.json) print(asJson(results));
  return found ? 1 : 0;
}

function asJson(results: Results): string {
  const { program, counterexample } = results;
  return toJson({
    score: results.score,
    judgeScore: results.judgeScore,
    reservations: results.reservations,
    channels: program.judge.name,
    otherJudge: results.otherJudge ?? null,
    cases: results.cases,
    counterexample: counterexample ? toRecord(counterexample) : null,
    hunted: results.hunted,
    buildNote: program.build?.note ?? null,
    warnings: program.build?.messages ?? "",
  });
}

/** The suite, or a folder's inputs. A bad one is refused before any run. */
async function pointsFrom(folder: string | undefined): Promise<TestPoints> {
  if (!folder) {
    const width = widest(POINT_NAMES);
    return { inputs: suiteInputs(1), width, caveat: OWN_POINTS };
  }
  const { root, inputs } = listInputs([folder]);
  const names = inputs.map(({ name }) => name);
  let noted: { name: string; note: string } | undefined;
  for (const name of names) {
    const { note } = await readInput(regularFile(root + name), parsePolygon);
    if (note) noted ??= { name, note };
  }
  if (noted) tell(noted.name, noted.note);
  return {
    inputs: names.values().map((name) => [name, readFile(root + name)]),
    width: widest(names.map(printable)),
  };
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
    const root = makeTemporaryFolder();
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

function makeTemporaryFolder(): string {
  try {
    return resolve(Deno.makeTempDirSync({ prefix: "tinsel-" }));
  } catch (error) {
    throw new FileError("write", "a temporary folder", error);
  }
}

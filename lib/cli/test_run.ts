// Runs `test` in a temporary folder: for one program here, or for a class.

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
import { readTestRequest, type TestRequest } from "./test_args.ts";
import { planClass, testClass } from "./test_class.ts";
import { testPoints } from "./test_points.ts";
import { readProgram } from "./test_words.ts";

export async function runTest(args: string[]): Promise<number> {
  const request = await readTestRequest(args);
  return await (request.isClass ? runClass(request) : runOne(request));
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
  // Try a name that no saved case has, since a saved case may be read-only.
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
      // The error may come from Ctrl-C, which also ends a compiler or a program.
      await listenForCtrlC(signal);
      throw error;
    } finally {
      killStrays(root);
      removeAll(root);
    }
  }, "the program was stopped");
}

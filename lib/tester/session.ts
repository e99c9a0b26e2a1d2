// Tests one program: scores it, hunts for a failing input if all points pass,
// and then shrinks and explains the failure.

import type { Progress } from "../io/progress.ts";
import { printError } from "../io/terminal.ts";
import { printable } from "../text/message.ts";
import { CompilerWords } from "./building/compiler_words.ts";
import {
  prepare,
  type ProgramSettings,
  type Version,
} from "./building/program.ts";
import { assess, type Assessment } from "./explaining/assessment.ts";
import { findCauses } from "./explaining/causes.ts";
import {
  type Counterexample,
  type Failure,
  investigate,
} from "./explaining/counterexample.ts";
import { describeKinds } from "./explaining/kinds.ts";
import type { PerJudge } from "./judges.ts";
import type { Workspace } from "./processes/process.ts";
import { WINDOWS } from "./processes/system.ts";
import { expectFileAsStdin } from "./running/file_as_stdin.ts";
import { openSandbox } from "./sandbox/sandbox.ts";
import { type Hunt, hunt } from "./scoring/hunt.ts";
import { onIllegalFailures } from "./scoring/illegal_data.ts";
import {
  describeScore,
  type LiveOutput,
  pointTable,
} from "./scoring/live_output.ts";
import { onLongDouble } from "./scoring/long_double.ts";
import type { TestPoints } from "./scoring/score.ts";
import { findSmallest, type Smallest } from "./shrinking/smallest.ts";

/** What to test, and on which inputs. */
export interface Plan extends ProgramSettings {
  points: TestPoints;
  hunt: Hunt;
  /** Whether the user trusts the program, and so wants no sandbox. */
  trusted: boolean;
}

/** All that a test found out. */
export interface Results extends Assessment {
  hunted: number;
  counterexample?: Counterexample;
}

const HUNTED_INPUT = "the generated input";

export async function testProgram(
  plan: Plan,
  workspace: Workspace,
  live: LiveOutput,
): Promise<Results> {
  const { say, progress } = live;
  if (WINDOWS) await expectFileAsStdin(workspace);
  if (plan.words instanceof CompilerWords) progress.show("compiling");
  const versions = await prepareConfined(plan, workspace, progress)
    .finally(() => progress.clear());

  const showPoint = pointTable(plan.points.names, live);
  const assessment = await assess(versions, plan, showPoint);
  const { kinds, cases } = assessment;
  say(describeScore(assessment) + describeKinds(kinds, cases));
  for (const remark of remarksOn(assessment, plan)) say(`${remark}\n`);
  const costliest = kinds.at(0);
  if (costliest) {
    const { first, points: [name], causes } = costliest;
    const failure = { trial: first, name, causes };
    const counterexample = await shrinkAndExplain(assessment, failure, live);
    return { ...assessment, hunted: 0, counterexample };
  }

  const { tried, failure } = await hunt(assessment.program, plan.hunt, live);
  if (!failure) return { ...assessment, hunted: tried };
  const narrow = await onLongDouble(assessment.program);
  for (const remark of narrow) say(`${remark}\n`);
  const causes = await findCauses(assessment, failure, HUNTED_INPUT);
  const hunted = { trial: failure, name: HUNTED_INPUT, causes };
  return {
    ...assessment,
    reservations: [...assessment.reservations, ...narrow],
    hunted: tried,
    counterexample: await shrinkAndExplain(assessment, hunted, live),
  };
}

/** A single source is mostly the user's own, so it runs even if there is no sandbox. */
async function prepareConfined(
  plan: Plan,
  workspace: Workspace,
  progress: Progress,
): Promise<PerJudge<Version>> {
  const { words, points, trusted } = plan;
  if (trusted || !(words instanceof CompilerWords)) {
    return await prepare(plan, workspace);
  }
  const sandbox = await openSandbox({ words, data: points.paths }, workspace);
  if (!("cause" in sandbox)) {
    return await prepare(plan, { ...workspace, sandbox });
  }
  const versions = await prepare(plan, workspace);
  progress.clear();
  const source = printable(words.source);
  printError(`tinsel: ${source} runs with no sandbox: ${sandbox.cause}\n`);
  return versions;
}

function remarksOn(assessment: Assessment, { points }: Plan): string[] {
  const { channels, where } = assessment.program.judge.words;
  const remarks = [
    ...assessment.reservations,
    `It was run with ${channels}, as ${where}.`,
    assessment.otherJudge,
    points.caveat,
    onIllegalFailures(assessment.cases),
  ];
  return remarks.filter((remark) => remark !== undefined);
}

/** `failure` is the costliest one among the points, or else the hunt's. */
async function shrinkAndExplain(
  assessment: Assessment,
  failure: Failure,
  live: LiveOutput,
): Promise<Counterexample> {
  const smallest = await shrinkIfUseful(assessment, failure, live);
  return await investigate(assessment, smallest, failure, live.progress);
}

async function shrinkIfUseful(
  { program, lacksChannel, kinds }: Assessment,
  { trial, name, causes }: Failure,
  live: LiveOutput,
): Promise<Smallest> {
  // A program that lacks a channel fails on any polygon. And shrinking makes
  // only legal inputs, so it would lose a failure that needs an illegal one.
  if (lacksChannel || causes.inInput.length > 0) return { trial, edges: [] };
  const n = trial.best.length;
  live.say(`Shrinking the failure on ${printable(name)}, of n = ${n}\n`);
  const otherReasons = kinds.slice(1).map(({ first }) => first.reason);
  return await findSmallest(program, trial, otherReasons, live);
}

// A whole test, from the top. Each step has a folder.

import { CompilerWords } from "./building/compiler_words.ts";
import { prepare, type Program, type Submission } from "./building/program.ts";
import { chooseJudge } from "./choosing/choose_judge.ts";
import {
  type Counterexample,
  investigate,
} from "./explaining/counterexample.ts";
import type { Workspace } from "./processes/process.ts";
import { WINDOWS } from "./processes/system.ts";
import { expectFileAsStdin } from "./running/file_as_stdin.ts";
import { type Hunt, hunt } from "./scoring/hunt.ts";
import { onLongDouble } from "./scoring/long_double.ts";
import { reservationsOn } from "./scoring/reservations.ts";
import {
  onIllegalInputs,
  score,
  type Scores,
  type TestPoints,
} from "./scoring/score.ts";
import {
  describeScore,
  type LiveOutput,
  pointTable,
} from "./scoring/live_output.ts";
import { findSmallest } from "./shrinking/smallest.ts";

/** What to test, and on which inputs. */
export interface Plan extends Submission {
  points: TestPoints;
  hunt: Hunt;
}

/** All that a test found out. */
export interface Results extends Scores {
  program: Program;
  reservations: string[];
  otherJudge?: string;
  hunted: number;
  counterexample?: Counterexample;
}

export async function testProgram(
  plan: Plan,
  workspace: Workspace,
  live: LiveOutput,
): Promise<Results> {
  const { say, progress } = live;
  if (WINDOWS) await expectFileAsStdin(workspace);
  if (plan.words instanceof CompilerWords) progress.show("compiling");
  const versions = await prepare(plan, workspace)
    .finally(() => progress.clear());

  const choice = await chooseJudge(versions);
  const { program, otherJudge } = choice;

  const scores = await score(
    program,
    plan.points,
    pointTable(plan.points.names, live),
  );
  say(describeScore(scores));
  const reservations = reservationsOn(choice, scores);
  const { channels, where } = program.judge.words;
  const conditions = `It was run with ${channels}, as ${where}.`;
  const remarks = [
    ...reservations,
    conditions,
    otherJudge,
    plan.points.caveat,
    onIllegalInputs(scores),
  ];
  for (const remark of remarks.filter(Boolean)) say(`${remark}\n`);

  const { tried, failure } = scores.failure
    ? { tried: 0, failure: scores.failure }
    : await hunt(program, plan.hunt, live);
  const narrow = failure && await onLongDouble(program);
  if (narrow) {
    say(`${narrow}\n`);
    reservations.push(narrow);
  }
  const results = {
    ...scores,
    program,
    reservations,
    otherJudge,
    hunted: tried,
  };
  if (!failure) return results;

  const smallest = await findSmallest(choice, failure, live);
  const counterexample = await investigate(choice, smallest, progress);
  return { ...results, counterexample };
}

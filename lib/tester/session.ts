// A whole test, from the top. Each step has a folder.

import { CompilerWords } from "./building/compiler_words.ts";
import { prepare, type Program, type Submission } from "./building/program.ts";
import { chooseJudge } from "./choosing/choose_judge.ts";
import {
  type Counterexample,
  investigate,
} from "./explaining/counterexample.ts";
import type { Judge } from "./judges.ts";
import type { Workspace } from "./processes/process.ts";
import { WINDOWS } from "./processes/system.ts";
import { expectFileAsStdin } from "./running/file_as_stdin.ts";
import { type Hunt, hunt } from "./scoring/hunt.ts";
import { onLongDouble } from "./scoring/long_double.ts";
import { reservationsOn } from "./scoring/reservations.ts";
import {
  type Case,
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

/** A program after its test points. */
export interface Scored extends Scores {
  program: Program;
  reservations: string[];
  otherJudge?: string;
}

/** All that a test found out. */
export interface Results extends Scored {
  hunted: number;
  counterexample?: Counterexample;
}

/** What `--json` has of any program, alone or in a class. */
export interface ScoreRecord {
  score: number;
  judgeScore: number;
  reservations: string[];
  channels: Judge["name"];
  otherJudge: string | null;
  cases: Case[];
  buildNote: string | null;
  warnings: string;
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

  const choice = await chooseJudge(versions, plan.judge);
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

export function toScoreRecord(scored: Scored): ScoreRecord {
  const { judge, compiled } = scored.program;
  return {
    score: scored.score,
    judgeScore: scored.judgeScore,
    reservations: scored.reservations,
    channels: judge.name,
    otherJudge: scored.otherJudge ?? null,
    cases: scored.cases,
    buildNote: compiled?.build.note ?? null,
    warnings: compiled?.build.messages ?? "",
  };
}

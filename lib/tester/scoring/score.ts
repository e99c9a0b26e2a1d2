// The test points, and the score.

import { CONTEST } from "../../contest/rules.ts";
import { whyIllegal } from "../../contest/validate.ts";
import { plural, printable } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import { nameFault } from "../processes/crash.ts";
import { runSolved, type Solved, type Trial } from "../running/trial.ts";

/** The inputs to score. Their names are known before they are made. */
export interface TestPoints {
  names: string[];
  inputs: Iterable<[name: string, point: Solved]>;
  /** What to say of them beside the score. */
  caveat?: string;
}

/** A test point, as `--json` has it. */
export interface Case extends Pick<Trial, "verdict" | "ms" | "message"> {
  name: string;
  n: number;
  /** Whether it took longer than the judge allows. */
  slow: boolean;
  /** Why its input is not legal contest data, if it failed on such an input. */
  illegal?: string;
}

export interface Scores {
  score: number;
  /** The score if the slow points failed. */
  judgeScore: number;
  cases: Case[];
  /** The points that failed, a list for each kind of failure. */
  losses: Case[][];
  /** The first failure. */
  failure?: Trial;
}

export type OnPoint = (point: Case, trial: Trial) => void;

/** The judge's machine may be faster or slower, and this one may be busy. */
export const OVER_TIME =
  `over the judge's ${CONTEST.seconds} s on this machine`;

/** Runs every point, and tells `onPoint` of each as it ends. */
export async function score(
  program: Program,
  { inputs }: TestPoints,
  onPoint?: OnPoint,
): Promise<Scores> {
  const cases: Case[] = [];
  const losses = new Map<string, Case[]>();
  let failure: Trial | undefined;
  for (const [name, input] of inputs) {
    const trial = await runSolved(program, input);
    const point = toCase(name, trial);
    cases.push(point);
    onPoint?.(point, trial);
    if (trial.verdict === "AC") continue;
    failure ??= trial;
    const kind = kindOf(trial);
    if (!losses.has(kind)) losses.set(kind, []);
    losses.get(kind)!.push(point);
  }
  const accepted = cases.filter(({ verdict }) => verdict === "AC");
  const inTime = accepted.filter(({ slow }) => !slow);
  return {
    score: percent(accepted.length, cases.length),
    judgeScore: percent(inTime.length, cases.length),
    cases,
    losses: [...losses.values()],
    failure,
  };
}

/** All exceptions end a program in the same way, so their names tell them apart. */
function kindOf({ verdict, cause, stderr }: Trial): string {
  if (verdict !== "RE") return cause;
  return `${cause} ${nameFault(stderr)}`;
}

export function percent(part: number, whole: number): number {
  return Number((100 * part / whole).toFixed(2));
}

export function isSlow({ ms }: Trial): boolean {
  return ms > 1000 * CONTEST.seconds;
}

function toCase(name: string, trial: Trial): Case {
  const { best, verdict, message } = trial;
  const ms = Number(trial.ms.toFixed(3));
  const slow = isSlow(trial);
  const illegal = verdict === "AC" ? undefined : whyIllegal(trial.input);
  return { name, n: best.length, verdict, ms, message, slow, illegal };
}

/** A sentence on the failed points whose input the contest would not have. */
export function onIllegalInputs({ cases }: Scores): string | undefined {
  const [first, ...others] = cases.filter(({ illegal }) => illegal);
  if (!first) return undefined;
  const sentence =
    `It failed on ${printable(first.name)}, which is not legal ` +
    `contest data: ${first.illegal}.`;
  if (others.length === 0) return sentence;
  return `${sentence} Nor is the input of ${
    plural(others.length, "more failed point")
  }.`;
}

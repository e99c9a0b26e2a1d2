// The test points, and the score.

import { CONTEST } from "../../contest/rules.ts";
import { whyIllegal } from "../../contest/validate.ts";
import type { Program } from "../building/program.ts";
import { runSolved, type Solved, type Trial } from "../running/trial.ts";

/** The inputs to score. Their names are known before they are made. */
export interface TestPoints {
  names: string[];
  /** The folder and the files that they come from, if any. */
  paths: string[];
  inputs: Iterable<[name: string, point: Solved]>;
  /** A remark about these points, to show beside the score. */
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

/** A kind of failure: the points that failed for one reason. */
export interface Kind {
  /** The trial of the first such point. It has the verdict and the reason. */
  first: Trial;
  points: string[];
  /** What these points would have added to the score. */
  lost: number;
}

export interface Scores {
  score: number;
  /** The score if the slow points failed. */
  judgeScore: number;
  cases: Case[];
  /** The kind that cost most comes first. In a tie, the one that failed first does. */
  kinds: Kind[];
  /** The first failure. */
  failure?: Trial;
}

export type OnPoint = (point: Case, trial: Trial) => void;

/** It says "on this machine", since the judge's may be faster or slower. */
export const OVER_TIME =
  `over the judge's ${CONTEST.seconds} s on this machine`;

/** Runs every point, and tells `onPoint` of each as it ends. */
export async function score(
  program: Program,
  { inputs }: TestPoints,
  onPoint?: OnPoint,
): Promise<Scores> {
  const cases: Case[] = [];
  const byReason = new Map<string, Omit<Kind, "lost">>();
  for (const [name, input] of inputs) {
    const trial = await runSolved(program, input);
    const point = toCase(name, trial);
    cases.push(point);
    onPoint?.(point, trial);
    if (trial.verdict === "AC") continue;
    const kind = byReason.get(trial.reason) ?? { first: trial, points: [] };
    kind.points.push(name);
    byReason.set(trial.reason, kind);
  }
  const kinds = [...byReason.values()].map((kind) => {
    return { ...kind, lost: percent(kind.points.length, cases.length) };
  });
  const accepted = cases.filter(({ verdict }) => verdict === "AC");
  const inTime = accepted.filter(({ slow }) => !slow);
  return {
    score: percent(accepted.length, cases.length),
    judgeScore: percent(inTime.length, cases.length),
    cases,
    kinds: kinds.toSorted((a, b) => b.points.length - a.points.length),
    failure: kinds.at(0)?.first,
  };
}

function percent(part: number, whole: number): number {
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

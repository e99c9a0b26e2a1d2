// How well a run went, in steps that can be compared.

import { gaveAnswer, type Trial } from "../running/trial.ts";

/** From worst to best. */
export const RATING = { none: 0, failsAlike: 1, answers: 2, accepted: 3 };

/** How many times two runs must differ before we rule out chance. */
export const ROUNDS = 5;

/** Rates a run. One with no answer gets `failsAlike` if it failed just as `like` did. */
export function rate(trial: Trial, like?: Trial): number {
  if (trial.verdict === "AC") return RATING.accepted;
  if (gaveAnswer(trial)) return RATING.answers;
  return like && areAlike(trial, like) ? RATING.failsAlike : RATING.none;
}

export function areAlike(a: Trial, b: Trial): boolean {
  // The message of a TLE may have an amount that differs in every run.
  const words = a.verdict === "TLE" ? "reason" : "message";
  return a[words] === b[words] && a.output.join() === b.output.join();
}

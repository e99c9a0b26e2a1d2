// How well a run went, in steps that can be compared.

import { gaveAnswer, type Trial } from "../running/trial.ts";

/** From worst to best. */
export const RATING = { none: 0, failsAlike: 1, answers: 2, accepted: 3 };

/** A program that fails by chance rarely follows its conditions so many times. */
export const ROUNDS = 5;

/** With no answer, it still counts if it fails as the run `like` did. */
export function rate(trial: Trial, like?: Trial): number {
  if (trial.verdict === "AC") return RATING.accepted;
  if (gaveAnswer(trial)) return RATING.answers;
  return like && areAlike(trial, like) ? RATING.failsAlike : RATING.none;
}

function areAlike(a: Trial, b: Trial): boolean {
  return a.message === b.message && a.output.join() === b.output.join();
}

// A remark on the judge that a program was not written for.

import { isUnbuilt, type Program, type Version } from "../building/program.ts";
import type { Judge } from "../judges.ts";
import { gaveAnswer, type Trial } from "../running/trial.ts";

/** How the sample went under one judge. */
export interface Tryout {
  judge: Judge;
  version: Version;
  /** Absent if there was nothing to run. */
  trial?: Trial;
  rating: number;
}

/** For a tryout that went worse than that of `own`, if it shows what the judge would do. */
export function remarkOn(
  { judge, version, trial }: Tryout,
  own: Program,
): string | undefined {
  // With the user's additions, other code was tried than the judge would get.
  if (version.compiled?.view.additions.length) return undefined;
  const { where, build, channels } = judge.words;
  if (isUnbuilt(version)) {
    return `It would score 0 ${where}: ${build} it ${version.fault}.`;
  }
  const conditions = version.compiled?.build === own.compiled?.build
    ? `with ${channels}`
    : `built ${build} and run with ${channels}`;
  if (trial!.verdict === "TLE") {
    const seconds = Number((version.limitMs / 1000).toFixed(2));
    return `It would likely score 0 ${where}: ${conditions}, it was still ` +
      `at the sample after ${seconds} s.`;
  }
  if (gaveAnswer(trial!)) {
    return `It would not do ${where}: ${conditions}, it gets ` +
      `${trial!.verdict} on the sample.`;
  }
  return `It would score 0 ${where}: ${conditions}, it gives no answer to ` +
    "the sample.";
}

// What to say of the judge that a program was not written for.

import { isUnbuilt, type Version } from "../building/program.ts";
import type { Judge } from "../judges.ts";
import { gaveAnswer, type Trial } from "../running/trial.ts";
import type { Misfit } from "./misfits.ts";
import { RATING } from "./rating.ts";

/** How the sample went under one judge. */
export interface Tryout {
  judge: Judge;
  version: Version;
  /** The run on the sample. Absent if the source does not build for this judge. */
  trial?: Trial;
  rating: number;
}

/** Says how the program would fail under the judge of the `worse` tryout. */
export function remarkOn(worse: Tryout, better: Tryout): string | undefined {
  const { judge, version, trial } = worse;
  // The user's flags changed the code, so this tryout says nothing of that judge.
  if (version.compiled?.view.additions.length) return undefined;
  const { where, build } = judge.words;
  if (isUnbuilt(version)) {
    return `It would score 0 ${where}: ${build} it ${version.fault}.`;
  }
  const conditions = conditionsOf(worse, better);
  if (trial!.verdict === "TLE") {
    const seconds = Number((version.limitMs / 1000).toFixed(2));
    return `It would likely score 0 ${where}: ${conditions}, it had not ` +
      `finished the sample after ${seconds} s.`;
  }
  if (gaveAnswer(trial!)) {
    return `It would not do ${where}: ${conditions}, it gets ` +
      `${trial!.verdict} on the sample.`;
  }
  return `It would score 0 ${where}: ${conditions}, it gives no answer to ` +
    "the sample.";
}

/** The misfit of a program that --judge puts under the judge of its `worse` tryout. */
export function onWrongJudge(worse: Tryout, better: Tryout): Misfit {
  const suiting = conditionsOf(better, worse);
  const given = `${conditionsOf(worse, better)}, as ${worse.judge.words.where}`;
  return {
    misfit: `It suits only ${better.judge.words.who}: it does better on the ` +
      `sample ${suiting} than ${given}.`,
    lacksChannel: worse.rating === RATING.none && haveOneBuild(worse, better),
  };
}

/** The build and channels of `one` in words. The build is left out if both share it. */
function conditionsOf(one: Tryout, other: Tryout): string {
  const { build, channels } = one.judge.words;
  if (haveOneBuild(one, other)) return `with ${channels}`;
  return `built ${build} and run with ${channels}`;
}

function haveOneBuild({ version: a }: Tryout, { version: b }: Tryout): boolean {
  if (isUnbuilt(a) || isUnbuilt(b)) return false;
  return a.compiled?.build === b.compiled?.build;
}

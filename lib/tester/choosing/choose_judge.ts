// Finds out, on the sample, which judge a program was written for.

import { toBytes } from "../../io/terminal.ts";
import { BuildError } from "../building/compile_error.ts";
import {
  buildsOf,
  isUnbuilt,
  type Program,
  type Version,
  withChannels,
} from "../building/program.ts";
import {
  EVERYTHING,
  type Judge,
  LUOGU,
  NOI,
  otherThan,
  OUTPUT_FILE,
  type PerJudge,
} from "../judges.ts";
import { runTrial, type Trial } from "../running/trial.ts";
import { rate, RATING } from "./rating.ts";
import {
  blameMacro,
  findMixedChannels,
  type Misfit,
  whyThatBuild,
} from "./misfits.ts";
import { onWrongJudge, remarkOn, type Tryout } from "./other_judge.ts";
import { expectStarted } from "./start_faults.ts";

/** A program under its judge, and what the sample showed of it. */
export interface Choice extends Misfit {
  program: Program;
  /** Whether the program printed n vertex numbers for the sample, under its judge. */
  answersSample: boolean;
  /** The same program as Luogu builds it, if the chosen judge is the contest. */
  onLuogu?: Program;
  /** How it would fail on the other judge, if it would. */
  otherJudge?: string;
}

const SAMPLE = toBytes(`3
0.000000000 0.000000000
3.000000000 0.000000000
1.000000000 1.000000000
`);

/**
 * The judge that was `named`, or else the one that the program suits. A right
 * program takes three runs: one with every channel, and one under each judge.
 */
export async function chooseJudge(
  versions: PerJudge<Version>,
  named?: Judge,
): Promise<Choice> {
  const free = await runWithEverything(buildsOf(versions)[0]);
  const [suited, other] = await tryBoth(versions, free, named);
  const judge = named ?? suited.judge;
  const program = versions[judge.name];
  if (isUnbuilt(program)) {
    const refusal = await program.explain();
    refusal.advice.push(whyThatBuild(judge, suited.judge));
    throw new BuildError(refusal);
  }
  const onLuogu = judge === NOI ? ifBuilt(versions.streams) : undefined;
  const own = judge === suited.judge ? suited : other;
  const answersSample = own.rating >= RATING.answers;
  const chosen = { program, answersSample, onLuogu };
  const suitsOnlyOne = suited.rating >= RATING.answers &&
    other.rating < suited.rating;
  if (suitsOnlyOne && own === other) {
    return { ...chosen, ...onWrongJudge(other, suited) };
  }
  const otherJudge = suitsOnlyOne ? remarkOn(other, suited) : undefined;
  const misfit = await findMisfit(suited, versions, free);
  return { ...chosen, otherJudge, ...misfit };
}

/** Runs the sample under both judges, and returns the better tryout first. */
async function tryBoth(
  versions: PerJudge<Version>,
  free: Trial,
  named: Judge | undefined,
): Promise<[Tryout, Tryout]> {
  const likely = free.files.has(OUTPUT_FILE) ? NOI : LUOGU;
  const unlikely = otherThan(likely);
  const first = await tryOut(likely, versions, free, false);
  const isSettled = first.rating === RATING.accepted && named !== unlikely;
  const second = await tryOut(unlikely, versions, free, isSettled);
  return second.rating > first.rating ? [second, first] : [first, second];
}

/** Why a program fails even under the judge where it does best, if we can tell. */
async function findMisfit(
  { judge, rating }: Tryout,
  versions: PerJudge<Version>,
  free: Trial,
): Promise<Misfit> {
  const program = ifBuilt(versions[judge.name]);
  if (!program) return { lacksChannel: false };
  const onLuogu = ifBuilt(versions.streams);
  const needsMacro = judge === NOI && onLuogu && rating < RATING.accepted
    ? await blameMacro(program, onLuogu, SAMPLE)
    : undefined;
  const mixed = rating === RATING.none
    ? await findMixedChannels(program, free)
    : undefined;
  return { misfit: needsMacro ?? mixed, lacksChannel: mixed !== undefined };
}

function ifBuilt(version: Version): Program | undefined {
  return isUnbuilt(version) ? undefined : version;
}

/** Runs the sample with every channel. Throws if the program cannot be started. */
export async function runWithEverything(program: Program): Promise<Trial> {
  const trial = await runTrial(withChannels(program, EVERYTHING), SAMPLE);
  expectStarted(program, trial);
  return trial;
}

async function tryOut(
  judge: Judge,
  versions: PerJudge<Version>,
  free: Trial,
  hurried: boolean,
): Promise<Tryout> {
  const version = versions[judge.name];
  if (isUnbuilt(version)) return { judge, version, rating: RATING.none };
  const program = hurried ? hurry(version, free) : version;
  const trial = await runTrial(program, SAMPLE);
  return { judge, version: program, trial, rating: rate(trial, free) };
}

/**
 * Shortens the time limit of a run that only decides the remark on the other
 * judge. Many hand-written readers loop for ever on an empty input.
 */
function hurry(program: Program, free: Trial): Program {
  const ample = Math.max(program.limitMs / 8, 4 * free.ms);
  return { ...program, limitMs: Math.min(program.limitMs, ample) };
}

// Finds out, on the sample, which judge a program was written for.

import { toBytes } from "../../io/terminal.ts";
import { BuildError } from "../building/compile_error.ts";
import {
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
import { blameMacro, findMissingHalf, whyThatBuild } from "./misfits.ts";
import { remarkOn, type Tryout } from "./other_judge.ts";
import { expectStarted } from "./start_faults.ts";

/** A program under its judge, and what the sample showed of it. */
export interface Choice {
  program: Program;
  /** Luogu's version, if the judge is the contest. */
  onLuogu?: Program;
  /** Why it suits neither judge, if it does not. */
  misfit?: string;
  /** Whether it is left without its input, or its output is not read. */
  lacksChannel: boolean;
  /** How it would fail on the other judge, if it would. */
  otherJudge?: string;
}

const SAMPLE = toBytes(`3
0.000000000 0.000000000
3.000000000 0.000000000
1.000000000 1.000000000
`);

/** A right program takes three runs: one with every channel, and one under each judge. */
export async function chooseJudge(
  versions: PerJudge<Version>,
): Promise<Choice> {
  const free = await runWithEverything(versions);
  const likely = free.files.has(OUTPUT_FILE) ? NOI : LUOGU;
  const first = await tryOut(likely, versions, free, false);
  const isSettled = first.rating === RATING.accepted;
  const second = await tryOut(otherThan(likely), versions, free, isSettled);
  const [own, other] = second.rating > first.rating
    ? [second, first]
    : [first, second];

  const program = versions[own.judge.name];
  if (isUnbuilt(program)) {
    const refusal = await program.explain();
    refusal.advice.push(whyThatBuild(own.judge));
    throw new BuildError(refusal);
  }
  const onLuogu = own.judge === NOI ? ifBuilt(versions.streams) : undefined;
  const needsMacro = onLuogu && own.rating < RATING.accepted
    ? await blameMacro(program, onLuogu, SAMPLE)
    : undefined;
  const missingHalf = own.rating === RATING.none
    ? await findMissingHalf(program, free)
    : undefined;
  const suitsOnlyOwn = own.rating >= RATING.answers &&
    other.rating < own.rating;
  return {
    program,
    onLuogu,
    misfit: needsMacro ?? missingHalf,
    lacksChannel: missingHalf !== undefined,
    otherJudge: suitsOnlyOwn ? remarkOn(other, program) : undefined,
  };
}

function ifBuilt(version: Version): Program | undefined {
  return isUnbuilt(version) ? undefined : version;
}

/** Throws if the program cannot be started. */
async function runWithEverything(versions: PerJudge<Version>): Promise<Trial> {
  const program = ifBuilt(versions.streams) ?? ifBuilt(versions.files)!;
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
 * Many a fast reader spins for ever on an empty input. A run that only decides
 * the remark on the other judge gets a shorter time limit.
 */
function hurry(program: Program, free: Trial): Program {
  const ample = Math.max(program.limitMs / 8, 4 * free.ms);
  return { ...program, limitMs: Math.min(program.limitMs, ample) };
}

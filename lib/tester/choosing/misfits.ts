// A program that needs a part of each judge, and so suits neither.

import { type Program, withChannels } from "../building/program.ts";
import {
  type Channels,
  channelsOf,
  EVERYTHING,
  INPUT_FILE,
  type Judge,
  MACRO,
  NOI,
  OUTPUT_FILE,
} from "../judges.ts";
import { runTrial, type Trial } from "../running/trial.ts";
import { areAlike, rate, RATING, ROUNDS } from "./rating.ts";

export interface Misfit {
  /** Why a program does not suit its judge, if it does not. */
  misfit?: string;
  /** Whether the judge gives it no input where it reads, or does not read its output. */
  lacksChannel: boolean;
}

/** The two ways to take the input from one judge and the output from the other. */
const MIXES: [Channels, seen: string][] = [
  [
    { stdin: false, inputFile: true, answer: "stdout" },
    `It reads ${INPUT_FILE} but writes to stdout`,
  ],
  [
    { stdin: true, inputFile: false, answer: "file" },
    `It writes ${OUTPUT_FILE} but reads stdin`,
  ],
];
const OTHER_MIX =
  `It mixes stdin or stdout with ${INPUT_FILE} or ${OUTPUT_FILE}`;

const NEEDS_MACRO = `It needs the macro ${MACRO} as well as ` +
  `${NOI.words.channels}. The contest's command does not define that macro, ` +
  "and Luogu has no such files. For a judge that has both, test it with " +
  `-D${MACRO}.`;

const NEEDS_VARIABLE = `It needs the variable ${MACRO} as well as ` +
  `${NOI.words.channels}. The contest does not set that variable, and Luogu ` +
  "has no such files.";

/** A sentence if it always answers with all channels, but never with its judge's. */
export async function findMixedChannels(
  program: Program,
  free: Trial,
): Promise<string | undefined> {
  // The contest allows a flood on stdout, so an OLE here says nothing of channels.
  if (free.output.length === 0 || free.verdict === "OLE") return undefined;
  for (let round = 0; round < ROUNDS; round++) {
    const again = await runTrial(withChannels(program, EVERYTHING), free.input);
    if (rate(again, free) === RATING.none) return undefined;
    const alone = await runTrial(program, free.input);
    if (rate(alone, free) !== RATING.none) return undefined;
  }
  return `${await describeMix(program, free)}, and no judge offers that. ` +
    `Use ${channelsOf(program.allowed)}.`;
}

/** Names the pair of channels with which the program does just what it did with all. */
async function describeMix(program: Program, free: Trial): Promise<string> {
  for (const [channels, seen] of MIXES) {
    const trial = await runTrial(withChannels(program, channels), free.input);
    if (areAlike(trial, free)) return seen;
  }
  return OTHER_MIX;
}

/** A sentence if the contest's program does better every time with ONLINE_JUDGE. */
export async function blameMacro(
  program: Program,
  onLuogu: Program,
  input: Uint8Array,
): Promise<string | undefined> {
  const withBoth = withChannels(onLuogu, NOI.channels);
  let rating = RATING.none;
  for (let round = 0; round < ROUNDS; round++) {
    rating = rate(await runTrial(withBoth, input));
    if (rating === RATING.none) return undefined;
    if (rating <= rate(await runTrial(program, input))) return undefined;
  }
  const withVariable = { ...program, judge: withBoth.judge };
  const isEnough = rate(await runTrial(withVariable, input)) >= rating;
  return isEnough ? NEEDS_VARIABLE : NEEDS_MACRO;
}

/** Explains a source that builds, but not for `judge`. It does best under `suited`. */
export function whyThatBuild(judge: Judge, suited: Judge): string {
  const { build, where } = judge.words;
  if (judge !== suited) {
    return `That is ${build}, as ${where}. It builds only for ${suited.words.who}.`;
  }
  if (judge === NOI) return NEEDS_MACRO;
  return `That is ${build}, as ${where}. Without the macro it builds, but ` +
    `gives no answer with ${NOI.words.channels}.`;
}

// The two judges. Each has its own build, environment and channels (the ways in
// and out). A program must be right under all three of one judge.

/** The contest's names for a program's files. */
export const INPUT_FILE = "tree.in";
export const OUTPUT_FILE = "tree.out";
/** Matches `tree.in` or `./tree.out`: a contest file in the run's own folder. */
export const CONTEST_FILE = /^(\.\/)?tree\.(in|out)$/;

/** The macro, and the environment variable, that tell a program it is on Luogu. */
export const MACRO = "ONLINE_JUDGE";

/** How a program gets its input and hands in its answer. */
export interface Channels {
  /** Whether stdin holds the input. If not, it is empty. */
  stdin: boolean;
  /** Whether the run's folder holds the input, as INPUT_FILE. */
  inputFile: boolean;
  /** "either" is OUTPUT_FILE if anything was written there, or else stdout. */
  answer: "stdout" | "file" | "either";
}

export interface Judge {
  /** The judge's name in `--json`. */
  name: "streams" | "files";
  /** The judge's name after `--judge`. */
  option: "luogu" | "contest";
  /** The compiler flags that only this judge adds. */
  flags: string[];
  /** The run's environment variables. An empty value removes the variable. */
  env: Record<string, string>;
  channels: Channels;
  /** The judge, its build and its channels, as parts of a sentence. */
  words: Record<"who" | "where" | "build" | "channels", string>;
}

export const LUOGU: Judge = {
  name: "streams",
  option: "luogu",
  flags: [`-D${MACRO}`],
  env: { [MACRO]: "luogu" },
  channels: { stdin: true, inputFile: false, answer: "stdout" },
  words: {
    who: "Luogu",
    where: "on Luogu",
    build: `with ${MACRO}`,
    channels: "stdin and stdout",
  },
};

/** The contest, as its published compile command describes it. */
export const NOI: Judge = {
  name: "files",
  option: "contest",
  flags: [],
  env: { [MACRO]: "" },
  channels: { stdin: false, inputFile: true, answer: "file" },
  words: {
    who: "the contest",
    where: "in the contest",
    build: `without ${MACRO}`,
    channels: `${INPUT_FILE} and ${OUTPUT_FILE}`,
  },
};

/** All channels at once. No judge offers this, but it shows which a program uses. */
export const EVERYTHING: Channels = {
  stdin: true,
  inputFile: true,
  answer: "either",
};

/** One value for each judge, under the judge's `name`. */
export type PerJudge<T> = Record<Judge["name"], T>;

/** Does `work` for both judges at once. Both end before any error is thrown. */
export async function forBoth<T>(
  work: (judge: Judge) => T | Promise<T>,
): Promise<PerJudge<T>> {
  const streams = work(LUOGU);
  const files = work(NOI);
  await Promise.allSettled([streams, files]);
  return { streams: await streams, files: await files };
}

export function otherThan({ name }: Judge): Judge {
  return name === LUOGU.name ? NOI : LUOGU;
}

/**
 * What these judges offer: "tree.in and tree.out, or stdin and stdout". Advice
 * names whole pairs, since a program that takes one of each suits no judge.
 */
export function channelsOf(judges: Judge[]): string {
  return judges.map(({ words }) => words.channels).join(", or ");
}

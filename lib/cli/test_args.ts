// The arguments of `test`, which mix our options with the program's words.

import { CONTEST } from "../contest/rules.ts";
import { isSource, STANDARD_FLAG } from "../tester/building/build.ts";
import type { Submission } from "../tester/building/program.ts";
import type { Hunt } from "../tester/scoring/hunt.ts";
import { quote } from "../text/message.ts";
import {
  expectOperands,
  isOption,
  readArgs,
  seedFrom,
  wholeNumber,
} from "./args.ts";
import { UsageError } from "./command.ts";

export interface TestRequest extends Submission {
  hunt: Hunt;
  data?: string;
  save?: string;
  json: boolean;
}

const OPTIONS = {
  data: "string",
  "time-limit": "string",
  "memory-limit": "string",
  stress: "string",
  seed: "string",
  save: "string",
  json: "boolean",
} as const;

const TAKE_A_VALUE = Object.entries(OPTIONS)
  .filter(([, type]) => type === "string")
  .map(([name]) => `--${name}`);

/** Twice the judge's, since this machine may be slower. */
const DEFAULT_SECONDS = "2";
const DEFAULT_HUNT = { count: 300, seconds: 30 };
const MOST_MEMORY_MB = 2 ** 20;

export async function readTestRequest(args: string[]): Promise<TestRequest> {
  const { own, words } = separate(standardsLast(args));
  const { values } = await readArgs(own, OPTIONS);
  expectOperands(words.slice(0, 1), ["PROGRAM"]);
  const limitMs = timeLimit(values["time-limit"] ?? DEFAULT_SECONDS);
  const memory = values["memory-limit"];
  const memoryMb = wholeNumber("--memory-limit", memory, 1, MOST_MEMORY_MB);
  const count = wholeNumber("--stress", values.stress, 0, 1e9);
  const extent = count === undefined
    ? DEFAULT_HUNT
    : { count, seconds: Infinity };
  return {
    words,
    limitMs,
    memoryMb: memoryMb ?? CONTEST.memoryMb,
    hunt: { ...extent, seed: seedFrom(values.seed) },
    data: values.data,
    save: values.save,
    json: values.json ?? false,
  };
}

/** g++ takes `-std=` before the source too, and so do we. */
function standardsLast(args: string[]): string[] {
  const source = args.findIndex(isSource);
  const isEarly = (arg: string, i: number): boolean =>
    i < source && STANDARD_FLAG.test(arg);
  if (args.slice(0, source).includes("--")) return args;
  return [
    ...args.filter((arg, i) => !isEarly(arg, i)),
    ...args.filter(isEarly),
  ];
}

/** After a source file, words with one dash are the compiler's, as is `--std=`. */
function separate(args: string[]): { own: string[]; words: string[] } {
  const own: string[] = [];
  const words: string[] = [];
  function isOwn(i: number): boolean {
    if (TAKE_A_VALUE.includes(args[i - 1])) return true;
    if (!isSource(words[0] ?? "")) return isOption(args[i]);
    return args[i].startsWith("--") && !STANDARD_FLAG.test(args[i]);
  }
  for (const [i, arg] of args.entries()) {
    if (arg === "--") return { own, words: [...words, ...args.slice(i + 1)] };
    if (isOwn(i)) own.push(arg);
    else words.push(arg);
  }
  return { own, words };
}

function timeLimit(seconds: string): number {
  if (Number(seconds) > 0) return 1000 * Number(seconds);
  throw new UsageError(
    `--time-limit must be seconds above 0, found ${quote(seconds)}`,
  );
}

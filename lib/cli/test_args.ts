// The arguments of `test`, which mix our options with the program's words.

import { CONTEST } from "../contest/rules.ts";
import { isFolder } from "../io/access.ts";
import { isProgramFile } from "../tester/building/compiler.ts";
import {
  isSource,
  toArguments,
  wordsOf,
} from "../tester/building/compiler_words.ts";
import type { ProgramSettings } from "../tester/building/program.ts";
import { type Judge, LUOGU, NOI } from "../tester/judges.ts";
import type { Hunt } from "../tester/scoring/hunt.ts";
import { quote } from "../text/message.ts";
import {
  expectOperands,
  isOption,
  oneOf,
  readArgs,
  seedFrom,
  type Values,
  wholeNumber,
} from "./args.ts";
import { UsageError } from "./command.ts";
import { expectFound, expectNoCompiler } from "./test_words.ts";

export interface TestRequest extends ProgramSettings {
  /** The program or the class's folder, and then its arguments or flags. */
  words: string[];
  isClass: boolean;
  /** The options and flags that affect a score. Commands that we suggest repeat them. */
  conditions: string[];
  hunt: Hunt;
  data?: string;
  save?: string;
  summary?: string;
  json: boolean;
  /** Whether --no-sandbox was given. */
  trusted: boolean;
}

const OPTIONS = {
  data: "string",
  judge: "string",
  "time-limit": "string",
  "memory-limit": "string",
  stress: "string",
  seed: "string",
  save: "string",
  summary: "string",
  json: "boolean",
  "no-sandbox": "boolean",
} as const;

const CONDITIONS = ["data", "judge", "time-limit", "memory-limit"] as const;
const FOR_ONE_PROGRAM = ["stress", "seed", "save"] as const;

const TAKE_A_VALUE = Object.entries(OPTIONS)
  .filter(([, type]) => type === "string")
  .map(([name]) => `--${name}`);

/** Twice the judge's time limit, since this machine may be slower. */
const DEFAULT_SECONDS = "2";
const DEFAULT_HUNT = { count: 300, seconds: 30 };
const MOST_MEMORY_MB = 2 ** 20;

export async function readTestRequest(args: string[]): Promise<TestRequest> {
  const { own, words, flags, isClass } = separate(args);
  const { values } = await readArgs(own, OPTIONS);
  expectOperands(words.slice(0, 1), ["PROGRAM"]);
  expectOptionsApply(values, isClass);
  const limitMs = timeLimit(values["time-limit"] ?? DEFAULT_SECONDS);
  const memory = values["memory-limit"];
  const memoryMb = wholeNumber("--memory-limit", memory, 1, MOST_MEMORY_MB);
  const count = wholeNumber("--stress", values.stress, 0, 1e9);
  const extent = count === undefined
    ? DEFAULT_HUNT
    : { count, seconds: Infinity };
  const options = CONDITIONS.flatMap((name) =>
    values[name] ? [`--${name}`, values[name]] : []
  );
  const trusted = values["no-sandbox"] ?? false;
  if (trusted) options.push("--no-sandbox");
  return {
    words,
    isClass,
    trusted,
    conditions: [...options, ...flags],
    judge: judgeNamed(values.judge),
    limitMs,
    memoryMb: memoryMb ?? CONTEST.memoryMb,
    hunt: { ...extent, seed: seedFrom(values.seed) },
    data: values.data,
    save: values.save,
    summary: values.summary,
    json: values.json ?? false,
  };
}

function expectOptionsApply(
  values: Values<typeof OPTIONS>,
  isClass: boolean,
): void {
  const forOne = FOR_ONE_PROGRAM.find((name) => name in values);
  if (isClass && forOne) {
    throw new UsageError(
      `--${forOne} is for one program: a class gets no more inputs, and no shrinking`,
    );
  }
  if (!isClass && values.summary) {
    throw new UsageError(
      "--summary is for a folder of programs; for one program, use --json",
    );
  }
}

function judgeNamed(text: string | undefined): Judge | undefined {
  if (text === undefined) return undefined;
  const judges = [LUOGU, NOI];
  const option = oneOf("--judge", text, judges.map((judge) => judge.option));
  return judges.find((judge) => judge.option === option);
}

/** A command line, split into tinsel's `own` options and the program's `words`. */
interface Separated {
  own: string[];
  words: string[];
  /** The compiler's flags as they were typed, with any `--`. */
  flags: string[];
  isClass: boolean;
}

/** Splits the command line. Everything after `--` belongs to the program. */
function separate(args: string[]): Separated {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const mixed = args.slice(0, end);
  const verbatim = args.slice(end + 1);
  const own = mixed.filter(isOwn);
  const others = mixed.filter((arg, i) => !isOwn(arg, i, mixed));

  expectNoCompiler([...others, ...verbatim]);
  expectFound([...others, ...verbatim]);

  // As for g++, flags may stand on both sides of a source.
  const parsed = toArguments(others);
  const [program, ...more] = parsed.filter(({ text }) => !isOption(text));
  const isClass = program !== undefined && more.length === 0 &&
    isClassFolder(program.text);
  const takesFlags = isClass || isSource(program?.text ?? "");
  if (takesFlags) {
    const flags = wordsOf(parsed.filter((each) => each !== program));
    const words = [program.text, ...flags, ...verbatim];
    return { own, words, flags: [...flags, ...args.slice(end)], isClass };
  }
  const operands = others.filter((arg) => !isOption(arg));
  const unknown = others.filter(isOption);
  return {
    own: [...own, ...unknown],
    words: [...operands, ...verbatim],
    flags: [],
    isClass,
  };
}

/** On Windows, `mine` may be a folder and yet stand for `mine.exe`. */
function isClassFolder(path: string): boolean {
  return isFolder(path) && !isProgramFile(path);
}

/** A word with two dashes is ours, unless it is a compiler's, such as `--std=`. */
function isOwn(arg: string, i: number, args: string[]): boolean {
  if (TAKE_A_VALUE.includes(args[i - 1])) return true;
  if (!arg.startsWith("--")) return false;
  return toArguments(args.slice(i))[0].kind === "other";
}

function timeLimit(seconds: string): number {
  if (Number(seconds) > 0) return 1000 * Number(seconds);
  throw new UsageError(
    `--time-limit must be seconds above 0, found ${quote(seconds)}`,
  );
}

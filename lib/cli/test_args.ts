// The arguments of `test`, which mix our options with the program's words.

import { CONTEST } from "../contest/rules.ts";
import { peek } from "../io/access.ts";
import { basename } from "../io/path.ts";
import { readFile } from "../io/read.ts";
import { printError } from "../io/terminal.ts";
import { tryPolygon } from "../reader/parse.ts";
import { findCompiler, isProgram } from "../tester/building/compiler.ts";
import {
  type Argument,
  type CompilerWords,
  isOperand,
  isSource,
  readCompilerWords,
  toArguments,
  wordsOf,
} from "../tester/building/compiler_words.ts";
import type { Submission } from "../tester/building/program.ts";
import { CLASS_FORMAT, type ClassSummary } from "../tester/class/standings.ts";
import { type Judge, LUOGU, NOI } from "../tester/judges.ts";
import type { Hunt } from "../tester/scoring/hunt.ts";
import { InputError, printable, quote } from "../text/message.ts";
import { shellWord } from "../text/report.ts";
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
import { SummaryFile } from "./summary_file.ts";

export interface TestRequest extends Submission {
  /** The program or the class's folder, and then its arguments or flags. */
  words: string[];
  isClass: boolean;
  /** The options that decide a score, to be typed again. */
  conditions: string[];
  hunt: Hunt;
  data?: string;
  save?: string;
  summary?: SummaryFile<ClassSummary>;
  json: boolean;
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
} as const;

const CONDITIONS = ["data", "judge", "time-limit", "memory-limit"] as const;
const FOR_ONE_PROGRAM = ["stress", "seed", "save"] as const;

const TAKE_A_VALUE = Object.entries(OPTIONS)
  .filter(([, type]) => type === "string")
  .map(([name]) => `--${name}`);

/** `g++`, `clang++-17` or `x86_64-w64-mingw32-gcc.exe`. */
const COMPILER = /^(.*-)?(g\+\+|gcc|c\+\+|cc|clang(\+\+)?)(-[\d.]+)?(\.exe)?$/i;
const INPUT_NAME = /\.in$/i;

/** Twice the judge's, since this machine may be slower. */
const DEFAULT_SECONDS = "2";
const DEFAULT_HUNT = { count: 300, seconds: 30 };
const MOST_MEMORY_MB = 2 ** 20;

export async function readTestRequest(args: string[]): Promise<TestRequest> {
  const { own, words, isClass = false } = separate(args);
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
  return {
    words,
    isClass,
    conditions: CONDITIONS.flatMap((name) =>
      values[name] ? [`--${name}`, values[name]] : []
    ),
    judge: judgeNamed(values.judge),
    limitMs,
    memoryMb: memoryMb ?? CONTEST.memoryMb,
    hunt: { ...extent, seed: seedFrom(values.seed) },
    data: values.data,
    save: values.save,
    summary: values.summary
      ? new SummaryFile(values.summary, CLASS_FORMAT)
      : undefined,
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

/** Our own options, and the program's words. All after `--` are the program's. */
function separate(
  args: string[],
): { own: string[]; words: string[]; isClass?: boolean } {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const mixed = args.slice(0, end);
  const verbatim = args.slice(end + 1);
  const own = mixed.filter(isOwn);
  const others = mixed.filter((arg, i) => !isOwn(arg, i, mixed));

  expectNoCompiler([...others, ...verbatim]);

  // As for g++, flags may stand on both sides of a source.
  const parsed = toArguments(others);
  const [program, ...more] = parsed.filter(({ text }) => !isOption(text));
  const isClass = program && more.length === 0 && isFolder(program.text);
  if (isClass || program && isSource(program.text)) {
    const flags = wordsOf(parsed.filter((each) => each !== program));
    return { own, words: [program.text, ...flags, ...verbatim], isClass };
  }
  const operands = others.filter((arg) => !isOption(arg));
  const unknown = others.filter(isOption);
  return { own: [...own, ...unknown], words: [...operands, ...verbatim] };
}

/** On Windows, `mine` may be a folder and yet stand for `mine.exe`. */
function isFolder(path: string): boolean {
  return peek(path)?.isDirectory === true && !isProgram(path);
}

/** A compiler that is run as the program would only be told that it printed nothing. */
function expectNoCompiler([name = "", ...args]: string[]): void {
  if (!COMPILER.test(basename(name)) || !args.some(isSource)) return;
  const kept = toArguments(args).filter(({ kind }) => kind !== "output");
  throw new UsageError(
    `leave out ${quote(name)}, since test calls the compiler itself: ` +
      `tinsel test ${wordsOf(kept).map(shellWord).join(" ")}`,
  );
}

/** A word with two dashes is ours, unless it is a compiler's, such as `--std=`. */
function isOwn(arg: string, i: number, args: string[]): boolean {
  if (TAKE_A_VALUE.includes(args[i - 1])) return true;
  if (!arg.startsWith("--")) return false;
  return toArguments(args.slice(i))[0].kind === "other";
}

/** A command as it is, or a source with its compiler's words. It may look at the disk. */
export function readProgram(typed: string[]): Submission["words"] {
  return isSource(typed[0]) ? readSourceWords(typed) : typed;
}

/** A source, or a class's folder in its place, with the compiler's words. */
export function readSourceWords(typed: string[]): CompilerWords {
  const words = readCompilerWords(findCompiler(), typed);
  words.flags.filter(isOperand).forEach(expectNoData);
  const [stop] = words.all("noLinking");
  if (stop) {
    throw new InputError(
      `with ${stop.text} the compiler makes no program to run; leave it out`,
    );
  }
  for (const { text } of words.all("output")) {
    printError(
      `tinsel: left out ${printable(text)}: test builds in a temporary ` +
        "folder, and writes no file of yours\n",
    );
  }
  return words;
}

/** The compiler would hand test data to the linker. */
function expectNoData({ kind, text }: Argument): void {
  if (kind === "folder") {
    throw new UsageError(
      `${
        quote(text)
      } is a folder; to score on its .in files, put --data before it`,
    );
  }
  if (INPUT_NAME.test(text) || holdsPolygon(text)) {
    throw new UsageError(
      `${quote(text)} is an input; to score on it, put --data before it`,
    );
  }
}

function holdsPolygon(path: string): boolean {
  if (isSource(path) || !peek(path)?.isFile) return false;
  return tryPolygon(readFile(path)) !== undefined;
}

function timeLimit(seconds: string): number {
  if (Number(seconds) > 0) return 1000 * Number(seconds);
  throw new UsageError(
    `--time-limit must be seconds above 0, found ${quote(seconds)}`,
  );
}

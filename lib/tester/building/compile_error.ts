// What to show of a source that does not compile.

import { readFile } from "../../io/read.ts";
import {
  InputError,
  plural,
  printable,
  printableLines,
} from "../../text/message.ts";
import { findHint } from "./compile_hints.ts";
import { C_SOURCE } from "./compiler.ts";
import type { CompilerWords } from "./compiler_words.ts";
import { linesNamed } from "./source_text.ts";

/** Why a source does not build. */
export interface Refusal {
  /** The compiler's errors, under a heading. */
  report: string;
  firstError: string;
  /** A sentence for each cause that we know. */
  advice: string[];
}

/** A build that failed through the source's fault, and not the machine's. */
export class BuildError extends InputError {
  constructor(readonly refusal: Refusal) {
    super([refusal.report, ...refusal.advice].join("\n"));
  }
}

/** One call of the compiler. */
export interface Attempt {
  success: boolean;
  messages: string;
  /** The `-std=` flag of this call, if it was not the contest's standard. */
  standard?: string;
}

/** The messages of a failed attempt. */
interface FailedAttempt {
  standard?: string;
  lines: string[];
  /** Where the first error starts, with the lines that say where it arose. */
  start: number;
  /** The source line of the first error, or Infinity if only the linker failed. */
  reached: number;
  errors: number;
}

const LINKER_ERROR =
  /undefined reference|Undefined symbols|multiple definition|relocation .*(truncated|out of range)|ld returned|linker command failed/;
const COMPILER_ERROR = /^\S.*\berror: /;
/** `In function…` or `…required from here`, but no warning, note or quoted code. */
const CONTEXT = /^(?!.*(warning|note): )(\S+:|In file included | +from )/;

/** The error for two `main` functions, from GNU's, Apple's or LLVM's linker. */
const SECOND_MAIN = /(multiple definition of|duplicate symbol:?) [`']?_?main\b/;

const ONE_BY_ONE =
  "To score each by itself, give the folder that holds them all: " +
  "tinsel test DIR";

const MOST_LINES = 40;
const MOST_CONTEXT = 15;

/** The errors of the attempt that got furthest, and a hint if there is one. */
export function compileError(
  words: CompilerWords,
  attempts: Attempt[],
  liveLines: Set<number>,
): Refusal {
  const { source } = words;
  const failures = attempts.filter(({ success }) => !success)
    .map((attempt) => toFailedAttempt(source, attempt));
  const furthest = failures.reduce((a, b) => gotFurther(b, a) ? b : a);
  const working = attempts.find(({ success }) => success);
  const errors = furthest.lines.slice(furthest.start).join("\n");
  // A directive leaves no line in a listing, but an error may name it.
  const linesRead = new Set([...liveLines, ...linesNamed(source, errors)]);
  const hint = working
    ? onOtherStandard(source, working.standard!)
    : findHint({ bytes: readFile(source), errors, linesRead });

  const manner = furthest.standard ? ` with ${furthest.standard}` : "";
  const advice = [hint, words.has("input") ? `${ONE_BY_ONE}.` : undefined];
  return {
    report: [`${heading(words)}${manner}:`, ...excerpt(furthest)].join("\n"),
    firstError: firstError(errors),
    advice: advice.filter((each) => each !== undefined),
  };
}

function onOtherStandard(source: string, flag: string): string {
  if (!C_SOURCE.test(source)) {
    return `It builds if you add ${flag}, but the contest uses C++14.`;
  }
  const rules = "but Luogu uses C99 for C. The contest takes only C++";
  if (!flag.includes("++")) return `It builds if you add ${flag}, ${rules}.`;
  return `It builds as C++, with ${flag}, ${rules}, so end its name in .cpp.`;
}

/** With several files it blames none, since any of them may be at fault. */
function heading(words: CompilerWords): string {
  const source = printable(words.source);
  const more = words.all("input").length;
  if (more === 0) return `${source} does not compile`;
  return `${source} and ${
    plural(more, "more file")
  } do not build as one program`;
}

/** Throws if several sources have a `main`. Trying another dialect cannot help. */
export function expectOneMain(words: CompilerWords, messages: string): void {
  if (!words.has("input") || !SECOND_MAIN.test(messages)) return;
  throw new InputError(
    "more than one of these sources has a main, so they cannot be linked " +
      `into one program. ${ONE_BY_ONE}`,
  );
}

export function firstError(messages: string): string {
  const lines = printableLines(messages);
  return lines.find(isError) ?? lines[0];
}

function toFailedAttempt(
  source: string,
  { messages, standard }: Attempt,
): FailedAttempt {
  const lines = printableLines(messages);
  const first = Math.max(lines.findIndex(isError), 0);
  let start = first;
  const earliest = Math.max(first - MOST_CONTEXT, 0);
  while (start > earliest && CONTEXT.test(lines[start - 1])) start--;
  const reached = LINKER_ERROR.test(lines[first])
    ? Infinity
    : linesNamed(source, lines.slice(start, first + 1).join("\n")).at(-1) ?? 0;
  return {
    standard,
    lines,
    start,
    reached,
    errors: lines.filter(isError).length,
  };
}

function isError(line: string): boolean {
  return COMPILER_ERROR.test(line) || LINKER_ERROR.test(line);
}

function gotFurther(a: FailedAttempt, b: FailedAttempt): boolean {
  return a.reached !== b.reached ? a.reached > b.reached : a.errors < b.errors;
}

/** The messages from the first error on, with a count of the lines left out. */
function excerpt({ lines, start }: FailedAttempt): string[] {
  const shown = lines.slice(start, start + MOST_LINES);
  const rest = lines.length - start - shown.length;
  if (start > 0) shown.unshift(`… (${plural(start, "earlier line")} left out)`);
  if (rest > 0) shown.push(`… (${plural(rest, "more line")} left out)`);
  return shown;
}

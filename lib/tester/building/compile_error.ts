// What to show of a source that does not compile.

import { basename } from "../../io/path.ts";
import { readFile } from "../../io/read.ts";
import { plural, printable, printableLines } from "../../text/message.ts";
import { findHint } from "./compile_hints.ts";

/** One call of the compiler. */
export interface Attempt {
  success: boolean;
  messages: string;
  /** Its flag, if it had a newer standard than `test` would use by itself. */
  newer?: string;
}

/** The messages of a failed attempt. */
interface Failure {
  newer?: string;
  lines: string[];
  /** Where the first error starts, with the lines that say where it arose. */
  start: number;
  /** The source's line at that error, or Infinity if only the linker failed. */
  reached: number;
  errors: number;
}

const LINKER_ERROR =
  /undefined reference|Undefined symbols|multiple definition|relocation .*(truncated|out of range)|ld returned|linker command failed/;
const COMPILER_ERROR = /^\S.*\berror: /;
/** `In function…` or `…required from here`, but no warning, note or quoted code. */
const CONTEXT = /^(?!.*(warning|note): )(\S+:|In file included | +from )/;

/** Without this, `e.cpp` would be found in `asan_new_delete.cpp`. */
const BEFORE_A_NAME = /(^|[\s/\\])$/;

const MOST_LINES = 40;
const MOST_CONTEXT = 15;

/** The errors of the attempt that got furthest, and a hint if there is one. */
export function compileError(
  source: string,
  attempts: Attempt[],
  liveLines: Set<number>,
): string {
  const failures = attempts.filter(({ success }) => !success)
    .map((attempt) => toFailure(source, attempt));
  const furthest = failures.reduce((a, b) => gotFurther(b, a) ? b : a);
  const working = attempts.find(({ success }) => success);
  const errors = furthest.lines.slice(furthest.start).join("\n");
  // A directive leaves no line in a listing, but an error may name it.
  const linesRead = new Set([...liveLines, ...linesNamed(source, errors)]);
  const hint = working
    ? `It builds if you add ${working.newer}, but the contest uses C++14.`
    : findHint({ source, bytes: readFile(source), errors, linesRead });

  const manner = furthest.newer ? ` with ${furthest.newer}` : "";
  const lines = [`${printable(source)} does not compile${manner}:`];
  lines.push(...excerpt(furthest));
  if (hint) lines.push(hint);
  return lines.join("\n");
}

function toFailure(source: string, { messages, newer }: Attempt): Failure {
  const lines = printableLines(messages);
  const first = Math.max(lines.findIndex(isError), 0);
  let start = first;
  const earliest = Math.max(first - MOST_CONTEXT, 0);
  while (start > earliest && CONTEXT.test(lines[start - 1])) start--;
  const reached = LINKER_ERROR.test(lines[first])
    ? Infinity
    : linesNamed(source, lines.slice(start, first + 1).join("\n")).at(-1) ?? 0;
  return { newer, lines, start, reached, errors: lines.filter(isError).length };
}

function isError(line: string): boolean {
  return COMPILER_ERROR.test(line) || LINKER_ERROR.test(line);
}

/** The lines of `source` that a compiler's or a sanitizer's text names, in order. */
export function linesNamed(source: string, text: string): number[] {
  const pieces = text.split(`${basename(source)}:`);
  const followsWholeName = (_: string, i: number): boolean =>
    i > 0 && BEFORE_A_NAME.test(pieces[i - 1]);
  const numbers = pieces.filter(followsWholeName).map((rest) => parseInt(rest));
  return numbers.filter((line) => line > 0);
}

function gotFurther(a: Failure, b: Failure): boolean {
  return a.reached !== b.reached ? a.reached > b.reached : a.errors < b.errors;
}

/** From the first error on, saying how many lines were left out. */
function excerpt({ lines, start }: Failure): string[] {
  const shown = lines.slice(start, start + MOST_LINES);
  const rest = lines.length - start - shown.length;
  if (start > 0) shown.unshift(`… (${plural(start, "earlier line")} left out)`);
  if (rest > 0) shown.push(`… (${plural(rest, "more line")} left out)`);
  return shown;
}

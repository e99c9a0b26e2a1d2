// How the numbers are laid out in lines: whether a count comes first, and what
// to say when they do not add up.

import { InputError } from "../text/error.ts";
import { MAX_VERTICES } from "../text/limits.ts";
import { plural, quote } from "../text/printable.ts";
import { lineAt, Scanner } from "../text/scanner.ts";
import type { NumberScanner } from "./number_scanner.ts";

/** The tokens of one line. */
interface Line {
  start: number;
  tokens: number;
  /** Whether a comma sits between two digits, as in `1,5`. */
  tightComma: boolean;
}

function* lines(bytes: Uint8Array): Generator<Line, undefined> {
  const scanner = new Scanner(bytes);
  let more = scanner.next();
  while (more) {
    const line = { start: scanner.start, tokens: 0, tightComma: false };
    do {
      line.tokens++;
      line.tightComma ||= bytes[scanner.end] === 0x2c &&
        (bytes[scanner.end + 1] ^ 0x30) < 10;
    } while ((more = scanner.next()) && !scanner.opensLine);
    yield line;
  }
}

/**
 * Reads the count. A first line of two numbers is a point instead: then there
 * is no count, nothing is consumed, and every line must be one pair.
 */
export function readCount(scanner: NumberScanner): number | undefined {
  const [first, second] = lines(scanner.bytes);
  if (!first) {
    throw new InputError("the input is empty; expected n, then n lines of x y");
  }
  if (first.tokens === 2) return undefined;
  // Words are reported before layout, so that a title is named as one.
  for (let i = 0; i < Math.min(first.tokens, 8); i++) scanner.nextNumber();
  // "3,5 0" could be a count and a point, or the point (3.5, 0).
  if (first.tightComma && second) throw notOnePair(scanner.bytes, first);
  scanner.end = 0;
  scanner.nextNumber();
  const { whole, fraction } = scanner;
  if (fraction === 0 && whole >= 1 && whole <= MAX_VERTICES) return whole;
  if (first.tightComma || first.tokens > 2 && second) {
    throw notOnePair(scanner.bytes, first);
  }
  throw scanner.error(
    `the count n must be a whole number from 1 to the limit of ` +
      `${MAX_VERTICES}, found ${quote(scanner.text())}`,
  );
}

/** The error for the first line of points that is not one pair, if any. */
export function findOddLine(
  bytes: Uint8Array,
  counted: boolean,
): InputError | undefined {
  let index = 0;
  for (const line of lines(bytes)) {
    const isCount = counted && index++ === 0;
    if (isCount && line.tokens > 1) return undefined;
    if (!isCount && line.tokens !== 2) return notOnePair(bytes, line);
  }
}

function notOnePair(bytes: Uint8Array, line: Line): InputError {
  const hint = line.tightComma && line.tokens > 2
    ? "; write decimal commas as points, with no thousands separators"
    : "";
  return new InputError(
    `line ${lineAt(bytes, line.start)}: expected one pair x y, found ` +
      `${plural(line.tokens, "value")}${hint}`,
  );
}

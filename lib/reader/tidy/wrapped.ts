// Bare numbers that are not a pair a line, or only look so without comments.

import { lineError } from "../../text/message.ts";
import { CELL_BORDER, COMMA_IN_NUMBER, isNumber, tokens } from "./cells.ts";
import { hasText, type Line, linesOf } from "./lines.ts";

const TOKEN = /[^\s,;"]+/g;

/** How many values each line holds, from the count's line on. */
interface Widths {
  widths: number[];
  /** Whether a value stands alone beside a delimiter. */
  hasLoneCell: boolean;
}

/** Whether the lines from `first` on are a count and then its numbers. */
export function isWrapped(source: string, first: Line): boolean {
  const values = tokens(first.text);
  const n = Number(values[0]);
  if (values.length === 2) return false;
  const { widths, hasLoneCell } = measure(source, first, 2 * n + 1);
  // One line is no table, and the point reader will check the count.
  if (widths.length === 1) {
    expectOddCount(first, widths[0]);
    return true;
  }
  // `3,5 0` could be a count and a point, or the point (3.5, 0).
  if (COMMA_IN_NUMBER.test(first.text)) return false;
  const isPairs = widths.includes(2) && widths.every((width) => width <= 2);
  if (isPairs && hasLoneCell) return false;
  if (isTwoRows(widths, n) && n % 2 === 1 && n > 1) return false;
  return widths.reduce((sum, width) => sum + width) === 2 * n + 1;
}

/** Stops early where a table shows that it has more than `expected` values. */
function measure(source: string, first: Line, expected: number): Widths {
  const widths: number[] = [];
  let hasLoneCell = false;
  let total = 0;
  for (const { text } of linesOf(source, first)) {
    const width = countTokens(text);
    if (width === 0) continue;
    const isCount = widths.length === 0;
    if (width === 1 && !isCount && CELL_BORDER.test(text)) hasLoneCell = true;
    widths.push(width);
    total += width;
    if (total > expected && !isCount) break;
  }
  return { widths, hasLoneCell };
}

function countTokens(text: string): number {
  let count = 0;
  while (TOKEN.test(text)) count++;
  return count;
}

/** A count and its pairs make an odd number of values. */
function expectOddCount(line: Line, values: number): void {
  if (values % 2 === 1) return;
  throw lineError(
    line.number,
    `found ${values} numbers on one line, so a number or the count n is ` +
      "missing; put n first, or write a point a line",
  );
}

function isTwoRows(widths: number[], n: number): boolean {
  return widths.length === 3 && widths.join() === `1,${n},${n}`;
}

/** A count and two lines of that many numbers may be all x, then all y. */
export function doubtTwoRows(sample: Line[], count: Line): string | undefined {
  const lines = sample.filter((line) =>
    line.number >= count.number && hasText(line)
  );
  const n = Number(tokens(count.text)[0]);
  if (n < 4 || !isTwoRows(lines.map(({ text }) => countTokens(text)), n)) {
    return undefined;
  }
  return `read line ${lines[1].number} as x y x y; if it is a row of x ` +
    "above a row of y, write a point a line";
}

/** Whether each line from `first` on is a comment, or two numbers and no more. */
export function isAllPairs(source: string, first: Line): boolean {
  for (const line of linesOf(source, first)) {
    if (!hasText(line)) continue;
    const values = tokens(line.text);
    if (values.length !== 2 || !values.every(isNumber)) return false;
  }
  return true;
}

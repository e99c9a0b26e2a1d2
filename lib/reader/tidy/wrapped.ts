// Step 8, for a count and its numbers, where the lines may break anywhere.

import { lineError } from "../../text/message.ts";
import { tokens } from "./cells.ts";
import { type FairCopy, MOST_VALUES, TOO_MANY } from "./fair_copy.ts";
import { type Line, refusal } from "./lines.ts";
import type { Top } from "./top.ts";
import { TWO_LINES } from "./two_readings.ts";

const TOKEN = /[^\s,;"]+/g;
const COMMA_IN_NUMBER = /\d,\d/;
/** The separators that can leave a cell empty. */
const CELL_BORDER = /[,;\t]/;

const EVEN = "has an even number of values, so one of them or the count is " +
  "missing; put n first, or write a point a line";

/** Whether the `lines`, from `count` on, hold its points, and not one on each line. */
export function isWrapped(count: Line, lines: Iterable<Line>): boolean {
  const [n, ...rest] = tokens(count.text);
  let due = 2 * Number(n) + 1;
  let widest = 0;
  let hasLoneValue = false;
  for (const { number, text } of lines) {
    const width = countTokens(text);
    due -= width;
    widest = Math.max(widest, width);
    // A value beside an empty cell is half a row: `3,`.
    const isLone = width === 1 && number > count.number;
    if (isLone && CELL_BORDER.test(text) && widest === 2) return false;
    hasLoneValue ||= isLone;
  }
  // `3,5 0` could be a count and a point, or the point (3.5, 0).
  if (rest.length === 1 || COMMA_IN_NUMBER.test(count.text)) return false;
  return due === 0 && (widest > 2 || hasLoneValue);
}

function countTokens(text: string): number {
  let count = 0;
  while (TOKEN.test(text)) count++;
  return count;
}

/** Throws, or doubts, by how many values the `first` few lines have. */
export function checkWidths(first: Line[], copy: FairCopy): void {
  const widths = first.map(({ text }) => countTokens(text));
  const n = Number(tokens(first[0].text)[0]);
  const isTwoLines = n >= 3 && widths.join() === `1,${n},${n}`;
  if (isTwoLines) copy.doubt(first[1], TWO_LINES);
  if (widths[0] > MOST_VALUES) throw lineError(first[0].number, TOO_MANY);
  if (widths.length === 1 && widths[0] % 2 === 0) throw refusal(first[0], EVEN);
}

/** Copies the values that follow the count. */
export function copyWrapped(
  lines: Iterable<Line>,
  top: Top,
  copy: FairCopy,
): void {
  let isFirst = true;
  let y: string | undefined;
  for (const { number, text } of lines) {
    const values = isFirst ? text.replace(/[^\s,;"]+/, "") : text;
    isFirst = false;
    if (top.columns.x < top.columns.y) {
      copy.put(number, values);
      continue;
    }
    // A y waits for its x, which may be on the next line.
    for (const [value] of values.matchAll(TOKEN)) {
      if (y) copy.put(number, `${value} ${y}`);
      y = y ? undefined : value;
    }
  }
  if (y) copy.put(copy.lineNumber, y);
}

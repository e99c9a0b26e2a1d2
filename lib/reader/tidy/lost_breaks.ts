// Copying from a web page can drop the line breaks, and so glue each y to the
// next x. What is left looks like a table of one row, with odd labels.

import { type InputError, lineError } from "../../text/message.ts";
import { whyNotNumber } from "../number_scanner.ts";
import { isNumeric, tokens } from "./cells.ts";
import type { Layout } from "./layout.ts";
import { hasText, type Line } from "./lines.ts";
import { isUnderSureHeader } from "./start.ts";

/** One word with a digit at each end: `0.53.25`, `1-2` or `1<br>2`. */
const NUMBER_AT_EACH_END = /^[-+]?\.?\d\S*\d\.?$/;
/**
 * `2026-12-25`, `25-Dec-2026` or `12:30`, but not `0-1e-3`. Two numbers cannot
 * be glued into these.
 */
const FULL_DATE_OR_TIME = /^\d+(?!-\d+e-)[-/]\w+[-/]\d+|\d:\d/i;

/** Throws if a table's only row has glued numbers, and no header explains them. */
export function expectLineBreaks(
  sample: Line[],
  firstRow: Line,
  layout: Layout,
): void {
  const isOnlyRow = firstRow === sample.findLast(hasText);
  if (!isOnlyRow) return;
  if (layout.header || isUnderSureHeader(sample, firstRow, layout)) return;
  const glued = layout.model.cells.filter(isGlued);
  if (glued.length === 0 || isLabel(glued, layout)) return;
  throw lostBreaks(firstRow, glued[0]);
}

/** For a file with no row at all: a minus sign can spoil the first number too. */
export function blameLostBreaks(line: Line): InputError | undefined {
  const glued = tokens(line.text).filter(isGlued);
  return glued.length > 1 ? lostBreaks(line, glued[0]) : undefined;
}

/**
 * One such cell beside one point is its label, as in `1.1.2,3,0`. Three glued
 * points would leave four cells.
 */
function isLabel(glued: string[], { model, x, y }: Layout): boolean {
  if (glued.length > 1 || model.numbers.length > 2) return false;
  const column = model.cells.indexOf(glued[0]);
  return column < x || column > y;
}

function isGlued(cell: string): boolean {
  if (isNumeric(cell) || FULL_DATE_OR_TIME.test(cell)) return false;
  return NUMBER_AT_EACH_END.test(cell);
}

function lostBreaks({ number }: Line, cell: string): InputError {
  const advice = "if line breaks were lost, put them back";
  return lineError(number, `${whyNotNumber(cell)}; ${advice}`);
}

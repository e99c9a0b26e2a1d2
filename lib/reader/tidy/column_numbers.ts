// pandas heads columns that have no names with their numbers: `0,1`. That
// could as well be a point.

import { lineError, quote } from "../../text/message.ts";
import { rowNumber, splitCells, tokens } from "./cells.ts";
import type { Layout } from "./layout.ts";
import { hasText, type Line } from "./lines.ts";

/** `3.0` or `3,00`. */
const WHOLE_WITH_DECIMALS = /[.,]0+$/;
const HAS_DECIMALS = /[.,]/;

function isColumnNumbers({ text }: Line): boolean {
  const values = tokens(text.replaceAll("|", " "));
  return values.length > 1 && values.every((value, i) => value === `${i}`);
}

/**
 * Whether `line` is `0,1` or the like, and the next row is numbered 0. No row
 * comes before row 0, so `line` must be a header.
 */
export function headsNumberedRows(
  line: Line,
  next: Line | undefined,
  { delimiter, index }: Layout,
): boolean {
  if (index === undefined || !next || !isColumnNumbers(line)) return false;
  return rowNumber(splitCells(next.text, delimiter)[index]) === 0;
}

/** A note if the first row may be a header of column numbers. Throws if it likely is. */
export function doubtFirstRow(
  sample: Line[],
  firstRow: Line,
  layout: Layout,
): string | undefined {
  if (layout.header || !isColumnNumbers(firstRow)) return undefined;
  const below = sample.filter(({ number }) => number > firstRow.number);
  const rows = below.filter(hasText)
    .map(({ text }) => splitCells(text, layout.delimiter));
  const filled = (cells: string[]): number => cells.filter(Boolean).length;
  const own = splitCells(firstRow.text, layout.delimiter);
  const lacksLabel = filled(own) < filled(layout.model.cells);
  // Without it, no polygon would be left.
  if (rows.length < 3 && !lacksLabel) return undefined;

  const message = `${quote(firstRow.text)} may be a header of column ` +
    "numbers: remove it if so, or write the point with decimals, as 1.0";
  const isUnderlined = below[0]?.written.includes("---");
  const isSpelledApart = [layout.x, layout.y].some((column) =>
    writesWholesWithDecimals(rows.map((cells) => cells[column] ?? ""))
  );
  const isLikely = lacksLabel || isUnderlined || isSpelledApart;
  if (isLikely) throw lineError(firstRow.number, message);
  return `read line ${firstRow.number} as a point, but ${message}`;
}

/** Where 3 is written 3.0, a point would not be written 0,1. */
function writesWholesWithDecimals(column: string[]): boolean {
  return column.every((cell) => HAS_DECIMALS.test(cell)) &&
    column.some((cell) => WHOLE_WITH_DECIMALS.test(cell));
}

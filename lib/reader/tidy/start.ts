// Where a table's rows start, and what stands above them.

import {
  isAllNumbers,
  isLoneNumber,
  isNumeric,
  splitCells,
  tokens,
} from "./cells.ts";
import { headsNumberedRows } from "./column_numbers.ts";
import { isSpacedAs } from "./header.ts";
import type { Layout } from "./layout.ts";
import { hasText, type Line } from "./lines.ts";
import { isAsWideAs, linesAbove } from "./sample.ts";
import { expectNoPoint, expectTitle, namesColumns } from "./titles.ts";

interface Start {
  count?: Line;
  firstRow: Line;
}

/** Finds the count and the first row. Throws if a line above them may be a point. */
export function findStart(sample: Line[], layout: Layout): Start {
  const lines = sample.filter(hasText);
  const count = findCount(lines, layout);
  const heading = Math.max(count?.number ?? 0, layout.header?.line.number ?? 0);
  for (const [i, line] of lines.entries()) {
    if (line === count || line === layout.header?.line) continue;
    if (line.number < heading) expectNoPoint(line);
    else if (headsNumberedRows(line, lines[i + 1], layout)) continue;
    else if (startsRows(line, layout)) return { count, firstRow: line };
    else expectTitle(line, layout);
  }
  return { count, firstRow: layout.model.line };
}

/** The first line that holds only numbers: the count, if there is one. */
export function findOpening(lines: Line[]): Line | undefined {
  return lines.find(({ text }) => isAllNumbers(text));
}

/** A number that stands alone above the rows, unless it is what is left of one. */
function findCount(lines: Line[], layout: Layout): Line | undefined {
  const line = findOpening(lines);
  if (!line || line.number > layout.model.line.number) return undefined;
  if (isLoneNumber(line.text) && !isRow(lines, line, layout)) return line;
}

/**
 * Whether a line of numbers is a row, and holds no count. A number with no
 * separator beside it never is.
 */
export function isRow(sample: Line[], line: Line, layout: Layout): boolean {
  const cells = splitCells(line.text, layout.delimiter);
  if (cells.length === 1) return false;
  if (isUnderSureHeader(sample, line, layout)) return true;
  if (layout.delimiter === " ") return false;
  const first = cells.findIndex(Boolean);
  const isUnderY = first === layout.y && first > 0;
  const isWhole = Number.isInteger(Number(tokens(line.text)[0]));
  return isUnderY || !isWhole;
}

/** A note for a count that could also be half a row. */
export function doubtCount(
  sample: Line[],
  count: Line,
  layout: Layout,
): string | undefined {
  if (!isUnderHeader(sample, count, layout)) return undefined;
  return `took line ${count.number} as the count`;
}

/**
 * Whether a header stands above the line. Between blanks it must name x and y,
 * since any words would pass for names there: `Sample input`.
 */
export function isUnderSureHeader(
  sample: Line[],
  line: Line,
  layout: Layout,
): boolean {
  if (layout.delimiter === " ") return isUnderAxes(line, layout);
  return isUnderHeader(sample, line, layout);
}

/** Whether a header names x and y above the line, and is no mere comment. */
function isUnderAxes({ number }: Line, { header }: Layout): boolean {
  if (!header || !hasText(header.line)) return false;
  return header.line.number < number;
}

/** Whether the columns are named above the line, by any names. */
function isUnderHeader(sample: Line[], line: Line, layout: Layout): boolean {
  if (isUnderAxes(line, layout)) return true;
  const { delimiter, model } = layout;
  const text = linesAbove(sample, line).findLast(hasText)?.text ?? "";
  if (!isSpacedAs(model, text, delimiter)) return false;
  const cells = splitCells(text, delimiter);
  return isAsWideAs(model, cells) && namesColumns(cells, layout);
}

function startsRows(line: Line, layout: Layout): boolean {
  const { text } = line;
  if (isUnderAxes(line, layout) || isAllNumbers(text)) return true;
  const cells = splitCells(text, layout.delimiter);
  return isNumeric(cells[layout.x]) && isNumeric(cells[layout.y]);
}

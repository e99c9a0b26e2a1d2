// Where a table's rows start, and what stands above them.

import {
  CELL_BORDER,
  isAllNumbers,
  isNumeric,
  splitCells,
  tokens,
} from "./cells.ts";
import { headsNumberedRows } from "./column_numbers.ts";
import type { Layout } from "./layout.ts";
import { hasText, type Line } from "./lines.ts";
import {
  expectNoPoint,
  expectTitle,
  isAsWideAsRow,
  namesColumns,
} from "./titles.ts";

export interface Start {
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

/** A number that stands alone above the rows, unless it may be half a row. */
function findCount(lines: Line[], layout: Layout): Line | undefined {
  const line = findOpening(lines);
  if (!line || line.number > layout.model.line.number) return undefined;
  if (tokens(line.text).length > 1) return undefined;
  return mayBeHalfRow(lines, line, layout) ? undefined : line;
}

/** Whether what stands around a number shows it to be a cell, and not a count. */
export function mayBeHalfRow(
  sample: Line[],
  line: Line,
  layout: Layout,
): boolean {
  const cells = splitCells(line.text, layout.delimiter);
  const isUnderY = cells.findIndex(Boolean) === layout.y && layout.y > 0;
  const isWhole = Number.isInteger(Number(tokens(line.text)[0]));
  const isFractionInCell = !isWhole && CELL_BORDER.test(line.text);
  return isUnderY || isFractionInCell || followsHeader(sample, line, layout);
}

/** Whether the line before this one names the columns. */
function followsHeader(sample: Line[], line: Line, layout: Layout): boolean {
  const before = sample.findLast((each) =>
    each.number < line.number && hasText(each)
  );
  if (!before) return false;
  if (before === layout.header?.line) return true;
  // Between blanks, any two words would pass for names: `Sample input`.
  return layout.delimiter !== " " && isAnyHeader(before, layout);
}

function isAnyHeader({ text }: Line, layout: Layout): boolean {
  const { delimiter, model } = layout;
  // A sentence has a blank after its comma. A header has one only if rows do.
  const spaced = `${delimiter} `;
  if (text.includes(spaced) && !model.line.text.includes(spaced)) return false;
  const cells = splitCells(text, delimiter);
  return isAsWideAsRow(cells, layout) && namesColumns(cells, layout);
}

function startsRows({ text }: Line, layout: Layout): boolean {
  if (layout.header || isAllNumbers(text)) return true;
  const cells = splitCells(text, layout.delimiter);
  return isNumeric(cells[layout.x]) && isNumeric(cells[layout.y]);
}

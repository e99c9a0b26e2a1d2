// Stage 5: the rows, in one pass. Each gives one point, or the file is refused.

import { MAX_TEXT } from "../../text/limits.ts";
import { lineError, quote } from "../../text/message.ts";
import { blameAnswer, looksLikeAnswer } from "./blame.ts";
import {
  hasDecimal,
  isAllNumbers,
  isMissing,
  isName,
  isNumeric,
  rowNumber,
  splitCells,
  tokens,
} from "./cells.ts";
import type { Task } from "./fair_copy.ts";
import type { Layout } from "./layout.ts";
import { hasText, type Line, linesOf, refusal } from "./lines.ts";
import { whyNoRow } from "./row_faults.ts";
import { Spelling } from "./spelling.ts";

/** `Total`, `Mean:` or `合计`, as a row's label. */
const TOTAL = /^\W*(total|sum|mean|average)\b|^"?(合计|总计)/i;
/** `#C 6 1` is a comment in many formats, but `#C` could be a label. */
const COMMENT_SIGN = /^\s*[#%]/;
const SIGNED = 'could be a point or a comment; for a comment, write "# "';

/** Copies x and y of every line from `firstRow` on. */
export function copyRows(task: Task, firstRow: Line, layout: Layout): void {
  const { source, copy } = task;
  const { delimiter, x, y } = layout;
  const spelling = new Spelling(delimiter);
  const base = firstRowNumber(firstRow, layout);
  const signed = COMMENT_SIGN.test(firstRow.text);
  let taken = 0;
  let last = firstRow;

  function readRow(line: Line): string {
    const cells = splitCells(line.text, delimiter);
    if (!fits(line, cells, layout, taken)) {
      throw lineError(line.number, whyNoRow(source, line, layout));
    }
    const xText = spelling.read(cells[x], line);
    const yText = spelling.read(cells[y], line);
    // Labels may start like comments, as `#1` does, but then all of them must.
    const isOddOne = COMMENT_SIGN.test(line.text) !== signed;
    if (isOddOne) throw refusal(signed ? firstRow : line, SIGNED);
    expectRowNumber(line, cells, layout, base + taken);
    return `${xText} ${yText}`;
  }

  for (const line of linesOf(source, firstRow)) {
    if (!hasText(line)) {
      copy.skip(line);
      continue;
    }
    try {
      copy.keep(line, readRow(line));
    } catch (error) {
      throw blameAnswer(source, line, taken) ?? error;
    }
    taken++;
    last = line;
  }

  if (TOTAL.test(last.text)) {
    throw lineError(last.number, "a total is not a point; remove it");
  }
  if (spelling.settle()) copy.note("read decimal commas");
}

/** Whether x and y are filled, and nothing suggests that the cells have shifted. */
function fits(
  line: Line,
  cells: string[],
  layout: Layout,
  taken: number,
): boolean {
  const { header, model, x, y, index } = layout;
  if (header?.mayShift && cells.length > header.width) return false;
  if (line.text.length > MAX_TEXT || !cells[x] || !cells[y]) return false;
  const width = Math.max(cells.length, model.cells.length);
  let isUsual = cells.length === model.cells.length;
  for (let column = 0; column < width; column++) {
    if (column === x || column === y || column === index) continue;
    if (isAsExpected(cells, column, layout)) continue;
    if (!mayDiffer(cells, column, layout)) return false;
    isUsual = false;
  }
  // An answer pasted below can fit by chance, but not as a usual row does.
  return isUsual || !looksLikeAnswer(line.text, taken);
}

/** Whether a cell beside x and y holds a number just where the layout has one. */
function isAsExpected(
  cells: string[],
  column: number,
  layout: Layout,
): boolean {
  const cell = cells[column] ?? "";
  const hasExtraCells = cells.length > layout.model.cells.length;
  if (hasExtraCells && mayBeDamagedNumber(cell)) return false;
  return holdsNumbers(cell) === wantsNumber(layout, column);
}

/** `?`, `n/a` or `O.5`, which an extra cell may have pushed out of its column. */
function mayBeDamagedNumber(cell: string): boolean {
  if (cell === "" || isNumeric(cell)) return false;
  return hasDecimal(cell) || !tokens(cell).some(isName);
}

function holdsNumbers(cell: string): boolean {
  return isNumeric(cell) || isAllNumbers(cell);
}

/** Beside x and y, only a column that a header names may hold numbers. */
function wantsNumber({ header, model }: Layout, column: number): boolean {
  return column < (header?.width ?? 0) && model.numbers.includes(column);
}

/** A named column may hold anything, in a row that has all its cells. */
function mayDiffer(cells: string[], column: number, layout: Layout): boolean {
  const { header, model, delimiter } = layout;
  if (!header || column >= header.width) return false;
  if (cells.length !== model.cells.length) return false;
  // Between blanks, a label of two words could make up for a lost cell.
  const isWord = !isNumeric(cells[column]) && !isMissing(cells[column]);
  const isLate = column > Math.max(layout.x, layout.y);
  return !(delimiter === " " && isWord && isLate);
}

/** Rows are numbered from 0 or from 1. */
function firstRowNumber({ text }: Line, { delimiter, index }: Layout): number {
  if (index === undefined) return 0;
  return rowNumber(splitCells(text, delimiter)[index]) === 0 ? 0 : 1;
}

function expectRowNumber(
  line: Line,
  cells: string[],
  { index }: Layout,
  expected: number,
): void {
  if (index === undefined || rowNumber(cells[index]) === expected) return;
  const found = quote(cells[index]);
  const fault = `expected the row number ${expected}, found ${found}`;
  const advice = "if these are no row numbers, name every column in a header";
  throw lineError(line.number, `${fault}; ${advice}`);
}

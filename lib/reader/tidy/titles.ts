// Stage 4: which lines above the rows may be dropped. A line that could be a
// point never is.

import {
  DELIMITERS,
  hasDecimal,
  isName,
  isNumber,
  isNumeric,
  isValue,
  numberColumns,
  splitCells,
  tokens,
} from "./cells.ts";
import type { Layout } from "./layout.ts";
import { hasText, type Line, refusal } from "./lines.ts";
import { namesBothAxes } from "./names.ts";
import { isAsWideAs } from "./sample.ts";

/** `(1, 2)` or `A(1, 2)`, as a whole line. */
const BRACKETED_POINT = /^\s*\S*\s*[(\[（][-+.\d]+[\s,;]+[-+.\d]+[)\]）]\W*$/;
/** The last digit of `y0` or `y-0.5`, but not of a number on its own. */
const GLUED_NUMBER = /(?<=[^\d.,+-][-+]?[\d.,]{0,40})\d$/;

export const DAMAGED =
  'looks like a damaged point; mend it or, if it is a title, put "# " before it';
const GLUED =
  "ends in a point; start a new line before it or, if it is a title, remove it";

/** For a line above a count or a header, which show that the rows start later. */
export function expectNoPoint(line: Line): void {
  if (hasText(line) && holdsPair(line)) throw refusal(line, DAMAGED);
}

/** For a line that has nothing but other titles between it and the rows. */
export function expectTitle(line: Line, layout: Layout): void {
  if (hasText(line) && mayBeRow(line, layout)) throw refusal(line, DAMAGED);
}

/** For the lines above uncounted rows: `x,y0,0` is a header that lacks its line break. */
export function expectNoGluedRow(above: Line[], layout: Layout): void {
  const line = above.findLast((each) =>
    hasText(each) || namesBothAxes(each.written)
  );
  if (line && endsInRow(line, layout)) throw refusal(line, GLUED);
}

function endsInRow({ written }: Line, layout: Layout): boolean {
  const { delimiter, model, x, y } = layout;
  const cells = splitCells(written, delimiter);
  if (cells.length <= model.cells.length) return false;
  const [glued, ...rest] = cells.slice(-model.cells.length);
  const row = [GLUED_NUMBER.exec(glued)?.[0], ...rest];
  return isNumeric(row[x]) && isNumeric(row[y]);
}

function mayBeRow(line: Line, layout: Layout): boolean {
  const cells = splitCells(line.text, layout.delimiter);
  const fillsRow = isAsWideAs(layout.model, cells);
  return holdsPair(line) ||
    cells.some(hasDecimal) ||
    isMostlyValues(line) ||
    isLabelAndValue(cells, layout) ||
    (fillsRow && !namesColumns(cells, layout));
}

/** Two cells that are numbers. Between blanks, they must stand side by side. */
export function holdsPair({ written }: Line): boolean {
  if (BRACKETED_POINT.test(written.slice(0, 200))) return true;
  return DELIMITERS.some((delimiter) => {
    const cells = splitCells(written, delimiter);
    if (delimiter !== " ") return numberColumns(cells).length >= 2;
    return cells.some((cell, i) => isNumber(cell) && isNumeric(cells[i + 1]));
  });
}

export function isMostlyValues({ text }: Line): boolean {
  const words = tokens(text);
  return words.filter(isValue).length > words.filter(isName).length;
}

/** What is left of a labelled row that has lost a cell: `A,0,` or `top left 0`. */
function isLabelAndValue(cells: string[], { model }: Layout): boolean {
  if (!cells.some(holdsValue)) return false;
  return countLabels(cells) <= countLabels(model.cells);
}

/** Words that follow each other count as one label. */
function countLabels(cells: string[]): number {
  const isWord = cells.filter(Boolean).map((cell) => tokens(cell).some(isName));
  return isWord.filter((word, i) => word && !isWord[i - 1]).length;
}

function holdsValue(cell: string): boolean {
  return cell !== "" && tokens(cell).every(isValue);
}

/** Whether two different names stand over x and y, as in `east,north`. */
export function namesColumns(
  cells: string[],
  { x, y, index }: Layout,
): boolean {
  if (index !== undefined && isNumeric(cells[index])) return false;
  const first = cells[x] ?? "";
  const second = cells[y] ?? "";
  if (!tokens(first).some(isName) || !tokens(second).some(isName)) return false;
  // Names in an older encoding all decode alike.
  return first !== second || first.includes("\ufffd");
}

// Step 6: whether a line above the rows is a title. One that may be a point never is.

import { mentionsIn, simplified } from "./axes.ts";
import {
  DECIMAL,
  hasName,
  isValue,
  splitCells,
  tokens,
  widthOf,
} from "./cells.ts";
import type { Line } from "./lines.ts";
import { type Shape, shapeOf } from "./shape.ts";

/** `[` or `points = [`, which belongs to the points. */
export const OPENS_LIST = /[(\[{]\s*$/;
/** What is left of a damaged pair: `(0, ?)` or `?, 0)`. */
const NUMBER_AT_BRACKET = /[(\[{（]\s*[-+.]*\d|\d\s*[)\]}）]/;
/** The number at the end of `y0` or `y-0.5`, but not a number on its own. */
const GLUED_NUMBER = /(?<=[^\d.,+-][-+]?[\d.,]{0,40})\d$/;

/** Whether two numbers stand side by side. */
export function holdsPair({ text }: Line): boolean {
  const numbers = shapeOf(text)?.numbers ?? [];
  return numbers.some((column) => numbers.includes(column + 1));
}

/** `x,y0,0` is a header that has lost its line break. */
export function endsInRow({ text, written }: Line, rows: Shape): boolean {
  const isRemark = text === "" && mentionsIn(simplified(written)).length < 2;
  const cells = splitCells(isRemark ? "" : text || written, rows.delimiter);
  const [glued, ...rest] = cells.slice(-rows.cells.length);
  const row = [GLUED_NUMBER.exec(glued)?.[0] ?? "", ...rest];
  const isLonger = cells.length > rows.cells.length;
  return isLonger && rows.numbers.every((column) => isValue(row[column]));
}

/** For a line that no count or header parts from the rows. */
export function mayBeRow(line: Line, rows: Shape): boolean {
  const isHalfPair = rows.inBrackets && NUMBER_AT_BRACKET.test(line.text);
  if (isHalfPair || holdsPair(line)) return true;
  const all = splitCells(line.text, rows.delimiter);
  const cells = all.filter(Boolean);
  if (cells.some((cell) => DECIMAL.test(cell))) return true;
  const hasValue = cells.some((cell) => tokens(cell).every(isValue));
  if (!hasValue) return cells.length > 1 && !cells.some(hasName);
  // `Round 2` may be what is left of a row. `Practice round 2` has too many words.
  const fillsRow = widthOf(all) === widthOf(rows.cells);
  return fillsRow || countLabels(cells) <= countLabels(rows.cells);
}

/** Words that follow each other count as one label: `top left 0`. */
function countLabels(cells: string[]): number {
  const isWord = cells.map(hasName);
  return isWord.filter((word, i) => word && !isWord[i - 1]).length;
}

/** Whether it has a cell for each column. Between blanks, any title might have. */
export function splitsLike({ text }: Line, rows: Shape): boolean {
  if (rows.delimiter === " " || OPENS_LIST.test(text)) return false;
  const cells = splitCells(text, rows.delimiter);
  const unnamed = widthOf(rows.cells) - widthOf(cells);
  const lacksOnlyIndex = unnamed === 1 && rows.countsFrom !== undefined;
  return (unnamed === 0 || lacksOnlyIndex) && cells.filter(Boolean).length > 1;
}

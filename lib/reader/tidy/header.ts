// Which columns a header calls x and y.

import { type Delimiter, isName, isNumeric, splitCells } from "./cells.ts";
import { hasText, type Line } from "./lines.ts";
import type { Candidate } from "./sample.ts";

/** A line that holds the names of the columns, x and y among them. */
export interface Header {
  line: Line;
  x: number;
  y: number;
  /** The unnamed first column, if it numbers the rows. */
  index?: number;
  /** How many columns it covers. */
  width: number;
}

const COMMENT_MARK = /^\s*(#+|\/\/) ?/;
/** `(m)` or `[mm]`. */
const UNIT = /\(.{0,9}?\)|\[.{0,9}?\]/g;
/** The letter on its own, as in `x`, `pos_x` or `X坐标`, but not in `index`. */
export const X = /(?<![a-z])x(?![a-z])/i;
export const Y = /(?<![a-z])y(?![a-z])/i;
/** `Easting X`. */
const WORD_THEN_AXIS = /^\S+ [xy]$/i;

/** The last of the lines above the rows that is a header, comment or not. */
export function findHeader(
  above: Line[],
  model: Candidate,
  isNumbered: boolean,
): Header | undefined {
  const last = above.findLast(hasText);
  for (const line of above.toReversed()) {
    const header = readHeader(line, model, isNumbered, line === last);
    if (header) return header;
  }
}

/** Whether x and y are both among the words of a text. */
export function namesBothAxes(text: string): boolean {
  return X.test(text) && Y.test(text);
}

function readHeader(
  line: Line,
  model: Candidate,
  isNumbered: boolean,
  touchesRows: boolean,
): Header | undefined {
  const text = namesIn(line);
  const delimiter = delimiterOf(text, model.delimiter);
  const names = splitCells(text, delimiter);
  const header = placeNames(line, names, model, isNumbered);
  if (!header) return undefined;
  const hasSpareWords = delimiter === " " && header.width > model.cells.length;
  if (hasSpareWords) return undefined;
  // Right above the rows, longer names will do as well, as long as they swap nothing.
  const isPlain = touchesRows && header.x < header.y;
  return isPlain || areNames(header, names) ? header : undefined;
}

/** What is left of a line without a comment's mark, and without units. */
export function namesIn({ text, written }: Line): string {
  return (text || written).replace(COMMENT_MARK, "").replace(UNIT, "");
}

/** A header need not be split as its rows are. */
function delimiterOf(text: string, ofRows: Delimiter): Delimiter {
  const choices: Delimiter[] = [ofRows, ";", "|", ","];
  return choices.find((each) => each !== " " && text.includes(each)) ?? " ";
}

/** Where x and y stand, if each is named once and over numbers. */
function placeNames(
  line: Line,
  names: string[],
  { cells }: Candidate,
  isNumbered: boolean,
): Header | undefined {
  const x = findAxis(names, X);
  const y = findAxis(names, Y);
  if (x === undefined || y === undefined || x === y) return undefined;
  const standOverNumbers = (shift: number): boolean =>
    isNumeric(cells[x + shift]) && isNumeric(cells[y + shift]);

  // R and pandas leave out the name of a first column of labels or row numbers.
  const isOneShort = cells.findLastIndex(Boolean) === names.length;
  const index = isNumeric(cells[0]) ? 0 : undefined;
  const startsWithKey = index === undefined || isNumbered;
  if (isOneShort && startsWithKey && standOverNumbers(1)) {
    return { line, x: x + 1, y: y + 1, index, width: names.length + 1 };
  }
  if (standOverNumbers(0)) return { line, x, y, width: names.length };
}

/** The one column that is named after the axis. A bare letter beats `x_error`. */
function findAxis(names: string[], axis: RegExp): number | undefined {
  const all = [...names.keys()].filter((column) =>
    axis.test(names[column]) && isName(names[column])
  );
  const bare = all.filter((column) => names[column].length === 1);
  const found = bare.length > 0 ? bare : all;
  return found.length === 1 ? found[0] : undefined;
}

/** False for a sentence that happens to fall into columns: `y up, x right`. */
function areNames(header: Header, names: string[]): boolean {
  const shift = header.width - names.length;
  const xName = names[header.x - shift];
  const yName = names[header.y - shift];
  const isShort = (name: string): boolean =>
    !name.includes(" ") || WORD_THEN_AXIS.test(name);
  if (isShort(xName) && isShort(yName)) return true;
  // As in `X position` and `Y position`.
  return xName.replace(X, "") === yName.replace(Y, "");
}

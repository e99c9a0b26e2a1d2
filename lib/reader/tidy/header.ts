// One line as a header: over which cells of a row its x and y stand.

import { delimiterOf, isName, isNumeric, splitCells } from "./cells.ts";
import { isComment, type Line } from "./lines.ts";
import { isAxisName, namesIn, takesArgument, X, Y } from "./names.ts";
import type { Candidate } from "./sample.ts";

/** Where x, y and any row number stand, counted from 0. */
export interface Columns {
  x: number;
  y: number;
  index?: number;
}

/** A line that holds the names of the columns, x and y among them. */
export interface Header extends Columns {
  line: Line;
  /** How many columns it covers. */
  width: number;
  /** Whether it could as well be a sentence: `# max y, min x`, `# x and y`. */
  mayBeProse?: boolean;
  /** Whether the first column could be unnamed, and the last mostly blank. */
  mayShift?: boolean;
}

/** One word, or `Offset X`. */
const SHORT_NAME = /^\S+( [xy])?$/i;
/** `y rows, x columns` counts two things. `y values, x values` names one twice. */
const COUNTS = /\b[xy] (\w{1,20}s)\W{1,9}[xy] (?!\1)\w{1,20}s\b/i;

/** Nothing, unless the line is one name for each column. */
export function readHeader(
  line: Line,
  row: Candidate,
  touchesRows: boolean,
): Header | undefined {
  const text = namesIn(line);
  const delimiter = delimiterOf(text, row.delimiter);
  const names = splitCells(text, delimiter);
  const header = placeNames(line, names, row);
  if (!header) return undefined;
  if (delimiter === " " && header.width > row.cells.length) return undefined;
  const axes = [header.x, header.y].map((at) => names.at(at - header.width)!);
  // Right above the rows, longer names will do as well, as long as they swap nothing.
  const isPlain = touchesRows && header.x < header.y;
  const areSure = axes.every(isAxisName) && !COUNTS.test(text);
  if (!isPlain && !areSure && !mayBeNames(axes)) return undefined;
  if (!isPlain && takesArgument(line)) return { ...header, mayBeProse: true };

  const isPartOfTable = !isComment(line) && isSpacedAs(row, text, delimiter);
  const hasWordBetween = delimiter === " " && Math.abs(header.x - header.y) > 1;
  const isList = areSure && !hasWordBetween;
  return { ...header, mayBeProse: !isPartOfTable && !isList };
}

/** A sentence has a blank after its comma. A header has one only if rows do. */
export function isSpacedAs(row: Candidate, text: string, gap: string): boolean {
  return row.line.text.includes(text.includes(`${gap} `) ? `${gap} ` : gap);
}

/** Where x and y stand, if each is named once and over numbers. */
function placeNames(
  line: Line,
  names: string[],
  { cells, delimiter, isNumbered }: Candidate,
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
  const mayHaveKey = isNumbered || line.written.startsWith(" ");
  const mayShift = delimiter === " " && mayHaveKey && standOverNumbers(1);
  if (standOverNumbers(0)) return { line, x, y, width: names.length, mayShift };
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
function mayBeNames([xName, yName]: string[]): boolean {
  if (SHORT_NAME.test(xName) && SHORT_NAME.test(yName)) return true;
  // As in `X offset` and `Y offset`.
  return xName.replace(X, "") === yName.replace(Y, "");
}

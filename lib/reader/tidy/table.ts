// Step 8, for a table: each row gives one point, or the file is refused.

import { MAX_TEXT } from "../../text/limits.ts";
import { quote } from "../../text/message.ts";
import {
  DECIMAL,
  hasName,
  isAllNumbers,
  isNumeric,
  MISSING,
  rowNumber,
  splitCells,
  tokens,
  widthOf,
} from "./cells.ts";
import type { FairCopy } from "./fair_copy.ts";
import { type Line, refusal } from "./lines.ts";
import type { Table } from "./shape.ts";
import { SPELLING, Spelling } from "./spelling.ts";
import type { Top } from "./top.ts";

/** `Total`, `Mean:` or `合计`, as a row's label. */
const TOTAL = /^\W*(total|sum|mean|average)\b|^"?(合计|总计)/i;
/** `#C 6 1` is a comment in many formats, but `#C` could be a label. */
const COMMENT_SIGN = /^\s*[#%]/;

const SIGNED = 'could be a point or a comment; for a comment, write "# "';
const MISNUMBERED = "lacks the next row number; mend it, or name every column";
const SHIFTED = "has more cells than the header has names; name every " +
  "column, row numbers too, and quote a label of several words";
const IF_NO_POINT = "if it is no point but, say, an answer, remove it";
const ONE_NUMBER = "is one number; complete the point or, if it is the " +
  "count of another polygon, give each its own file";

export function copyTable(
  rows: Iterable<Line>,
  table: Table,
  top: Top,
  copy: FairCopy,
): void {
  const { x, y, index } = top.columns;
  const spelling = new Spelling(table.delimiter);
  const isSigned = COMMENT_SIGN.test(table.first.text);
  const isBare = x + y === 1 && tokens(table.first.text).length === 2;
  let due = table.countsFrom ?? 0;

  function readRow(line: Line): string {
    const cells = splitCells(line.text, table.delimiter);
    if (line.text.length > MAX_TEXT || !fits(cells, table, top)) {
      throw refusal(line, whyNoRow(line.text, table, top));
    }
    if (mayBeShifted(cells, top)) copy.doubt(line, SHIFTED);
    const xText = spelling.read(cells[x], line);
    const yText = spelling.read(cells[y], line);
    // Labels may start like comments, as `#1` does, but then all of them must.
    const isOddOne = COMMENT_SIGN.test(line.text) !== isSigned;
    if (isOddOne) throw refusal(isSigned ? table.first : line, SIGNED);
    const isNext = index === undefined || rowNumber(cells[index]) === due++;
    if (!isNext) throw refusal(line, MISNUMBERED);
    return `${xText} ${yText}`;
  }

  let last = table.first;
  for (last of rows) {
    const pair = isBare ? spelling.readBare(last.text, x > y) : undefined;
    copy.put(last.number, pair ?? readRow(last));
  }
  if (TOTAL.test(last.text)) throw refusal(last, "may be a total; remove it");
  if (x > y || table.cells.filter(Boolean).length > 2) {
    copy.changes.push(`took x and y from columns ${x + 1} and ${y + 1}`);
  }
  if (spelling.settle()) copy.changes.push("read decimal commas");
}

/** With more cells than names, the first cell may be the one that has none. */
function mayBeShifted(cells: string[], { header }: Top): boolean {
  if (!header?.width || widthOf(cells) <= header.width) return false;
  return isNumeric(cells[header.x + 1]) && isNumeric(cells[header.y + 1]);
}

/** Whether x and y are filled, and nothing suggests that the cells have shifted. */
function fits(cells: string[], table: Table, top: Top): boolean {
  const { x, y, index } = top.columns;
  if (!cells[x] || !cells[y]) return false;
  const named = top.header?.width ?? 0;
  // Where a delimiter shows that no cell is lost, a named column may hold anything.
  const isWhole = cells.length === table.cells.length &&
    table.delimiter !== " ";
  const width = Math.max(cells.length, table.cells.length);
  for (let i = isWhole ? named : 0; i < width; i++) {
    if (i === x || i === y || i === index) continue;
    if (!isAsUsual(cells[i] ?? "", i, table, cells.length)) return false;
  }
  return true;
}

/** A cell beside x and y must hold a number just where the other rows have one. */
function isAsUsual(
  cell: string,
  column: number,
  table: Table,
  length: number,
): boolean {
  if (table.numbers.includes(column)) {
    return isNumeric(cell) || MISSING.test(cell);
  }
  if (length <= table.cells.length || cell === "") return !isNumeric(cell);
  // In a longer row, `?` or `O.5` may be a number that was pushed out of its column.
  return hasName(cell) && !DECIMAL.test(cell);
}

function whyNoRow(text: string, table: Table, { columns }: Top): string {
  const cells = splitCells(text, table.delimiter);
  const isHalf = cells.length > 1 && !(cells[columns.x] && cells[columns.y]);
  if (isHalf && table.delimiter !== " ") return "has an empty cell for x or y";
  if (tokens(text).length === 1 && isAllNumbers(text)) return ONE_NUMBER;
  const usual = quote(table.cells.join(table.delimiter));
  const mend = `give it the same columns, and numbers ${SPELLING}`;
  return `is not a row like ${usual}; ${mend}; ${IF_NO_POINT}`;
}

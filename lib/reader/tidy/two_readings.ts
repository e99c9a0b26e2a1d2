// Step 10: rows that fit the grammar, but may be meant in another way.

import { quote } from "../../text/message.ts";
import { isNumeric, isValue, tokens } from "./cells.ts";
import type { FairCopy } from "./fair_copy.ts";
import type { Line } from "./lines.ts";
import type { Table } from "./shape.ts";
import { SPELLING } from "./spelling.ts";
import { suggestHeaders, type Top } from "./top.ts";

/** `[0, 4, 5` or `(2 0, 7`. The first and last cells of a list would pass for labels. */
const LIST = /[(\[{]([\s,;"']*[-+.\d][-+.\deE]*(?=[\s,;"')\]}])){3}/;

const A_LINE_EACH = "write each point on a line of its own, as x y";
const IN_LIST = `has more than two numbers in brackets; ${A_LINE_EACH}`;
export const TWO_LINES = "and the next line may be all x and then all y, " +
  `or point after point; in either case, ${A_LINE_EACH}`;
const PANDAS = "may be a point, or a header of column numbers; if it is a " +
  "header, remove it, and if not, write the count of points above it";

/** `rows` are the first lines of the table. */
export function doubtTable(
  rows: Line[],
  table: Table,
  top: Top,
  copy: FairCopy,
): void {
  const { first, numbers, cells } = table;
  const { header, columns: { x, y, index } } = top;
  if (!header && LIST.test(first.text)) copy.doubt(first, IN_LIST);
  const isTwoLines = rows.length === 2 && !top.stray && numbers.length > 2;
  if (!header && isTwoLines) copy.doubt(first, TWO_LINES);

  const unnamed = numbers.filter((column) => column >= (header?.width ?? 0));
  if (unnamed.some((column) => ![x, y, index].includes(column))) {
    const fault = `has ${numbers.length} numbers, and no header names them all`;
    const advice = `write the rows ${SPELLING}, or under ${
      suggestHeaders(table)
    }`;
    copy.doubt(first, `${fault}; ${advice}`);
  }
  if (header || copy.counted) return;
  if (rows.length > 3 && isColumnNumbers(rows[0])) copy.doubt(rows[0], PANDAS);

  // `Error 404 on line 3` has the shape of a row, and so has a file with no line breaks.
  const words = cells.filter((cell) => cell !== "" && !isNumeric(cell));
  if (rows.length > 1 || words.length === 0) return;
  const word = quote(words.find(isValue) ?? words[0]);
  const advice = `if it holds points, ${A_LINE_EACH}, with no words`;
  copy.doubt(first, `is the only row, and ${word} is not a number; ${advice}`);
}

/** `0,1`, as pandas heads columns that have no names. */
function isColumnNumbers({ text }: Line): boolean {
  const values = tokens(text.replaceAll("|", " "));
  return values.length > 1 && values.every((value, i) => value === `${i}`);
}

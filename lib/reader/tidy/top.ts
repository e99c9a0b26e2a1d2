// Step 7: the lines above the points are titles, comments, a count and a header.

import { quote } from "../../text/message.ts";
import { saysYFirst } from "./axes.ts";
import { isAllNumbers, splitCells, tokens, widthOf } from "./cells.ts";
import type { FairCopy } from "./fair_copy.ts";
import { type Header, readHeader } from "./header.ts";
import { hasText, type Line } from "./lines.ts";
import { type Columns, firstNumbers, type Shape } from "./shape.ts";
import {
  endsInRow,
  holdsPair,
  mayBeRow,
  OPENS_LIST,
  splitsLike,
} from "./titles.ts";

export interface Top {
  columns: Columns;
  header?: Header;
  /** Where the top ends early: a line that must be a row, though of another shape. */
  stray?: Line;
}

const DAMAGED = 'may be a damaged point; mend it, or put "# " before it';
const GLUED = 'ends in a point; start a new line there, or put "# " before it';
const NO_AXES = "splits like the rows, but is no header that tells x from y";
const NOT_UTF8 = "splits like the rows, but its bytes are not UTF-8";

/** Reads the lines `above` the first of the `rows`, and copies the count. */
export function readTop(above: Line[], rows: Shape, copy: FairCopy): Top {
  function doubt(line: Line, fault: string): void {
    copy.doubt(line, `${fault}; replace it with ${suggestHeaders(rows)}`);
  }
  const headers = above.flatMap((line) => readHeader(line, rows) ?? []);
  const header = settle(headers, copy);
  const top = { columns: header ?? firstNumbers(rows), header };
  const count = above.find((line) => isCount(line, rows, header));
  const lastTitle = Math.max(count?.number ?? 0, header?.line.number ?? 0);
  copy.counted = count !== undefined;
  for (const line of above) {
    const asHeader = headers.find((each) => each.line === line);
    if (asHeader?.doubt) doubt(line, asHeader.doubt);
    if (hasText(line) && line.number > lastTitle) {
      const isRow = isUnder(header, line) || isAllNumbers(line.text);
      if (isRow && !rows.inBrackets) return { ...top, stray: line };
      if (mayBeRow(line, rows)) copy.doubt(line, DAMAGED);
      const isUtf8 = !line.text.includes("\ufffd");
      if (splitsLike(line, rows)) doubt(line, isUtf8 ? NO_AXES : NOT_UTF8);
    }
    if (!asHeader && holdsPair(line)) copy.doubt(line, DAMAGED);
    if (!count && endsInRow(line, rows)) copy.doubt(line, GLUED);
    if (!header && saysYFirst(line.written, line.number < lastTitle)) {
      doubt(line, "names y before x");
    }
    if (line === count) copy.put(line.number, line.text);
    else if (!OPENS_LIST.test(line.text)) copy.skip(line);
  }
  return top;
}

/** The last header that is no comment, or else the last. All must agree. */
function settle(headers: Header[], copy: FairCopy): Header | undefined {
  const last = headers.findLast(({ line }) => hasText(line)) ?? headers.at(-1);
  const rival = headers.find(({ x, y }) => x !== last!.x || y !== last!.y);
  if (!last || !rival) return last;
  const other = `line ${rival.line.number} (${quote(rival.line.written)})`;
  copy.doubt(last.line, `and ${other} disagree on the columns; remove one`);
  return last;
}

/** Whether the line stands in a table, under a header that is no comment. */
function isUnder(header: Header | undefined, { number }: Line): boolean {
  if (!header || !hasText(header.line)) return false;
  return header.line.number < number;
}

/** A number alone on its line. Beside an empty cell it may be half a point: `3,`. */
export function isCount(line: Line, rows: Shape, header?: Header): boolean {
  const [number, ...others] = tokens(line.text);
  if (others.length > 0 || !isAllNumbers(line.text)) return false;
  const cells = splitCells(line.text, rows.delimiter);
  if (cells.length === 1) return true;
  const isUnderY = cells.indexOf(number) === firstNumbers(rows).y;
  if (isUnderY || isUnder(header, line)) return false;
  return Number.isInteger(Number(number));
}

/** Two headers, either of which settles how these rows are read. */
export function suggestHeaders(rows: Shape): string {
  const { x, y } = firstNumbers(rows);
  const others = Array<string>(widthOf(rows.cells)).fill("other");
  const xy = `"${others.with(x, "x").with(y, "y").join()}"`;
  const yx = `"${others.with(x, "y").with(y, "x").join()}"`;
  if (rows.numbers.length === 2) return `${xy} if x comes first, or else ${yx}`;
  return `a name for each column, as in ${xy} or ${yx}`;
}

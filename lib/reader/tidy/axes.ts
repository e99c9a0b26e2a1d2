// Which column is y? That is decided here, for every kind of row.

import { quote } from "../../text/message.ts";
import type { Task } from "./fair_copy.ts";
import { type Columns, type Header, readHeader } from "./header.ts";
import { hasText, isComment, type Line, linesOf, refusal } from "./lines.ts";
import { axesNamedIn, hintsYFirst, isRemark, listsYThenX } from "./names.ts";
import { type Candidate, candidatesIn } from "./sample.ts";

export type Axes = Columns & { header?: Header };

/** A plain row of two columns, as a pair in brackets is. */
const [PAIR] = candidatesIn([...linesOf("0\t0")]);

const DISAGREE = "disagree on the order of x and y; remove one";
const PROSE = "may name the columns, or be a sentence; remove it or, if it " +
  "names them, give each a name of one word";
const Y_FIRST = "may mean that y comes first; if so, name the columns just y " +
  "and x above a table, and if not, remove it";
const ROW_Y_FIRST =
  "names y before x; put x first, with its number, in every row";

/**
 * The columns of x and y, by the lines above. Throws where that is in doubt.
 * Without a table's `row` it is for bare pairs, in which x must come first.
 */
export function settleAxes(above: Line[], row?: Candidate): Axes {
  const lines = above.filter((line) => !isRemark(line));
  const header = strongest(headersIn(lines, row));
  if (header?.mayBeProse && row) expectOneReading(header, row);
  if (header && isYFirst(header)) {
    if (!row) throw refusal(header.line, Y_FIRST);
    return { ...header, header };
  }
  const objection = lines.find((line) =>
    !outranks(header, line) &&
    (listsYThenX(line) || (row && hintsYFirst(line, row, above)))
  );
  if (objection) throw refusal(objection, Y_FIRST);
  return header ? { ...header, header } : firstNumbers(row ?? PAIR);
}

/**
 * For rows with no header, from line `start` on. Throws if they name their own
 * axes, and one names y first: `Y 0 X 3`.
 */
export function expectXFirst({ source, sample }: Task, start: number): void {
  const isRow = (line: Line): boolean => line.number >= start && hasText(line);
  // A letter that only some rows have is the name of a vertex.
  if (!sample.filter(isRow).every(namesOwnAxes)) return;
  for (const line of linesOf(source)) {
    if (isRow(line) && namesYFirst(line)) throw refusal(line, ROW_Y_FIRST);
  }
}

function namesOwnAxes(row: Line): boolean {
  const axes = axesNamedIn(row);
  return axes.includes("x") && axes.includes("y");
}

/** The last name counts too, since `Y: x 0 y 3` is a vertex called Y. */
function namesYFirst(row: Line): boolean {
  const axes = axesNamedIn(row);
  return axes.startsWith("y") && axes.endsWith("x");
}

function headersIn(lines: Line[], row: Candidate = PAIR): Header[] {
  const last = lines.findLast(hasText);
  const all = lines.flatMap((it) => readHeader(it, row, it === last) ?? []);
  if (row !== PAIR) return all;
  // Only what a table would follow counts, and it follows no doubtful comment.
  return all.filter(({ line, mayBeProse }) => !mayBeProse || !isComment(line));
}

/** The table's own header, or else a comment. No sure comment may deny it. */
function strongest(headers: Header[]): Header | undefined {
  const sure = headers.filter(({ mayBeProse }) => !mayBeProse);
  const own = sure.findLast(({ line }) => !isComment(line));
  const header = own ?? sure.at(-1);
  if (!header) return headers.at(-1);
  const comments = sure.filter(({ line }) => isComment(line));
  const other = comments.find((it) => isYFirst(it) !== isYFirst(header))?.line;
  if (!other) return header;
  const second = `line ${other.number} (${quote(other.written)})`;
  throw refusal(header.line, `and ${second} ${DISAGREE}`);
}

/** A header outranks all above it, and the table's own outranks any comment. */
function outranks(header: Header | undefined, line: Line): boolean {
  if (!header) return false;
  const isOwn = !isComment(header.line) && !header.mayBeProse;
  return line.number <= header.line.number || (isOwn && isComment(line));
}

/** What may be a sentence must not decide between two polygons. */
function expectOneReading(header: Header, row: Candidate): void {
  const { x, y } = firstNumbers(row);
  const differs = header.x !== x || header.y !== y;
  if (differs && y === row.numbers.at(-1)) throw refusal(header.line, PROSE);
}

/** With no header, x and y are the first numbers, after any row number. */
function firstNumbers({ numbers, isNumbered }: Candidate): Columns {
  const [x, y] = numbers.slice(isNumbered ? 1 : 0);
  return { x, y, index: isNumbered ? numbers[0] : undefined };
}

function isYFirst({ x, y }: Header): boolean {
  return y < x;
}

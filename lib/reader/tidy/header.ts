// Step 5: one line as a header, which has a name for each axis.

import { halfWidth } from "../../text/decode.ts";
import { isRelation, mentionsIn, simplified, UNIT, yToX } from "./axes.ts";
import { hasName, isNumeric, splitCells, widthOf } from "./cells.ts";
import { hasText, type Line } from "./lines.ts";
import { type Columns, firstNumbers, type Shape } from "./shape.ts";

export interface Header extends Columns {
  line: Line;
  /** How many columns it names. */
  width: number;
  /** Why it has a second reading, if it has. */
  doubt?: string;
}

/** The name of a column that tells an axis. */
interface Name {
  column: number;
  axis: string;
  /** Its letters and digits, without the unit: "posx" of `pos_x (m)`. */
  stem: string;
  /** What is left of it without the axis and the unit: "pos_". */
  rest: string;
  /** Whether it is just the letter or the word. */
  isPlain: boolean;
  isTorn: boolean;
}

/** What may come before the names: `# Columns:`. */
const LEAD = /^(\s*(#+|\/\/) ?)?( *columns:)?/i;
const BLANKS_BEFORE_UNIT = /(?<=\S) {1,9}(?=[(\[])/g;
/** `y: north` says something of y, and nothing of the order. */
const STATEMENT = /[:=]\s*\S/;
const PUNCTUATION = /[^\p{L}\p{N}]/gu;
/** `V1`, `Column 1` or `0`, as the first of the names. */
const FIRST_NUMBERED = /^(\p{L}[\p{L} _]*|)([01])$/u;

const TORN = "has a name whose word and letter tell different axes";
const ROW_NUMBERS = "names a column that may hold the row numbers";

/** Nothing, unless the line names x and y over two columns of numbers. */
export function readHeader(line: Line, rows: Shape): Header | undefined {
  const text = halfWidth(line.text || line.written).replace(LEAD, "");
  const { names, byBlanks } = splitNames(text, rows);
  if (hasText(line) && onlyNumbersColumns(names.filter(Boolean), rows)) {
    return { line, width: 0, ...firstNumbers(rows) };
  }
  const [x, y] = findAxes(names, simplified(text));
  if (!x || !y || yToX(text).some(isRelation)) return undefined;
  const areAlike = x.rest === y.rest &&
    !STATEMENT.test(names[y.column].replace(UNIT, ""));
  if (y.column < x.column && !areAlike) return undefined;
  // `# max x, min y` and `# x and y` may be sentences.
  const areParted = byBlanks && Math.abs(x.column - y.column) > 1;
  const isPlainList = x.isPlain && y.isPlain && !areParted;
  if (!hasText(line) && !isPlainList) return undefined;
  // A number may be a name, such as 2026, but in a short line it is left of a row.
  const width = widthOf(names);
  if (names.some(isNumeric) && width !== widthOf(rows.cells)) return undefined;

  const header = place({ line, width, x: x.column, y: y.column }, rows);
  if (!header) return undefined;
  if (x.isTorn || y.isTorn) return { ...header, doubt: TORN };
  if (!byBlanks) return header;
  // In `X coord Y coord`, the blanks part words, and not names.
  if (new Set(names).size < names.length) return undefined;
  // Blanks cannot show that the first column has no name.
  const namesIndex = Math.min(header.x, header.y) === firstNumbers(rows).index;
  if (namesIndex) return { ...header, doubt: ROW_NUMBERS };
  return width <= rows.cells.length ? header : undefined;
}

/** A header need not be split as its rows are. A unit stays with its name. */
function splitNames(
  text: string,
  rows: Shape,
): { names: string[]; byBlanks: boolean } {
  const joined = text.replace(BLANKS_BEFORE_UNIT, "")
    .replace(UNIT, (unit) => unit.replace(/[\s,;|]/g, "_"));
  const delimiter = [rows.delimiter, ";", "|", ",", "\t"]
    .find((each) => each !== " " && joined.includes(each));
  return { names: splitCells(joined, delimiter ?? " "), byBlanks: !delimiter };
}

/** `V1,V2`, or pandas' `,0,1` above row 0. With no such row, `0,1` may be a point. */
function onlyNumbersColumns(names: string[], rows: Shape): boolean {
  const [, stem, first] = FIRST_NUMBERED.exec(names[0]) ?? [];
  const mayBePoint = stem === "" && (rows.countsFrom !== 0 || first !== "0");
  if (names.length < 2 || mayBePoint) return false;
  return names.every((name, i) => name === `${stem}${Number(first) + i}`);
}

/** The one name of each axis. The bare letters win in `x,y,x_error`. */
function findAxes(names: string[], line: string): (Name | undefined)[] {
  const all = names.flatMap((name, i) => readName(name, i, line) ?? []);
  const bare = all.filter(({ stem, axis }) => stem === axis);
  const rivals = new Set(bare.map(({ axis }) => axis)).size === 2 ? bare : all;
  return ["x", "y"].map((axis) => {
    const found = rivals.filter((name) => name.axis === axis);
    return found.length === 1 ? found[0] : undefined;
  });
}

function readName(text: string, column: number, line: string): Name | void {
  const whole = simplified(text);
  const outside = whole.replace(UNIT, "");
  const own = mentionsIn(outside, line);
  const all = mentionsIn(whole, line);
  // A letter decides, and one in the unit only if there is no other: `Height (y)`.
  const letters = [own, all].map((some) => some.filter((it) => it.byLetter));
  const telling = [...letters, all].find((some) => some.length > 0) ?? [];
  const [axis, ...others] = new Set(telling.map((it) => it.axis));
  if (!axis || others.length > 0 || !hasName(text)) return;

  const stem = outside.replace(PUNCTUATION, "");
  const words = own.filter((it) => !it.byLetter).map(({ word }) => word);
  const rest = outside.replace(words[0] ?? "", "").replace(/[xy\s]/g, "");
  const isPlain = stem === axis || stem === words[0];
  const isTorn = all.some((it) => !it.byLetter && it.axis !== axis);
  return { column, axis, stem, rest, isPlain, isTorn };
}

/** Puts the names over the cells, so that x and y stand over numbers. */
function place(header: Header, rows: Shape): Header | undefined {
  const { line, x, y, width } = header;
  // R and pandas leave out the name of a first column of labels or row numbers.
  const index = isNumeric(rows.cells[0]) ? 0 : undefined;
  const shifted = { line, x: x + 1, y: y + 1, width: width + 1, index };
  const startsWithKey = index === undefined || rows.countsFrom !== undefined;
  const mayShift = startsWithKey && widthOf(rows.cells) === shifted.width;
  return (mayShift ? [shifted, header] : [header]).find((each) =>
    rows.numbers.includes(each.x) && rows.numbers.includes(each.y)
  );
}

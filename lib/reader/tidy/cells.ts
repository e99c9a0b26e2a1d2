// Stage 2: a line as cells, and what kind of thing a cell holds.

import { MAX_TEXT } from "../../text/limits.ts";

/** In the order in which they are tried. A space stands for any run of blanks. */
export const DELIMITERS = [";", "\t", "|", ",", " "] as const;

export type Delimiter = typeof DELIMITERS[number];

/** Past this a line is no row, and splitting it could exhaust the memory. */
const MAX_CELLS = 1000;

const QUOTED = /"([^"]*)"/g;
/** `| 1 | 2 |`, whose outer bars part nothing. */
const BORDERED = /^\s*\|(.*)\|\s*$/;
/** Any run of blanks but a single space. */
const BLANKS = /\s{2,}|[^\S ]/g;
/** All that parts numbers in a clean file. */
export const SEPARATORS = /[\s,;"]+/;
/** The separators that can leave a cell empty. */
export const CELL_BORDER = /[,;\t]/;
export const COMMA_IN_NUMBER = /\d,\d/;

/** `3`, `-.5` or `1e-3`. */
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** `1,234.5`, `1.234,5`, `1 234` or `1'234'567`. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([,. '’]\d{3})+([.,]\d+)?$/;

/** `.5` or `,5`, anywhere in a cell. */
const DECIMAL = /[.,]\d/;

/** `7`, `7.`, `7)`, `7:` or `7.0`. */
const ROW_NUMBER = /^(\d+)([.):]|\.0+)?$/;

/** What programs write in place of a number: `NaN`, `n/a`, `#REF!`. */
const MISSING = /^[-+]?(nan?|n\/a|null|none|nil|inf|infinity|#\S*[!?A])$/i;

/** A digit before any letter: `5x` or `(7`, but not `V1`. */
const DIGIT_FIRST = /^[^\p{L}\ufffd]*\p{Nd}/u;
/** `x=5` or `y:-2`. */
const NAMED_VALUE = /^[xy][=:][-+.\d]/i;
const DATE_OR_TIME = /\d[-/:]\d/;

/** A letter, or a byte of some older encoding. */
const LETTER = /[\p{L}\ufffd]/u;

/** A header need not be split as its rows are. */
export function delimiterOf(text: string, ofRows: Delimiter): Delimiter {
  const choices: Delimiter[] = [ofRows, ";", "|", ","];
  return choices.find((each) => each !== " " && text.includes(each)) ?? " ";
}

/** The cells, trimmed and without quotes. A delimiter within quotes stays. */
export function splitCells(text: string, delimiter: Delimiter): string[] {
  const row = text.slice(0, MAX_TEXT);
  if (!row.includes('"')) return split(row, delimiter);
  // Between blanks, an empty cell needs a stand-in too.
  const hide = (_: string, cell: string): string =>
    cell === "" && delimiter === " " ? "\0" : cell.replaceAll(delimiter, "\0");
  const hidden = row.replace(QUOTED, hide);
  return split(hidden, delimiter).map((cell) =>
    cell.replaceAll("\0", delimiter).trim()
  );
}

function split(row: string, delimiter: Delimiter): string[] {
  if (delimiter === " ") return splitAt(row.trim().replace(BLANKS, " "), " ");
  if (delimiter === "|") return splitAt(row.replace(BORDERED, "$1"), "|");
  return splitAt(row, delimiter);
}

/** On a million short rows, this takes a fraction of the time of `split`. */
function splitAt(row: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  while (start <= row.length && cells.length < MAX_CELLS) {
    const found = row.indexOf(delimiter, start);
    const end = found < 0 ? row.length : found;
    cells.push(row.slice(start, end).trim());
    start = end + 1;
  }
  return cells;
}

/** The first words and numbers of a text, split at every kind of separator. */
export function tokens(text: string): string[] {
  return text.slice(0, MAX_TEXT).split(SEPARATORS, MAX_CELLS).filter(Boolean);
}

/** Whether it is a number as the point reader takes it. */
export function isNumber(cell: string): boolean {
  return NUMBER.test(cell);
}

export function hasDecimal(cell: string): boolean {
  return DECIMAL.test(cell);
}

export function hasDecimalComma(cell: string): boolean {
  return cell.includes(",") && isNumber(cell.replace(",", "."));
}

export function isGrouped(cell: string): boolean {
  return GROUPED.test(cell);
}

/** Whether it is meant as a number, even in a spelling that we will refuse. */
export function isNumeric(cell: string = ""): boolean {
  return isNumber(cell) || hasDecimalComma(cell) || isGrouped(cell) ||
    ROW_NUMBER.test(cell);
}

/** The value of a cell that numbers a row, or NaN. */
export function rowNumber(cell: string = ""): number {
  return Number(ROW_NUMBER.exec(cell)?.[1]);
}

/** The columns that hold numbers, counted from 0. */
export function numberColumns(cells: string[]): number[] {
  return [...cells.keys()].filter((column) => isNumeric(cells[column]));
}

/** Whether the text holds numbers and nothing else. */
export function isAllNumbers(text: string): boolean {
  const all = tokens(text);
  return all.length > 0 && all.every(isNumber);
}

export function isLoneNumber(text: string): boolean {
  return tokens(text).length === 1 && isAllNumbers(text);
}

export function isMissing(word: string): boolean {
  return MISSING.test(word);
}

/** Whether a word is a number, a damaged one, or the mark of a missing one. */
export function isValue(word: string): boolean {
  if (isMissing(word) || NAMED_VALUE.test(word)) return true;
  return DIGIT_FIRST.test(word) && !DATE_OR_TIME.test(word);
}

export function isName(word: string): boolean {
  return LETTER.test(word) && !isValue(word);
}

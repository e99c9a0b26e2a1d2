// Step 2: a line as cells, and what kind of thing a cell holds.

import { MAX_TEXT } from "../../text/limits.ts";

/** In the order in which they are tried. A space stands for any run of blanks. */
export const DELIMITERS = [";", "\t", "|", ",", " "];

/** Past this a line is no row, and splitting it could exhaust the memory. */
const MAX_CELLS = 1000;

const QUOTED = /"([^"]*)"/g;
/** `| 1 | 2 |`, whose outer bars part nothing. */
const BORDERED = /^\s*\|(.*)\|\s*$/;
/** All that parts numbers in a clean file. */
const SEPARATORS = /[\s,;"]+/;
/** `.5` or `,5`, anywhere in a cell. */
export const DECIMAL = /[.,]\d/;

/** `3`, `-.5` or `1e-3`, as the point reader takes them. */
export const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** `1,234.5`, `1.234,5`, `1 234` or `1'234'567`. */
export const GROUPED = /^[+-]?[1-9]\d{0,2}([,. '’]\d{3})+([.,]\d+)?$/;
/** `7`, `7.`, `7)`, `7:` or `7.0`. */
const ROW_NUMBER = /^(\d+)([.):]|\.0+)?$/;
/** What programs write in place of a number: `NaN`, `n/a`, `#REF!`. */
export const MISSING =
  /^[-+]?(nan?|n\/a|null|none|nil|inf(inity)?|#\S*[!?A])$/i;
/** `5x`, `(7` or `x=5`, but not `V1`. */
const DAMAGED_NUMBER = /^([^\p{L}\ufffd]*|[xy][=:][-+.]?)\p{Nd}/iu;
const DATE_OR_TIME = /\d[-/:]\d/;
/** A letter, or a byte of some older encoding. */
const LETTER = /[\p{L}\ufffd]/u;

/** The cells, trimmed and without quotes. A delimiter within quotes stays. */
export function splitCells(text: string, delimiter: string): string[] {
  const row = text.slice(0, MAX_TEXT);
  if (!row.includes('"')) return split(row, delimiter);
  // The first NUL keeps an empty cell, which blanks could not show.
  const hide = (_: string, cell: string): string =>
    `\0${cell.replaceAll(delimiter, "\x01")}`;
  return split(row.replace(QUOTED, hide), delimiter).map((cell) =>
    cell.replaceAll("\0", "").replaceAll("\x01", delimiter).trim()
  );
}

function split(row: string, delimiter: string): string[] {
  if (delimiter === " ") return row.trim().split(/\s+/, MAX_CELLS);
  const inner = delimiter === "|" ? row.replace(BORDERED, "$1") : row;
  // On a million short rows, this takes a fraction of the time of `split`.
  const cells: string[] = [];
  for (let start = 0; start <= inner.length && cells.length < MAX_CELLS;) {
    const found = inner.indexOf(delimiter, start);
    const end = found < 0 ? inner.length : found;
    cells.push(inner.slice(start, end).trim());
    start = end + 1;
  }
  return cells;
}

/** How many cells there are, up to the last that is filled. */
export function widthOf(cells: string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** The first words and numbers of a text, split at every kind of separator. */
export function tokens(text: string): string[] {
  return text.slice(0, MAX_TEXT).split(SEPARATORS, MAX_CELLS).filter(Boolean);
}

/** Whether the text holds numbers and nothing else. */
export function isAllNumbers(text: string): boolean {
  const all = tokens(text);
  return all.length > 0 && all.every((token) => NUMBER.test(token));
}

/** Whether it is meant as a number, even in a spelling that we will refuse. */
export function isNumeric(cell: string = ""): boolean {
  return isAllNumbers(cell) || GROUPED.test(cell) || ROW_NUMBER.test(cell);
}

/** The value of a cell that numbers a row, or NaN. */
export function rowNumber(cell: string = ""): number {
  return Number(ROW_NUMBER.exec(cell)?.[1]);
}

/** Whether a word is a number, a damaged one, or the mark of a missing one. */
export function isValue(word: string): boolean {
  if (MISSING.test(word)) return true;
  return DAMAGED_NUMBER.test(word) && !DATE_OR_TIME.test(word);
}

export function hasName(cell: string): boolean {
  return tokens(cell).some((word) => LETTER.test(word) && !isValue(word));
}

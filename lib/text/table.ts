// Tables whose first column is a name and whose last is a message. `screen` is
// the terminal's width, or Infinity in a pipe, where a row is one whole line.

/** How stdout shows a table. */
export interface Display {
  colour: boolean;
  /** The terminal's width, or Infinity. */
  screen: number;
}

const PRINTABLE_ASCII = /^[ -~]*$/;
const COLOUR_CODE = /\p{Cc}\[\d+m/gu;
const ACCENT = /\p{M}/gu;
/** East Asian characters and emoji, which take two columns. */
const WIDE =
  /[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;

const GAP = "  ";
/** In a pipe, a longer name does not widen its column. */
const LONGEST_NAME = 80;
/** However narrow the screen, the last cell gets this many columns. */
const LEAST_ROOM = 20;

/**
 * The widths for `tableRow`. The names get what they need, as far as that
 * leaves room on the screen for the `middle` columns and the `last`.
 */
export function columnWidths(
  names: string[],
  middle: number[],
  screen: number,
  last: number = LEAST_ROOM,
): number[] {
  const rest = [...middle, last]
    .reduce((sum, each) => sum + GAP.length + Math.abs(each), 0);
  const room = screen < Infinity ? screen - 1 - rest : LONGEST_NAME;
  return [-widest(names.filter((name) => width(name) <= room)), ...middle];
}

/**
 * One row. `cells` has a cell for each width, then a message, and then perhaps
 * a short form of the message. A negative width aligns left. With the widths
 * [-5, 3], the cells ["a.in", "7", "its path is too long", "too long"] give:
 *
 *     a.in     7  its path is too long
 *
 * If the message does not fit the screen, the short form is shown. What is still
 * too long is cut. On a terminal, a long name gets a line of its own.
 */
export function tableRow(
  cells: string[],
  widths: number[],
  screen: number,
): string {
  const [name] = cells;
  const isOverlong = width(name) > Math.abs(widths[0]);
  if (isOverlong && screen < Infinity) {
    return `${name}\n${tableRow(cells.with(0, ""), widths, screen)}`;
  }
  const start = widths.map((each, i) => pad(cells[i], each) + GAP).join("");
  const room = Math.max(screen - width(start), LEAST_ROOM);
  const [message = "", shorter = message] = cells.slice(widths.length);
  const last = width(message) < room ? message : cut(shorter, room);
  return `${(start + last).trimEnd()}\n`;
}

/** A message below its row, in lines that fit the screen. */
export function indented(message: string, screen: number): string {
  return wrapped(message, screen, GAP);
}

/** Lines are broken between words, and within a word that no line could hold. */
export function wrapped(
  text: string,
  screen: number,
  indent: string = "",
): string {
  const room = Math.max(screen - indent.length, LEAST_ROOM);
  const lines: string[] = [];
  for (const word of text.split(" ").flatMap((each) => inPieces(each, room))) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && width(longer) < room;
    if (fits) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => `${indent}${line}\n`).join("");
}

function inPieces(word: string, room: number): string[] {
  if (width(word) < room) return [word];
  const first = startOf(word, room);
  return [first, ...inPieces(word.slice(first.length), room)];
}

/** The terminal columns that the widest of the cells takes. */
export function widest(cells: string[]): number {
  return cells.reduce((most, cell) => Math.max(most, width(cell)), 0);
}

function pad(cell: string, room: number): string {
  const gap = " ".repeat(Math.max(0, Math.abs(room) - width(cell)));
  return room < 0 ? cell + gap : gap + cell;
}

function cut(text: string, room: number): string {
  return width(text) < room ? text : `${startOf(text, room - 1)}…`;
}

/** The last column stays free: some terminals wrap as soon as it is filled. */
function startOf(text: string, room: number): string {
  let kept = "";
  for (const character of text) {
    if (width(kept + character) >= room) break;
    kept += character;
  }
  return kept;
}

function width(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  const visible = text.replace(COLOUR_CODE, "").replace(ACCENT, "");
  return [...visible.replace(WIDE, "  ")].length;
}

import { MAX_BYTES, TOO_LARGE } from "./limits.ts";
import { InputError } from "./message.ts";
import { BYTE, isBlank } from "./scanner.ts";

/** Non-breaking, thin, ideographic and zero-width spaces, and the BOM. */
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u205f\u3000\ufeff]/g;
const ODD_LINE_BREAK = /[\u0085\u2028\u2029]/g;
const ODD_MINUS = /[\u2212\uff0d]/g;
const FULL_WIDTH_COMMA = /\uff0c/g;
const FULL_WIDTH_MARKS = [..."（）［］｛｝；：＝"];

/** Of an .xlsx, and of an .ods. */
const WORKBOOK_PART = /xl\/workbook|opendocument\.spreadsheet/;

const PIECE = 1 << 16;

/**
 * The input as UTF-8, with no BOM or final Ctrl-Z, and with typographic
 * spaces, commas and minus signs made ASCII. Plain ASCII is not copied.
 */
export function normalize(input: string | Uint8Array): Uint8Array {
  if (input.length > MAX_BYTES) throw new InputError(TOO_LARGE);
  const bytes = typeof input === "string" ? simplify(input) : transcode(input);
  let end = bytes.length;
  while (end > 0 && isPadding(bytes[end - 1])) end--;
  return bytes.subarray(0, end);
}

function transcode(bytes: Uint8Array): Uint8Array {
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") {
    return simplify(new TextDecoder(encoding).decode(bytes));
  }
  // Binary data is slow to decode, and the scanner will name it anyway.
  if (isBinary(bytes)) return bytes;
  if (isOneByteEach(bytes)) return bytes;
  return simplify(new TextDecoder().decode(bytes));
}

/** Decodes piece by piece, so that a large plain file is not held twice. */
function isOneByteEach(bytes: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; i += PIECE) {
    // The pieces overlap, so each character is whole in one of them.
    const piece = bytes.subarray(i, i + PIECE + 3);
    if (new TextDecoder().decode(piece).length < piece.length) return false;
  }
  return true;
}

/** Whether there is a zero byte near the start, as in no UTF-8 text. */
export function isBinary(bytes: Uint8Array): boolean {
  return bytes.subarray(0, 4096).includes(0);
}

/** Throws for a spreadsheet's own file: a zip that lists a workbook's parts. */
export function expectNoWorkbook(bytes: Uint8Array): void {
  if (!isBinary(bytes)) return;
  const [start, end] = [bytes.subarray(0, PIECE), bytes.subarray(-PIECE)]
    .map((piece) => new TextDecoder().decode(piece));
  if (!start.startsWith("PK") || !WORKBOOK_PART.test(start + end)) return;
  throw new InputError(
    "found a spreadsheet's workbook (.xlsx or .ods); save the sheet as CSV",
  );
}

function isPadding(byte: number): boolean {
  return byte === BYTE.ctrlZ || isBlank(byte);
}

/** UTF-16 shows in a BOM, or in the zero halves of two ASCII characters. */
export function encodingOf([a, b, c, d]: Uint8Array): string {
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a > 0 && b === 0 && c > 0 && d === 0) return "utf-16le";
  if (a === 0 && b > 0 && c === 0 && d > 0) return "utf-16be";
  return "utf-8";
}

function simplify(text: string): Uint8Array {
  const simple = inPieces(text, (piece) =>
    piece.replace(ODD_SPACE, " ")
      .replace(ODD_LINE_BREAK, "\n")
      .replace(ODD_MINUS, "-")
      .replace(FULL_WIDTH_COMMA, ","));
  return new TextEncoder().encode(simple);
}

/** The text with the brackets and signs of a Chinese keyboard made ASCII. */
export function halfWidth(text: string): string {
  for (const mark of FULL_WIDTH_MARKS.filter((each) => text.includes(each))) {
    const narrow = mark.normalize("NFKC");
    text = inPieces(text, (piece) => piece.split(mark).join(narrow));
  }
  return text;
}

/** Changes a text piece by piece: one replace with 100 million matches would crash V8. */
function inPieces(
  text: string,
  change: (piece: string) => string,
): string {
  const pieces: string[] = [];
  for (let i = 0; i < text.length; i += PIECE) {
    pieces.push(change(text.slice(i, i + PIECE)));
  }
  return pieces.join("");
}

/** The same lines, each ending in LF alone. */
export function withLineFeeds(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(BYTE.cr)) return bytes;
  const unix = new Uint8Array(bytes.length);
  let size = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] !== BYTE.cr) unix[size++] = bytes[i];
    else if (bytes[i + 1] !== BYTE.lf) unix[size++] = BYTE.lf;
  }
  return unix.subarray(0, size);
}

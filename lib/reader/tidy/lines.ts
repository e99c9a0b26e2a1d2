// Step 1: the text as lines, with their comments set aside.

import { MAX_LINES, MAX_TEXT, MAX_TOKEN } from "../../text/limits.ts";
import { type InputError, lineError, quote } from "../../text/message.ts";
import { BYTE } from "../../text/scanner.ts";
import { whyNotNumber } from "../number_scanner.ts";

export interface Line {
  /** Counted from 1. */
  number: number;
  written: string;
  /** What is left without a comment. Empty if the line is only comment or markup. */
  text: string;
}

/** About this many bytes are decoded at a time, so the file is never held twice. */
const PIECE = 1 << 16;

/** `# note` or `// note`. The blank matters: `#N/A` is a damaged cell. */
const COMMENT = /(^|\s)(#+(?= |$)|\/\/).*/;
/** A code fence, Excel's `sep=;`, or a ruled line such as `|---|---|`. */
const MARKUP = /^\s*(```|~~~|"?sep=)|^[\s|:]*---[-|: ]*$/;
/** Either of those needs one of these, and most files have none. */
const MAY_BE_MARKED = /[#/`~=]|---/;
/** Anything but separators. */
const CONTENT = /[^\s,;"]/;
const ENDLESS_NUMBER = new RegExp(`(?<!\\d)\\d{${MAX_TOKEN + 1}}`);

const TOO_MANY = `too many lines; the limit is ${MAX_LINES}`;
const TOO_LONG = `is over the limit of ${MAX_TEXT} characters for text`;

/** The lines that are not blank, from line `from` on. They must end in LF alone. */
export function* linesOf(bytes: Uint8Array, from: number): Generator<Line> {
  let number = 0;
  for (let start = 0; start < bytes.length;) {
    const lineBreak = bytes.indexOf(BYTE.lf, start + PIECE);
    const end = lineBreak < 0 ? bytes.length : lineBreak;
    const piece = new TextDecoder().decode(bytes.subarray(start, end));
    const isPlain = !MAY_BE_MARKED.test(piece);
    for (const written of piece.split("\n")) {
      if (++number > MAX_LINES) throw lineError(number, TOO_MANY);
      if (number < from || !CONTENT.test(written)) continue;
      expectNumbersIfLong(written, number);
      const text = isPlain ? written : withoutComment(written);
      yield { number, written, text };
    }
    start = end + 1;
  }
}

/** Only a line of many points may be long, so it must have numbers all along. */
function expectNumbersIfLong(line: string, number: number): void {
  for (let end = MAX_TEXT; end < line.length; end += MAX_TEXT) {
    const part = line.slice(end - MAX_TEXT, end);
    const endless = ENDLESS_NUMBER.exec(part);
    if (endless) throw lineError(number, whyNotNumber(endless[0]));
    if (!/\d/.test(part)) throw lineError(number, `${quote(part)} ${TOO_LONG}`);
  }
}

function withoutComment(written: string): string {
  if (MARKUP.test(written)) return "";
  const text = written.replace(COMMENT, "");
  return CONTENT.test(text) ? text : "";
}

/** Whether the line has more than a comment. */
export function hasText(line: Line): boolean {
  return line.text !== "";
}

/** A refusal that quotes the line, and goes on with `fault`. */
export function refusal({ number, written }: Line, fault: string): InputError {
  return lineError(number, `${quote(written)} ${fault}`);
}

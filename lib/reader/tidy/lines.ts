// Stage 1: the text as lines, with their comments set aside.

import { MAX_TEXT, MAX_VERTICES } from "../../text/limits.ts";
import { type InputError, lineError, quote } from "../../text/message.ts";

export interface Line {
  /** Counted from 1. */
  number: number;
  /** Where it starts in the whole text. */
  start: number;
  written: string;
  /** What is left without a comment. Empty if the line is only comment or markup. */
  text: string;
}

/** Room for the largest polygon as indented JSON, at four lines a point. */
const MAX_LINES = 5 * MAX_VERTICES;

/** `# note` or `// note`. The blank matters: `#N/A` is a damaged cell. */
const COMMENT = /(^|\s)(#+(?= |$)|\/\/).*/;

export const COMMENT_MARK = /^\s*(#+|\/\/) ?/;

/** A code fence, Excel's `sep=;`, or a ruled line such as `|---|---|`. */
const MARKUP = /^\s*(```|~~~|"?sep=)|^[\s|:]*---[-|: ]*$/;

/** Either of those needs one of these, and most lines have none. */
const MAY_BE_MARKED = /[#/`~=]|---/;

const DIGIT = /\d/;

/** Anything but separators. */
const CONTENT = /[^\s,;"]/;

/** The lines that are not blank, from the top or from the line `first`. */
export function* linesOf(
  source: string,
  first: Pick<Line, "number" | "start"> = { number: 1, start: 0 },
): Generator<Line> {
  let { number, start } = first;
  for (; start < source.length; number++) {
    if (number === MAX_LINES) throw lineError(number, "too many lines");
    const lineBreak = source.indexOf("\n", start);
    const end = lineBreak < 0 ? source.length : lineBreak;
    const written = source.slice(start, end);
    if (CONTENT.test(written)) {
      if (written.length > MAX_TEXT) expectNumbers(written, number);
      yield { number, start, written, text: withoutComment(written) };
    }
    start = end + 1;
  }
}

/** A long line must have numbers all along. Any other is text, and too long. */
function expectNumbers(line: string, number: number): void {
  for (let end = MAX_TEXT; end < line.length; end += MAX_TEXT) {
    const stretch = line.slice(end - MAX_TEXT, end);
    if (DIGIT.test(stretch)) continue;
    throw lineError(
      number,
      `${quote(stretch)} is over the limit of ${MAX_TEXT} characters for a ` +
        "line of text",
    );
  }
}

function withoutComment(written: string): string {
  if (!MAY_BE_MARKED.test(written)) return written;
  if (MARKUP.test(written)) return "";
  const text = written.replace(COMMENT, "");
  return CONTENT.test(text) ? text : "";
}

/** A refusal that quotes the line, and goes on with `fault`. */
export function refusal({ number, written }: Line, fault: string): InputError {
  return lineError(number, `${quote(written)} ${fault}`);
}

/** Whether the line has more than a comment. */
export function hasText(line: Line): boolean {
  return line.text !== "";
}

export function isComment({ written }: Line): boolean {
  return COMMENT_MARK.test(written);
}

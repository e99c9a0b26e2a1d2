// What a refused file seems to be, where that says more than its first fault.

import { type InputError, lineError, quote } from "../../text/message.ts";
import { SEPARATORS } from "./cells.ts";
import { hasText, type Line, linesOf, refusal } from "./lines.ts";

/** `Output: ` or `输出 #1：`, before the numbers on their line. */
const HEADING = /^[^:：]{1,40}[:：]|^\D{1,40}/;

/** Room for a heading, a code fence and a "Copy" button above the answer. */
const MOST_LINES = 8;

/** `{"x": 0`, in JSON or as Python prints it. The brace may be lines above. */
const KEY_AND_NUMBER = /["'][^"']{1,40}["']\s*:\s*"?-?\d/;
/** `Vertex 1: 0, 0`, `A:0,0` or `1. 0, 0`: a comma parts only the pair. */
const LABEL_THEN_PAIR =
  /^ *(\p{L}[^,;]{0,40}|\d+[.):])(:? [-+.\d]+, |: ?[-+.\d]+,)[-+.\d]+\s*$/u;

/** Whether the text lists each of n vertices once. */
export function looksLikeAnswer(text: string, n: number): boolean {
  if (n < 3) return false;
  const listed = text.split(SEPARATORS, n + 2).filter(Boolean).map(Number);
  const vertices = listed.filter((v) =>
    Number.isInteger(v) && v >= 1 && v <= n
  );
  return listed.length === n && new Set(vertices).size === n;
}

/** A pasted sample: `line`, or one just below it, is a path through n points. */
export function blameAnswer(
  source: string,
  line: Pick<Line, "number" | "start" | "text">,
  n: number,
): InputError | undefined {
  for (const below of linesOf(source, line)) {
    if (below.number > line.number + MOST_LINES) break;
    if (!looksLikeAnswer(below.text.replace(HEADING, ""), n)) continue;
    return lineError(
      line.number,
      `${quote(line.text)} is no point; an answer seems to follow the ` +
        "points: remove the answer, from this line on",
    );
  }
}

export function blameJsonObjects(sample: Line[]): InputError | undefined {
  const brace = sample.findIndex(({ text }) => text.includes("{"));
  const fromBrace = brace < 0 ? [] : sample.slice(brace);
  const line = fromBrace.find(({ text }) => KEY_AND_NUMBER.test(text));
  if (!line) return undefined;
  return lineError(
    line.number,
    'points as JSON objects, such as {"x": 0, "y": 0}, are not read; write ' +
      "a list of pairs, such as [[0, 0], [3, 0], [1, 1]]",
  );
}

export function blameLabels(sample: Line[]): InputError | undefined {
  const lines = sample.filter(({ text }) => LABEL_THEN_PAIR.test(text));
  if (2 * lines.length <= sample.filter(hasText).length) return undefined;
  const advice = "put one after every label, or remove the labels";
  return refusal(lines[0], `has no comma after its label; ${advice}`);
}

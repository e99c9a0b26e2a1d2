// A sample copied from the statement often brings its output along.

import { type InputError, lineError, quote } from "../../text/message.ts";
import { SEPARATORS } from "./cells.ts";
import { type Line, linesOf } from "./lines.ts";

/** `Output: ` or `输出 #1：`, before the numbers on their line. */
const HEADING = /^[^:：]{1,40}[:：]|^\D{1,40}/;

/** Room for a heading, a code fence and a "Copy" button above the answer. */
const MOST_LINES = 8;

/** Whether the text lists each of n vertices once. */
export function isAnswer(text: string, n: number): boolean {
  if (n < 3) return false;
  const listed = text.split(SEPARATORS, n + 2).filter(Boolean).map(Number);
  const vertices = listed.filter((v) =>
    Number.isInteger(v) && v >= 1 && v <= n
  );
  return listed.length === n && new Set(vertices).size === n;
}

/** A refusal of `line`, if it or one just below it is a path through n points. */
export function blameAnswer(
  source: string,
  line: Pick<Line, "number" | "start" | "text">,
  n: number,
): InputError | undefined {
  for (const below of linesOf(source, line)) {
    if (below.number > line.number + MOST_LINES) break;
    if (!isAnswer(below.text.replace(HEADING, ""), n)) continue;
    return lineError(
      line.number,
      `${quote(line.text)} is no point; an answer seems to follow the ` +
        "points: remove the answer, from this line on",
    );
  }
}

// Step 8, for pairs in brackets: `A(1, 2)`, or a list such as `[[1, 2], [3, 4]]`.

import { halfWidth } from "../../text/decode.ts";
import { MAX_NESTING, MAX_TEXT } from "../../text/limits.ts";
import { lineError, quote } from "../../text/message.ts";
import type { FairCopy } from "./fair_copy.ts";
import type { Line } from "./lines.ts";
import { shapeOf } from "./shape.ts";
import type { Top } from "./top.ts";

const VALUE = /([-+.\d][-+.\deE]*)/.source;
const GAP = /(?:\s*[,;]\s*|\s+)/.source;
/** `(1, 2)`, `[1 2]` or `{1; 2}`, on one line or several. */
const PAIR = RegExp(`([(\\[{])\\s*${VALUE}${GAP}${VALUE}\\s*([)\\]}])`, "g");
/** `A`, `P1 =`, `top left:` or `Point 1:`. */
const LABEL = /(?:\p{L}[\p{L}\d_'.]{0,99} +){0,9}\p{L}[\p{L}\d_']*(?: \d+)?/u;
/** A pair, after any separators, and a label or a row number such as `1.` on its line. */
const ITEM = RegExp(
  String
    .raw`[\s,;"、]*(?:${LABEL.source}[ \t:=,;"]*|(\d+)[.):]?[ \t,;"]*)?${PAIR.source}`,
  "uy",
);
const BRACKETS = ["()", "[]", "{}"];
/** What may follow the last pair, besides the closing brackets. */
const TAIL = /[\s,;."。、]+|dtype=[\w.]+/g;

const TOO_DEEP = `brackets nest past the limit of ${MAX_NESTING}`;
const UNCLOSED = "the list is not closed; is part of it missing?";
const NUMPY = ", as where NumPy leaves rows out; save the array with savetxt";
const TWO_A_LINE = "found several pairs of brackets; write a point a line, " +
  "and negative numbers with a minus sign";

/** The lines before the first pair, if the sample has more pairs than rows without. */
export function leadOfPairs(sample: Line[]): Line[] | undefined {
  const text = joined(sample, MAX_TEXT);
  const rows = text.replace(PAIR, "pair").split("\n").filter(shapeOf);
  if ((text.match(PAIR)?.length ?? 0) <= rows.length) return undefined;
  const lead = text.slice(0, endOfLead(text)).split("\n");
  const above = sample.filter(({ number }) => number < lead.length);
  const start = lead.at(-1)!;
  return [...above, { number: lead.length, written: start, text: start }];
}

/** The texts, with every line in its place, and none longer than `most`. */
function joined(lines: Iterable<Line>, most?: number): string {
  const pieces: string[] = [];
  let last = 1;
  for (const { number, text } of lines) {
    pieces.push("\n".repeat(number - last) + text.slice(0, most));
    last = number;
  }
  return halfWidth(pieces.join(""));
}

/** The first pair's label goes back to the list's bracket, or the line's start. */
function endOfLead(text: string): number {
  const before = text.slice(0, text.search(PAIR));
  return 1 + Math.max(...[..."\n([{"].map((mark) => before.lastIndexOf(mark)));
}

/** `lines` start at the last line of the `lead`. */
export function copyPairs(
  lines: Iterable<Line>,
  lead: Line[],
  top: Top,
  copy: FairCopy,
): void {
  const text = joined(lines);
  const isYFirst = top.columns.y < top.columns.x;
  const lineOfEach: number[] = [];
  let line = lead.at(-1)!.number;
  let at = ITEM.lastIndex = endOfLead(text);
  let base: number | undefined;
  for (let match; (match = ITEM.exec(text)); at = ITEM.lastIndex) {
    const [item, row, open, a, b, close] = match;
    base ??= row === "0" ? 0 : 1;
    const isMisnumbered = row && Number(row) !== base + lineOfEach.length;
    if (isMisnumbered || !BRACKETS.includes(open + close)) break;
    line += count(item, /\n/g);
    copy.put(line, isYFirst ? `${b} ${a}` : `${a} ${b}`);
    lineOfEach.push(line);
  }
  const depth = Math.max(depthOf(joined(lead)), 0);
  expectEnd(text.slice(at, at + MAX_TEXT), depth, line);
  // `(0,5);(0,25)` on each line is how a spreadsheet writes -0.5 and -0.25.
  const shared = lineOfEach.find((each, i) => each === lineOfEach[i + 1]);
  const isOneLine = lineOfEach[0] === line;
  if (depth === 0 && shared && !isOneLine) throw lineError(shared, TWO_A_LINE);
}

/** After the last pair, on `line`, only the list's `depth` brackets may follow. */
function expectEnd(tail: string, depth: number, line: number): void {
  const closed = -depthOf(tail);
  if (Math.max(depth, closed) > MAX_NESTING) throw lineError(line, TOO_DEEP);
  const isOnlyClosers = tail.length < MAX_TEXT &&
    tail.replace(TAIL, "").length === closed;
  if (isOnlyClosers && closed === depth) return;
  if (isOnlyClosers && closed < depth) throw lineError(line, UNCLOSED);
  const [, gap, found] = /^([\s,;"、]*)(.*)/.exec(tail)!;
  const hint = found.startsWith("...") ? NUMPY : "";
  const message = `expected a pair such as (1, 2), found ${quote(found)}`;
  throw lineError(line + count(gap, /\n/g), message + hint);
}

function depthOf(text: string): number {
  return count(text, /[(\[{]/g) - count(text, /[)\]}]/g);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

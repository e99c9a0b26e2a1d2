// Points as people type and print them: `A(1, 2)`, or a list such as
// `[[1, 2], [3, 4]]`. The pairs are found first, and then all that lies before,
// between and after them must be harmless.

import { halfWidth } from "../../text/decode.ts";
import { MAX_NESTING, MAX_TEXT } from "../../text/limits.ts";
import { type InputError, lineError, quote } from "../../text/message.ts";
import { expectXFirst, settleAxes } from "./axes.ts";
import { blameAnswer } from "./blame.ts";
import { hasDecimal, isLoneNumber, isNumber } from "./cells.ts";
import type { FairCopy, Task } from "./fair_copy.ts";
import { hasText, type Line, linesOf, refusal } from "./lines.ts";
import { namesOtherColumns } from "./names.ts";
import { candidatesIn } from "./sample.ts";
import { DAMAGED, expectNoPoint, holdsPair, isMostlyValues } from "./titles.ts";

/** `(1, 2)`, `[1 2]` or `{1; 2}`, on one line or several. */
const PAIR =
  /([(\[{])\s*([-+.\d][-+.\deE]*)(?:\s*[,;]\s*|\s+)([-+.\d][-+.\deE]*)\s*([)\]}])/g;
const CLOSER_OF: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const BRACKET_OR_BREAK = /[()\[\]{}\n]/g;
const CLOSER = /[)\]}]/;
const OPENS_LIST = /[(\[{]\s*$/;

const LEADING_SEPARATORS = /^[\s,;"、]+/;
/** `A`, `P1 =`, `top left:` or `Point 1:`, before a pair on its line. */
const LABEL = /^(\p{L}[\p{L}\d_'.]* +)*\p{L}[\p{L}\d_']*( \d+)?[ \t:=,;"]*$/u;
/** `1`, `1.` or `1)`, likewise. */
const ROW_NUMBER = /^(\d+)[.):]?[ \t,;"]*$/;
/** What may follow the last pair, besides the closing brackets. */
const TAIL = /[\s,;."。]+|dtype=[\w.]+/g;
const AXES_IN_BRACKETS = /\((x, ?y|x|y)\)/gi;

const LONGEST_LABEL = 1000;

/** Whether the top of the file has more pairs in brackets than rows without. */
export function isBracketed(sample: Line[]): boolean {
  const texts = sample.map(({ text }) => text.slice(0, MAX_TEXT));
  const top = halfWidth(texts.join("\n"));
  const pairs = top.match(PAIR)?.length ?? 0;
  if (pairs === 0) return false;
  const rest = [...linesOf(top.replace(PAIR, "pair"))];
  return pairs > candidatesIn(rest).length;
}

export function copyBracketed(task: Task): void {
  const { source, sample, copy } = task;
  const text = halfWidth(withoutComments(source, copy));
  const lead = text.slice(0, startOfLabel(text, text.search(PAIR)));
  copyLead(lead, copy);
  const cursor = new Cursor(text, lead.length);
  const lineOfEach = copyPairs(cursor, copy);
  const above = sample.filter(({ number }) => number < lineOfEach[0]);
  const { header } = settleAxes(above);
  if (above.some(namesOtherColumns)) copy.note("took each pair as x, then y");

  const stillOpen = depthAtEnd(lead);
  expectEnd(cursor, stillOpen, lineOfEach.length);
  const isList = stillOpen > 0;
  if (!isList) refuseTwoALine(lineOfEach);
  const isPairALine = lineOfEach[1] > lineOfEach[0];
  if (isPairALine && !header) expectXFirst(task, lineOfEach[0]);
}

/** How many more brackets are opened than closed. Throws past the limit. */
function depthAtEnd(text: string, line: number = 1): number {
  let depth = 0;
  for (const [mark] of text.matchAll(BRACKET_OR_BREAK)) {
    if (mark === "\n") line++;
    else depth += mark in CLOSER_OF ? 1 : -1;
    if (Math.abs(depth) <= MAX_NESTING) continue;
    throw lineError(line, `brackets nest past the limit of ${MAX_NESTING}`);
  }
  return depth;
}

/** Takes every pair with its label. Returns the line that each is on. */
function copyPairs(cursor: Cursor, copy: FairCopy): number[] {
  const lines: number[] = [];
  let base: number | undefined;
  for (const match of cursor.text.matchAll(PAIR)) {
    const label = cursor.readUpTo(match.index);
    const rowNumber = Number(ROW_NUMBER.exec(label)?.[1]);
    base ??= rowNumber === 0 ? 0 : 1;
    const isNumbered = rowNumber === base + lines.length;
    if (!isNumbered && !isLabel(label)) throw cursor.notPair();

    const [pair, open, x, y, close] = match;
    cursor.readUpTo(match.index + pair.length);
    if (CLOSER_OF[open] !== close) throw cursor.notPair();
    if (!isNumber(x) || !isNumber(y)) throw cursor.notPair();
    copy.put(cursor.line, `${x} ${y}`);
    lines.push(cursor.line);
  }
  return lines;
}

/** Steps through a text, and knows the line of what it read last. */
class Cursor {
  line = 1;
  private last = "";
  private counted = 0;

  constructor(readonly text: string, private at: number) {}

  /** The text up to `end`, without the separators that it starts with. */
  readUpTo(end: number): string {
    this.last = this.text.slice(this.at, end).replace(LEADING_SEPARATORS, "");
    this.at = end;
    for (; this.counted < end - this.last.length; this.counted++) {
      if (this.text[this.counted] === "\n") this.line++;
    }
    return this.last;
  }

  notPair(): InputError {
    const found = quote(this.last.split("\n", 1)[0].trim());
    const hint = this.last.startsWith("...")
      ? ", where NumPy left rows out; save the array with savetxt"
      : "";
    const message = `expected a pair such as (1, 2), found ${found}${hint}`;
    return lineError(this.line, message);
  }
}

/** The text with every line in its place. */
function withoutComments(source: string, copy: FairCopy): string {
  const pieces: string[] = [];
  let number = 1;
  for (const line of linesOf(source)) {
    if (!hasText(line)) copy.skip(line);
    pieces.push("\n".repeat(line.number - number) + line.text);
    number = line.number;
  }
  return pieces.join("");
}

/** A first pair's label goes back to the list's bracket, or the line's start. */
function startOfLabel(text: string, pairAt: number): number {
  const before = text.slice(0, pairAt);
  const marks = ["\n", ...Object.keys(CLOSER_OF)];
  return 1 + Math.max(...marks.map((mark) => before.lastIndexOf(mark)));
}

function isLabel(text: string): boolean {
  if (text.length > LONGEST_LABEL) return false;
  return text === "" || LABEL.test(text);
}

/** Takes titles, a count and the start of a list. */
function copyLead(lead: string, copy: FairCopy): void {
  const lines = [...linesOf(lead)];
  settleAxes(lines);
  const count = lines.find(({ text }) => isLoneNumber(text));
  for (const line of lines) {
    if (line === count) {
      copy.keep(line);
      continue;
    }
    if (count && line.number < count.number) expectNoPoint(line);
    else if (mayBeDamagedPair(line)) throw refusal(line, DAMAGED);
    if (!OPENS_LIST.test(line.text)) copy.skip(line);
  }
  copy.counted = count !== undefined;
}

function mayBeDamagedPair(line: Line): boolean {
  const text = line.text.replace(AXES_IN_BRACKETS, "");
  return CLOSER.test(text) || hasDecimal(text) || holdsPair(line) ||
    isMostlyValues(line);
}

/** A list that does not end may have been cut short. */
function expectEnd(cursor: Cursor, stillOpen: number, n: number): void {
  const tail = cursor.readUpTo(cursor.text.length);
  const closed = -depthAtEnd(tail, cursor.line);
  const isOnlyClosers = tail.length <= MAX_TEXT &&
    tail.replace(TAIL, "").length === closed;
  if (!isOnlyClosers || closed > stillOpen) {
    const [text] = tail.split("\n", 1);
    const first = { number: cursor.line, start: 0, text };
    throw blameAnswer(tail, first, n) ?? cursor.notPair();
  }
  if (closed === stillOpen) return;
  throw lineError(
    cursor.line,
    "the list is not closed; is part of it missing?",
  );
}

/** `(0,5);(0,25)` on each line is how a spreadsheet writes -0.5 and -0.25. */
function refuseTwoALine(lines: number[]): void {
  const shared = lines.find((line, i) => line === lines[i + 1]);
  if (shared === undefined || lines[0] === lines.at(-1)) return;
  throw lineError(
    shared,
    "found several pairs of brackets; write a point a line, and negative " +
      "numbers with a minus sign",
  );
}

// Copies out the numbers of a file that is not a pair a line, by the grammar in
// docs/input.md. Where two readings would give different points, it is refused.

import { withLineFeeds } from "../../text/decode.ts";
import { type InputError, lineError, quote } from "../../text/message.ts";
import { saysYFirst, yToX } from "./axes.ts";
import { copyPairs, leadOfPairs } from "./brackets.ts";
import { isAllNumbers, tokens } from "./cells.ts";
import type { FairCopy } from "./fair_copy.ts";
import { readHeader } from "./header.ts";
import { hasText, type Line, linesOf } from "./lines.ts";
import { findTable, PAIR, type Shape, shapeOf, takeSample } from "./shape.ts";
import { copyTable } from "./table.ts";
import { splitsLike } from "./titles.ts";
import { isCount, readTop, suggestHeaders, type Top } from "./top.ts";
import { doubtTable } from "./two_readings.ts";
import { checkWidths, copyWrapped, isWrapped } from "./wrapped.ts";

const Y_FIRST = "names y before x; on a new line above the points, write";

/** The points are pairs in brackets, or a count's numbers, or the rows of a table. */
export function tidy(input: Uint8Array, copy: FairCopy): void {
  const bytes = withLineFeeds(input);
  const sample = takeSample(linesOf(bytes, 1));
  const above = (line: Line): Line[] => sample.slice(0, sample.indexOf(line));
  const from = (line: Line): Line[] =>
    sample.slice(sample.indexOf(line)).filter(hasText);

  /** The lines of the points, without the comments among them. */
  function* body(first: Line, rows: Shape, { header }: Top): Generator<Line> {
    for (const line of linesOf(bytes, first.number)) {
      if (!header && namesYFirst(line)) {
        copy.doubt(line, `${Y_FIRST} ${suggestHeaders(rows)}`);
      }
      if (hasText(line)) yield line;
      else copy.skip(line);
    }
  }

  const lead = leadOfPairs(sample);
  if (lead) {
    const filled = lead.filter(({ written }) => written !== "");
    const top = readTop(filled, { ...PAIR, inBrackets: true }, copy);
    return copyPairs(body(lead.at(-1)!, PAIR, top), lead, top, copy);
  }

  const table = findTable(sample);
  const count = findCount(sample);
  const isTable = (first: Line): boolean =>
    table !== undefined && from(first).length > 1 &&
    !isWrapped(first, linesOf(bytes, first.number));
  if (count && !isTable(count)) {
    const [n] = tokens(count.text);
    const alone = { ...count, written: n, text: n };
    const top = readTop([...above(count), alone], PAIR, copy);
    checkWidths(from(count), copy);
    return copyWrapped(body(count, PAIR, top), top, copy);
  }

  // The point reader names an empty input.
  if (sample.length === 0) return;
  if (!table) throw noPoints(sample);
  const top = readTop(above(table.first), table, copy);
  const first = top.stray ?? table.first;
  doubtTable(from(first), table, top, copy);
  copyTable(body(first, table, top), table, top, copy);
}

/** Only a comment can hold a relation: the row `y = 0 x = 3` is none. */
function namesYFirst({ text, written }: Line): boolean {
  return yToX(text).length > 0 || saysYFirst(written.slice(text.length), false);
}

/** The first line of numbers, if it may start with a count, and is no row under names. */
function findCount(sample: Line[]): Line | undefined {
  const line = sample.find(({ text }) => isAllNumbers(text));
  if (!line) return undefined;
  const above = sample.slice(0, sample.indexOf(line));
  const row = shapeOf(line.text);
  const headers = above.flatMap((it) => readHeader(it, row ?? PAIR) ?? []);
  if (!row) return isCount(line, PAIR, headers.at(-1)) ? line : undefined;
  const isRow = tokens(line.text).length === 2 ||
    above.some((it) => shapeOf(it.text));
  const isNamed = above.some((it) => splitsLike(it, row)) ||
    headers.some(({ width }) => width + 1 >= row.numbers.length);
  return isRow || isNamed ? undefined : line;
}

function noPoints(sample: Line[]): InputError {
  const { number, written } = sample.find(hasText) ?? sample[0];
  const where = `from ${quote(written)} to line ${sample.at(-1)!.number}`;
  const fault = `found no points: ${where}, no line has two bare numbers`;
  return lineError(number, `${fault}; write a point a line, such as 3 0`);
}

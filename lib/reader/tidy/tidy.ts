// The step before the point reader, for a file that is not a pair a line. It
// copies out the numbers, by the rules in docs/input.md. The one that matters:
// a line that could be a point is read, or is a comment, or stops the file.

import { lineError, quote } from "../../text/message.ts";
import {
  expectNoWorkbook,
  isBinary,
  withLineFeeds,
} from "../../text/decode.ts";
import { blameJsonObjects, blameLabels } from "./blame.ts";
import { copyBracketed, isBracketed } from "./brackets.ts";
import { CELL_BORDER } from "./cells.ts";
import { doubtFirstRow } from "./column_numbers.ts";
import { FairCopy } from "./fair_copy.ts";
import { namesBothAxes } from "./header.ts";
import { findLayout, type Layout, refuseTwoRows } from "./layout.ts";
import { hasText, type Line, linesOf } from "./lines.ts";
import { copyRows } from "./rows.ts";
import { linesAbove, takeSample } from "./sample.ts";
import {
  doubtCount,
  findOpening,
  findStart,
  isRow,
  type Start,
} from "./start.ts";
import { expectNoGluedRow, expectNoPoint, holdsPair } from "./titles.ts";
import { doubtTwoRows, isAllPairs, isWrapped } from "./wrapped.ts";
import { expectXFirst, refuseYThenX } from "./y_first.ts";

/** How a file was taken. */
interface Reading {
  /** Whether its first number is the count. */
  counted: boolean;
  /** Another way in which it could be meant. */
  doubt?: string;
}

/** Bytes that the point reader can take, and what the user should know. */
export interface Tidied extends Reading {
  numbers: Uint8Array;
  notes: string[];
}

export function tidy(bytes: Uint8Array): Tidied {
  expectNoWorkbook(bytes);
  // The point reader names other binary data.
  if (isBinary(bytes)) return { numbers: bytes, counted: true, notes: [] };
  const source = new TextDecoder().decode(withLineFeeds(bytes));
  const copy = new FairCopy();
  const reading = copyNumbers(source, copy);
  return { ...reading, numbers: copy.bytes(), notes: copy.notes() };
}

/** A file is pairs in brackets, or else bare numbers. */
function copyNumbers(source: string, copy: FairCopy): Reading {
  const sample = takeSample(linesOf(source));
  if (isBracketed(sample)) {
    return { counted: copyBracketed(source, sample, copy) };
  }
  try {
    return copyBare(source, sample, copy);
  } catch (error) {
    throw blameJsonObjects(sample) ?? blameLabels(sample) ?? error;
  }
}

/** Bare numbers are a count and what it counts, or a table. */
function copyBare(source: string, sample: Line[], copy: FairCopy): Reading {
  const layout = findLayout(sample);
  const opening = findOpening(sample);
  if (!layout) return copyColumn(source, sample, opening, copy);
  const isTable = !opening || standsInTable(sample, opening, layout) ||
    !isWrapped(source, opening);
  const columns = isTable ? layout.model.cells.length : 2;
  expectXFirst(sample, layout, opening, columns);
  if (isTable) return copyTable(source, sample, layout, copy);
  const { counted, doubt } = copyWrapped(source, sample, opening, copy);
  return { counted, doubt: doubt ?? doubtCount(sample, opening, layout) };
}

/** Whether the lines above `opening` show it to be a row, and not a count. */
function standsInTable(sample: Line[], opening: Line, layout: Layout): boolean {
  if (linesAbove(sample, opening).filter(hasText).some(holdsPair)) return true;
  if (picksColumns(layout)) return true;
  const isLastLine = opening === sample.findLast(hasText);
  return !isLastLine && isRow(sample, opening, layout);
}

/** Whether a header says that the numbers do not run x y x y. */
function picksColumns({ header, model, x, y }: Layout): boolean {
  if (!header) return false;
  const namesEveryNumber = header.width > model.numbers.at(-1)!;
  return x > y || (y > 1 && namesEveryNumber);
}

function copyWrapped(
  source: string,
  sample: Line[],
  count: Line,
  copy: FairCopy,
): Reading {
  for (const title of linesAbove(sample, count)) {
    expectNoPoint(title);
    copy.skip(title);
  }
  copyLines(source, count, copy);
  return { counted: true, doubt: doubtTwoRows(sample, count) };
}

function copyTable(
  source: string,
  sample: Line[],
  layout: Layout,
  copy: FairCopy,
): Reading {
  refuseTwoRows(sample, layout);
  const start = findStart(sample, layout);
  // A count shows where the rows start. Without one, the top needs a look.
  if (!start.count) {
    expectNoGluedRow(linesAbove(sample, start.firstRow), layout);
  }
  const doubt = start.count
    ? doubtCount(sample, start.count, layout)
    : doubtFirstRow(sample, start.firstRow, layout);
  for (const line of sample) {
    if (line === start.firstRow) break;
    if (line === start.count) copy.keep(line);
    else copy.skip(line);
  }
  if (isBarePairs(source, sample, start, layout)) {
    copyLines(source, start.firstRow, copy);
  } else {
    copyRows(source, start.firstRow, layout, copy);
  }
  return { counted: start.count !== undefined, doubt };
}

/** A clean file but for its comments. Its lines need not share a separator. */
function isBarePairs(
  source: string,
  sample: Line[],
  { count, firstRow }: Start,
  { header }: Layout,
): boolean {
  const first = sample.find((line) => hasText(line) && line !== count);
  return !header && first === firstRow && isAllPairs(source, firstRow);
}

function copyLines(source: string, first: Line, copy: FairCopy): void {
  for (const line of linesOf(source, first)) {
    if (hasText(line)) copy.keep(line);
    else copy.skip(line);
  }
}

/** With no two numbers on any line, only a count above a column is left. */
function copyColumn(
  source: string,
  sample: Line[],
  opening: Line | undefined,
  copy: FairCopy,
): Reading {
  const lines = sample.filter(hasText);
  // The point reader names an empty input.
  if (sample.length === 0) return { counted: true };
  if (lines.length === 0) {
    const { number } = sample.at(-1)!;
    throw lineError(number, "found no points, only comments down to here");
  }
  const header = lines.find(({ text }) => namesBothAxes(text));
  const hasLostColumn = header && CELL_BORDER.test(opening?.text ?? "");
  if (opening && !hasLostColumn) {
    linesAbove(sample, opening).forEach(refuseYThenX);
    return copyWrapped(source, sample, opening, copy);
  }
  const { number, text } = header ?? lines[0];
  const where = `from ${quote(text)} on`;
  throw lineError(number, `found no points: ${where}, no line has two numbers`);
}

// The step before the point reader, for a file that is not a pair a line. It
// copies out the numbers, by the rules in docs/input.md. The one that matters:
// a line that could be a point is read, or is a comment, or stops the file.

import { withLineFeeds } from "../../text/decode.ts";
import { lineError, quote } from "../../text/message.ts";
import { expectXFirst, settleAxes } from "./axes.ts";
import { blameJsonObjects, blameLabels } from "./blame.ts";
import { copyBracketed, isBracketed } from "./brackets.ts";
import { CELL_BORDER } from "./cells.ts";
import { doubtFirstRow } from "./column_numbers.ts";
import { FairCopy, type Task } from "./fair_copy.ts";
import { findLayout, type Layout, refuseTwoRows } from "./layout.ts";
import { hasText, type Line, linesOf } from "./lines.ts";
import { blameLostBreaks, expectLineBreaks } from "./lost_breaks.ts";
import { namesBothAxes, namesOtherColumns } from "./names.ts";
import { copyRows } from "./rows.ts";
import { linesAbove, takeSample } from "./sample.ts";
import { doubtCount, findOpening, findStart, isRow } from "./start.ts";
import { expectNoGluedRow, expectNoPoint, holdsPair } from "./titles.ts";
import { doubtTwoRows, isAllPairs, isWrapped } from "./wrapped.ts";

/** A file is pairs in brackets, or else bare numbers. */
export function tidy(bytes: Uint8Array): FairCopy {
  const source = new TextDecoder().decode(withLineFeeds(bytes));
  const sample = takeSample(linesOf(source));
  const task: Task = { source, sample, copy: new FairCopy() };
  if (isBracketed(sample)) {
    copyBracketed(task);
    return task.copy;
  }
  try {
    copyBare(task);
    return task.copy;
  } catch (error) {
    throw blameJsonObjects(sample) ?? blameLabels(sample) ?? error;
  }
}

/** Bare numbers are a count and what it counts, or a table. */
function copyBare(task: Task): void {
  const { source, sample, copy } = task;
  const layout = findLayout(sample);
  const opening = findOpening(sample);
  if (!layout) return copyColumn(task, opening);
  const isTable = !opening || standsInTable(sample, opening, layout) ||
    !isWrapped(source, opening);
  if (hadChoice(sample, layout, isTable)) {
    copy.note(`took x and y from columns ${layout.x + 1} and ${layout.y + 1}`);
  }
  if (isTable) return copyTable(task, layout);
  copyWrapped(task, opening);
  copy.doubt ??= doubtCount(sample, opening, layout);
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

/** Whether the user could expect x and y to come from other columns. */
function hadChoice(sample: Line[], layout: Layout, isTable: boolean): boolean {
  const { header, model, first, x, y } = layout;
  if (model.cells.filter(Boolean).length > 2) return isTable;
  return header ? x > y : linesAbove(sample, first).some(namesOtherColumns);
}

function copyWrapped(task: Task, count: Line): void {
  const { sample, copy } = task;
  for (const title of linesAbove(sample, count)) {
    expectNoPoint(title);
    copy.skip(title);
  }
  copyLines(task, count);
  copy.doubt = doubtTwoRows(sample, count);
}

function copyTable(task: Task, layout: Layout): void {
  const { source, sample, copy } = task;
  refuseTwoRows(sample, layout);
  const { count, firstRow } = findStart(sample, layout);
  expectLineBreaks(sample, firstRow, layout);
  if (!layout.header) expectXFirst(task, firstRow.number);
  const above = linesAbove(sample, firstRow);
  // A count shows where the rows start. Without one, the top needs a look.
  if (!count) expectNoGluedRow(above, layout);
  copy.counted = count !== undefined;
  copy.isYFirst = layout.y < layout.x;
  copy.doubt = count
    ? doubtCount(sample, count, layout)
    : doubtFirstRow(sample, firstRow, layout);
  for (const line of above) {
    if (line === count) copy.keep(line);
    else copy.skip(line);
  }
  // In a file that is clean but for comments, lines need not share a separator.
  const hasTitle = above.some((line) => hasText(line) && line !== count);
  const isClean = !layout.header && !hasTitle && isAllPairs(source, firstRow);
  if (isClean) copyLines(task, firstRow);
  else copyRows(task, firstRow, layout);
}

function copyLines({ source, copy }: Task, first: Line): void {
  for (const line of linesOf(source, first)) {
    if (hasText(line)) copy.keep(line);
    else copy.skip(line);
  }
}

/** With no two numbers on any line, only a count above a column is left. */
function copyColumn(task: Task, opening: Line | undefined): void {
  const { sample } = task;
  const lines = sample.filter(hasText);
  // The point reader names an empty input.
  if (sample.length === 0) return;
  if (lines.length === 0) {
    const { number } = sample.at(-1)!;
    throw lineError(number, "found no points, only comments down to here");
  }
  const header = lines.find(({ text }) => namesBothAxes(text));
  const hasLostColumn = header && CELL_BORDER.test(opening?.text ?? "");
  if (opening && !hasLostColumn) {
    settleAxes(linesAbove(sample, opening));
    return copyWrapped(task, opening);
  }
  const { number, text } = header ?? lines[0];
  const where = `from ${quote(text)} on`;
  const fault =
    `found no points: ${where}, no line has two bare numbers, such as 3 0`;
  throw blameLostBreaks(lines.at(-1)!) ?? lineError(number, fault);
}

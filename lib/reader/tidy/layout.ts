// Stage 3: how the rows are laid out, settled once from the top of the file.

import { MAX_TEXT } from "../../text/limits.ts";
import { type Axes, settleAxes } from "./axes.ts";
import { type Delimiter, rowNumber } from "./cells.ts";
import { type Line, refusal } from "./lines.ts";
import { type Candidate, candidatesIn, linesAbove } from "./sample.ts";

export interface Layout extends Axes {
  delimiter: Delimiter;
  /** A row of the commonest shape, and of middling width. */
  model: Candidate;
  /** The first line of that shape. */
  first: Line;
}

/** `xs = [0, 4, 5, 1]`, whose first and last cells would pass for labels. */
const LIST =
  /^\W{0,2}([a-z]\w*\b\W{0,4}){0,2}[(\[{][-+.\deE,;"'\s]+[)\]}]\D*$/i;

/** Nothing, if no line has two numbers. */
export function findLayout(sample: Line[]): Layout | undefined {
  const rows = commonestShape(candidatesIn(sample));
  if (rows.length === 0) return undefined;
  const byWidth = rows.toSorted((a, b) => a.cells.length - b.cells.length);
  const middle = byWidth[rows.length >> 1];
  const { numbers, delimiter } = middle;
  const isNumbered = numbers.length > 2 && countsUp(rows, numbers[0]);
  const model = { ...middle, isNumbered };
  const first = rows[0].line;
  const { x, y, index, header } = settleAxes(linesAbove(sample, first), model);
  return { delimiter, model, first, x, y, index, header };
}

/** The largest group with numbers in the same columns. Titles lose a tie. */
function commonestShape(candidates: Candidate[]): Candidate[] {
  const groups = new Map<string, Candidate[]>();
  let largest: Candidate[] = [];
  for (const candidate of candidates) {
    const shape = candidate.delimiter + candidate.numbers.join();
    const group = groups.get(shape) ?? [];
    groups.set(shape, group);
    group.push(candidate);
    if (group.length >= largest.length) largest = group;
  }
  return largest;
}

/** Whether a column mostly rises by 1 from row to row. */
function countsUp(rows: Candidate[], column: number): boolean {
  const values = rows.map(({ cells }) => rowNumber(cells[column]));
  const rises = values.filter((value, i) => value === values[i - 1] + 1);
  return 2 * rises.length >= rows.length - 1;
}

/** Throws if the lines are likelier all x and all y than points. */
export function refuseTwoRows(sample: Line[], layout: Layout): void {
  const { header, first } = layout;
  if (header) return;
  const widths = candidatesIn(sample).map(({ numbers }) => numbers.length);
  const isTwoLongRows = widths.length === 2 && widths[0] > 2 &&
    widths[0] === widths[1];
  if (!isTwoLongRows && !LIST.test(first.text.slice(0, MAX_TEXT))) return;
  const fault = "looks like a row of x above a row of y; write a point a line";
  throw refusal(first, fault);
}

// Step 3: the shape that the rows share, as the top of the file shows it.

import { DELIMITERS, isNumeric, rowNumber, splitCells } from "./cells.ts";
import type { Line } from "./lines.ts";

/** How a line splits into cells, of which two or more are numbers. */
export interface Shape {
  delimiter: string;
  cells: string[];
  /** The columns that hold numbers, counted from 0. */
  numbers: number[];
  /** If the first of those counts the rows, the number of the first row. */
  countsFrom?: number;
  inBrackets?: boolean;
}

/** A typical row of a table, and the `first` line that has its shape. */
export type Table = Shape & { first: Line };

/** Where x, y and any row number stand, counted from 0. */
export type Columns = { x: number; y: number; index?: number };

/** The shape of points that are not the rows of a table. */
export const PAIR: Shape = shapeOf("0,0")!;

/** The shape is decided from this many lines that look like rows. */
const SAMPLE_ROWS = 100;
/** The search for them ends here. */
const SAMPLE_LINES = 20_000;

/** The lines from the top down to the end of the sample, comments included. */
export function takeSample(lines: Iterable<Line>): Line[] {
  const sample: Line[] = [];
  let rows = 0;
  for (const line of lines) {
    sample.push(line);
    if (shapeOf(line.text)) rows++;
    if (rows === SAMPLE_ROWS || sample.length === SAMPLE_LINES) break;
  }
  return sample;
}

/** By the first delimiter that shows two numbers, if any does. */
export function shapeOf(text: string): Shape | undefined {
  for (const delimiter of DELIMITERS) {
    const isOnlySpacing = delimiter === "\t" && text.includes(",\t");
    if (isOnlySpacing) continue;
    const cells = splitCells(text, delimiter);
    const numbers = [...cells.keys()].filter((i) => isNumeric(cells[i]));
    if (numbers.length >= 2) return { delimiter, cells, numbers };
  }
}

/** The commonest shape. In a tie the later one wins, since titles come first. */
export function findTable(sample: Line[]): Table | undefined {
  const groups = new Map<string, Table[]>();
  let rows: Table[] = [];
  for (const line of sample) {
    const shape = shapeOf(line.text);
    if (!shape) continue;
    const key = shape.delimiter + shape.numbers.join();
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push({ ...shape, first: group[0]?.first ?? line });
    if (group.length >= rows.length) rows = group;
  }
  const byWidth = rows.toSorted((a, b) => a.cells.length - b.cells.length);
  const typical = byWidth.at(rows.length >> 1);
  return typical && { ...typical, countsFrom: findRowNumbers(rows) };
}

/** The first of three numbers counts the rows if it starts 0, 1 or 1, 2, and mostly goes on. */
function findRowNumbers(rows: Shape[]): Shape["countsFrom"] {
  const values = rows.map(({ cells, numbers }) => rowNumber(cells[numbers[0]]));
  const [first, second = first + 1] = values;
  const rises = values.filter((value, i) => value === values[i - 1] + 1);
  const countsUp = second === first + 1 && 2 * rises.length >= rows.length - 1;
  if (rows[0].numbers.length > 2 && first <= 1 && countsUp) return first;
}

/** With no header, x and y are the first numbers, after any row number. */
export function firstNumbers({ numbers, countsFrom }: Shape): Columns {
  if (countsFrom === undefined) return { x: numbers[0], y: numbers[1] };
  return { index: numbers[0], x: numbers[1], y: numbers[2] };
}

// The top of a file, and the lines in it that could be rows.

import {
  type Delimiter,
  DELIMITERS,
  numberColumns,
  splitCells,
} from "./cells.ts";
import type { Line } from "./lines.ts";

/** A line with two numbers or more, split by the first delimiter that shows them. */
export interface Candidate {
  line: Line;
  delimiter: Delimiter;
  cells: string[];
  numbers: number[];
  /** Whether its first number counts the rows. */
  isNumbered?: boolean;
}

/** The layout is decided from this many lines that look like rows. */
const SAMPLE_ROWS = 100;
/** The search for them ends here. */
const SAMPLE_LINES = 20_000;

/** The lines from the top down to the end of the sample, comments included. */
export function takeSample(lines: Iterable<Line>): Line[] {
  const sample: Line[] = [];
  let rows = 0;
  for (const line of lines) {
    sample.push(line);
    if (asCandidate(line)) rows++;
    if (rows === SAMPLE_ROWS || sample.length === SAMPLE_LINES) break;
  }
  return sample;
}

export function linesAbove(sample: Line[], line: Line): Line[] {
  return sample.filter(({ number }) => number < line.number);
}

export function candidatesIn(lines: Line[]): Candidate[] {
  return lines.flatMap((line) => asCandidate(line) ?? []);
}

export function isAsWideAs(row: Candidate, cells: string[]): boolean {
  return cells.findLastIndex(Boolean) === row.cells.findLastIndex(Boolean);
}

function asCandidate(line: Line): Candidate | undefined {
  for (const delimiter of DELIMITERS) {
    const cells = splitCells(line.text, delimiter);
    const numbers = numberColumns(cells);
    if (numbers.length >= 2) return { line, delimiter, cells, numbers };
  }
}

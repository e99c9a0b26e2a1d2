import { expectSolvable } from "../dp/shortest_path.ts";
import { checkPolygon } from "../polygon/convexity.ts";
import { readClean } from "../reader/points.ts";
import { InputError, lineError, orNothing } from "../text/message.ts";
import { formatGrid, type Grid, turns } from "./grid.ts";
import { isMonotone, isRegularArc } from "./properties.ts";
import { TEST_GROUPS } from "./rules.ts";
import { strictRead } from "./strict_read.ts";

/** What is worth knowing about a legal input. */
export interface Validation {
  n: number;
  properties: ("A" | "B")[];
  /** The rows of the contest's table that it could stand in. */
  groups: typeof TEST_GROUPS;
  /** Ways in which it is not strictly convex. */
  notes: string[];
}

// The values of `turns`.
const LEFT = 1;
const STRAIGHT = 0;
const RIGHT = -1;

const FLAWS = new Map([
  [STRAIGHT, "points along a side"],
  [RIGHT, "dents from rounding"],
]);

/** Throws, naming the line, unless the bytes are legal contest data. */
export function validate(bytes: Uint8Array): Validation {
  const grid = strictRead(bytes);
  const n = grid[0].length;
  const polygon = checkPolygon(readClean(bytes)!, true);
  if (polygon.x.length < n) {
    throw lineError(
      n + 1,
      "repeats vertex 1; list a ring without its last point",
    );
  }
  const turn = turns(grid);
  if (isClockwise(grid, turn)) {
    throw lineError(
      lineOf(turn.indexOf(RIGHT)),
      "the outline turns clockwise; list the vertices counterclockwise",
    );
  }
  expectSolvable(polygon);

  const properties: Validation["properties"] = [];
  if (isRegularArc(polygon)) properties.push("A");
  if (isMonotone(grid)) properties.push("B");
  const groups = TEST_GROUPS.filter(({ maxN, property }) => {
    if (property && !properties.includes(property)) return false;
    return n <= maxN;
  });
  return { n, properties, groups, notes: describeTurns(turn) };
}

function describeTurns(turn: number[]): string[] {
  if (turn.every((way) => way === STRAIGHT)) {
    return ["the polygon is flat: all points are on one line"];
  }
  const notes: string[] = [];
  for (const [way, what] of FLAWS) {
    const count = turn.filter((each) => each === way).length;
    if (count === 0) continue;
    notes.push(
      `${what}: ${count}, the first on line ${lineOf(turn.indexOf(way))}`,
    );
  }
  return notes;
}

/** The count is on line 1, so vertex 0 is on line 2. */
function lineOf(vertex: number): number {
  return vertex + 2;
}

/** The notes that `validate` has on these points, or nothing if it refuses. */
export function notesIfLegal(grid: Grid): string[] | undefined {
  return orNothing(() => validate(formatGrid(grid)).notes);
}

/** Why `validate` refuses the bytes, if it does. */
export function whyIllegal(bytes: Uint8Array): string | undefined {
  try {
    validate(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

function isClockwise([x, y]: Grid, turn: number[]): boolean {
  let doubleArea = 0n;
  let perimeter = 0;
  for (let i = 0; i < x.length; i++) {
    const fromX = x.at(i - 1)!;
    const fromY = y.at(i - 1)!;
    doubleArea += fromX * y[i] - fromY * x[i];
    perimeter += Math.hypot(Number(x[i] - fromX), Number(y[i] - fromY));
  }
  // Rounding alone can turn the area of a dented sliver negative: it moves
  // the outline by less than a grid unit.
  const slack = turn.includes(LEFT) ? 2 * perimeter : 0;
  return Number(doubleArea) < -slack;
}

import { parsePolygon } from "../polygon/parse.ts";
import { InputError } from "../text/error.ts";
import { cross, type GridPoint, TEST_GROUPS, turns } from "./contest.ts";
import { isMonotone, isRegularArc } from "./properties.ts";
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

/** Throws, naming the line, unless the bytes are legal contest data. */
export function validate(bytes: Uint8Array): Validation {
  const points = strictRead(bytes), n = points.length;
  const polygon = parsePolygon(bytes);
  const turn = turns(points);
  if (isClockwise(points, turn)) {
    throw new InputError(
      `line ${turn.indexOf(-1) + 2}: the outline turns clockwise; ` +
        "list the vertices counterclockwise",
    );
  }

  const properties: Validation["properties"] = [];
  if (isRegularArc(polygon)) properties.push("A");
  if (isMonotone(points)) properties.push("B");
  const groups = TEST_GROUPS.filter(({ maxN, property }) =>
    n <= maxN && (!property || properties.includes(property))
  );
  const note = (way: number, what: string): string[] => {
    const count = turn.filter((each) => each === way).length;
    const line = turn.indexOf(way) + 2;
    return count ? [`${what}: ${count}, the first on line ${line}`] : [];
  };
  const notes = turn.every((way) => way === 0)
    ? ["the polygon is flat: all points are on one line"]
    : [...note(0, "points along a side"), ...note(-1, "dents from rounding")];
  return { n, properties, groups, notes };
}

function isClockwise(points: GridPoint[], turn: number[]): boolean {
  let doubleArea = 0n, perimeter = 0;
  points.forEach((b, i) => {
    const a = points.at(i - 1)!;
    doubleArea += cross(a, b);
    perimeter += Math.hypot(Number(b[0] - a[0]), Number(b[1] - a[1]));
  });
  // Rounding alone can turn the area of a dented sliver negative: it moves
  // the outline by less than a grid unit.
  return -Number(doubleArea) > (turn.includes(1) ? 2 * perimeter : 0);
}

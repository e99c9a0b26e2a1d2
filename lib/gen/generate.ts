import { CONTEST, type GridPoint, turns } from "../judge/contest.ts";
import { seeded } from "./random.ts";
import { SHAPES } from "./shapes.ts";

/**
 * One input in the contest's layout: n distinct vertices, exactly convex.
 * Up to the contest's n it is strictly convex, if the shape can be.
 * Needs n from 3 to the shape's `maxN`.
 */
export function generate(name: string, n: number, seed: number): string {
  const { build, collinear } = SHAPES[name];
  const random = seeded(seed);
  const strict = !collinear && n <= CONTEST.maxN;
  let points: GridPoint[];
  // Two edges can draw the same direction; a fresh draw soon avoids that.
  do points = build(n, random); while (strict && turns(points).includes(0));
  const lines = points.map(([x, y]) => `${decimal(x)} ${decimal(y)}\n`);
  return `${n}\n${lines.join("")}`;
}

function decimal(units: bigint): string {
  const digits = (units < 0 ? -units : units).toString().padStart(10, "0");
  return `${units < 0 ? "-" : ""}${digits.slice(0, -9)}.${digits.slice(-9)}`;
}

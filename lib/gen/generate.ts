import { CONTEST, type GridPoint, turns } from "../judge/contest.ts";
import { InputError } from "../text/error.ts";
import { MAX_VERTICES } from "../text/limits.ts";
import { quote } from "../text/printable.ts";
import { seeded } from "./random.ts";
import { SHAPES } from "./shapes.ts";

/**
 * One input in the contest's layout: n distinct vertices, exactly convex.
 * Up to the contest's n it is strictly convex, if the shape can be.
 */
export function generate(name: string, n: number, seed: number): string {
  if (!Object.hasOwn(SHAPES, name)) {
    const names = Object.keys(SHAPES).join(", ");
    throw new InputError(`no shape is named ${quote(name)}; use ${names}`);
  }
  const { build, collinear, maxN = MAX_VERTICES } = SHAPES[name];
  if (n < CONTEST.minN || n > maxN) {
    throw new InputError(
      `shape ${name} fits ${CONTEST.minN} to ${maxN} vertices, not ${n}`,
    );
  }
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

import { formatGrid, type Grid, turns } from "../contest/grid.ts";
import { CONTEST } from "../contest/rules.ts";
import { moveTo, numberTop, type Place, type TopNumber } from "./placement.ts";
import { seeded } from "./random.ts";
import { SHAPES } from "./shapes.ts";

/** What is changed after a shape has been built. */
export interface Pose {
  place?: Place;
  top?: TopNumber;
}

/**
 * One input in the contest's layout: n distinct vertices, exactly convex.
 * Up to the contest's n it is strictly convex, if the shape can be.
 * Needs n from 3 to the shape's `maxN`.
 */
export function generate(
  name: string,
  n: number,
  seed: number,
  { place, top }: Pose = {},
): Uint8Array {
  let grid = buildShape(name, n, seed);
  if (place) grid = moveTo(grid, place);
  if (top) grid = numberTop(grid, top);
  return formatGrid(grid);
}

function buildShape(name: string, n: number, seed: number): Grid {
  const { build, collinear } = SHAPES[name];
  const random = seeded(seed);
  const strict = !collinear && n <= CONTEST.maxN;
  while (true) {
    const grid = build(n, random);
    // Two edges can draw the same direction; a fresh draw soon avoids that.
    if (!strict || !turns(grid).includes(0)) return grid;
  }
}

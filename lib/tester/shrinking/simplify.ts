// The shrinker's steps. Each lists simpler polygons to try, the simplest first.
// The caller checks that they are legal.

import {
  type Grid,
  ONE,
  range,
  rotate,
  topOf,
  without,
} from "../../contest/grid.ts";
import { CONTEST } from "../../contest/rules.ts";

/** The sides of the boxes that a polygon is fitted into. */
const BOXES = [1, 2, 3, 4, 6, 8, 10, 15, 20, 25, 30, 50, 100, 1000, 1e5]
  .map(BigInt);

/** The most digits in a coordinate: eight before the point, and nine after. */
const DIGITS = 17n;

/** Keeps every other vertex, then drops ever shorter runs of them. */
export function* drop(grid: Grid): Generator<Grid> {
  const n = grid[0].length;
  if (n > 8) {
    const stride = Math.max(2, Math.ceil(n / CONTEST.maxN));
    yield grid.map((values) => values.filter((_, i) => i % stride === 0));
  }
  for (let run = n >> 1; run > 0; run >>= 1) {
    if (n - run < CONTEST.minN) continue;
    for (let first = 0; first < n; first += run) {
      yield without(grid, first, first + run);
    }
  }
}

/** Numbers the vertices from the top. */
export function* numberFromTop(grid: Grid): Generator<Grid> {
  yield rotate(grid, topOf(grid));
}

/** Moves the vertices to whole coordinates, in ever larger boxes. */
export function* fitInBox([x, y]: Grid): Generator<Grid> {
  // The fault may need every y to be negative.
  const isBelowZero = range(y)[1] < 0n;
  for (const box of BOXES) {
    for (const [width, height] of proportions(span(x), span(y), box)) {
      yield [scale(x, width), scale(y, height)];
      if (isBelowZero) yield [scale(x, width), scale(y, height, -height - 1n)];
    }
  }
  // A fault of precision may need the digits of one axis only.
  for (const box of BOXES) {
    yield [scale(x, box), y];
    yield [x, scale(y, box)];
  }
}

/** The widths and heights to try within a square of side `box`. */
function proportions(width: bigint, height: bigint, box: bigint): bigint[][] {
  const longer = width > height ? width : height;
  const toScale = [width, height].map((side) => box * side / longer || 1n);
  const square = [box, box];
  const tall = [box / 3n, box];
  return [toScale, square, tall];
}

/** The range of the values, but at least 1, since we divide by it. */
function span(values: BigInt64Array): bigint {
  const [min, max] = range(values);
  return max - min || 1n;
}

/** The values, stretched over the whole numbers from `from` to `from + side`. */
function scale(
  values: BigInt64Array,
  side: bigint,
  from: bigint = 0n,
): BigInt64Array {
  const [min] = range(values);
  const divisor = span(values);
  return values.map((value) => {
    const nearest = ((value - min) * side + divisor / 2n) / divisor;
    return (from + nearest) * ONE;
  });
}

/** Cuts digits off: by moving a whole axis, then one coordinate at a time. */
export function* round(grid: Grid): Generator<Grid> {
  if (grid.every((values) => values.every(isSmallWhole))) return;
  for (const [axis, values] of grid.entries()) {
    const [least] = range(values);
    for (const cut of cutsOf(least)) {
      yield grid.with(axis, values.map((value) => value - cut));
    }
    for (const [i, value] of values.entries()) {
      for (const cut of cutsOf(value)) {
        yield grid.with(axis, values.with(i, value - cut));
      }
    }
  }
}

function isSmallWhole(value: bigint): boolean {
  return value % ONE === 0n && value >= -10n * ONE && value <= 10n * ONE;
}

/** Amounts to subtract from a value: all of it, then ever fewer of its last digits. */
function* cutsOf(value: bigint): Generator<bigint> {
  for (let digits = DIGITS; digits > 0n; digits--) yield value % 10n ** digits;
  // Lastly subtract 1, but only from a small value, or it would take for ever.
  if (value > 0n && value < 100n * ONE) yield ONE;
}

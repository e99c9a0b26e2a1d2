// How far printing a polygon can have moved its vertices.

import { type Polygon, toDecimal } from "./polygon.ts";

/** What in `-0.0120e5` is no significant digit: `-0.0`, a point and `e5`. */
const INSIGNIFICANT = /^[-+0.]+|\.|e.*/gi;

/** How many vertices we look at, to learn how the numbers were printed. */
const SAMPLE_SIZE = 1000;

/**
 * How far rounding can move a vertex off the hull: under 2e-9 for nine
 * decimals, and up to 1e-8 for a generator in doubles. A tiny polygon gets the
 * lower figure, as deeper dents would change its answer. The last term is for
 * the doubles used here.
 */
export function roundingSlack(size: number): number {
  return Math.min(Math.max(2e-9, size / 20), 1e-8) + size * 1e-15;
}

/**
 * The place value of the last digit, if the numbers seem printed to fewer than
 * nine decimals, or else 0. It suits `%f` and the six digits of `cout` alike.
 */
export function printedUnit(polygon: Polygon, size: number): number {
  const numbers = sampleNumbers(polygon);
  const point = Math.max(...numbers.map((each) => each.point));
  const digits = Math.max(...numbers.map((each) => each.digits));
  const last = point - digits;

  const hasFixedDecimals = numbers.every((each) =>
    each.point - each.digits >= last
  );
  const full = numbers.filter((each) => each.digits === digits);
  const hasFixedDigits = 2 * full.length >= numbers.length;
  if (!hasFixedDecimals && !hasFixedDigits) return 0;

  const unit = Number(`1e${last}`);
  // Coarser numbers were chosen, not rounded.
  const coarsest = Math.max(1e-3, size / 50);
  return unit > 1e-9 && unit <= coarsest ? unit : 0;
}

/** For coordinates other than 0: the digits printed, and how many are whole. */
function sampleNumbers(
  { x, written }: Polygon,
): { digits: number; point: number }[] {
  const stride = Math.ceil(x.length / SAMPLE_SIZE);
  const texts: string[] = [];
  for (let vertex = 0; vertex < x.length; vertex += stride) {
    texts.push(...written(vertex));
  }
  return texts.filter((text) => Number(text) !== 0).map((text) => ({
    digits: text.replace(INSIGNIFICANT, "").length,
    point: toDecimal(text).point,
  }));
}

import { Arena } from "../arena.ts";
import type { Points } from "../polygon/polygon.ts";

/**
 * The solver reuses these arrays. New arrays for each polygon would take 20%
 * more time.
 */
export const scratch: Arena = new Arena();

/** A convex polygon renumbered so that the start is both vertex 0 and n. */
export interface Outline {
  n: number;
  x: Float64Array;
  y: Float64Array;
  /** edge[i] is the distance from vertex i to vertex i + 1. */
  edge: Float64Array;
}

/**
 * The outline of these points that starts at vertex `start`. Its arrays are in
 * `scratch`.
 */
export function outlineFrom(points: Points, start: number): Outline {
  const n = points.x.length;
  const x = rotated(points.x, start);
  const y = rotated(points.y, start);
  const edge = scratch.allocate(Float64Array, n);
  for (let i = 0; i < n; i++) edge[i] = distance(x, y, i, i + 1);
  return { n, x, y, edge };
}

/** The values from `start` on, all the way round and back to it. */
function rotated(values: Float64Array, start: number): Float64Array {
  const result = scratch.allocate(Float64Array, values.length + 1);
  result.set(values.subarray(start));
  result.set(values.subarray(0, start + 1), values.length - start);
  return result;
}

/**
 * Math.hypot is much slower. We do not need it, since our coordinates cannot
 * overflow.
 */
export function distance(
  x: Float64Array,
  y: Float64Array,
  a: number,
  b: number,
): number {
  const dx = x[a] - x[b], dy = y[a] - y[b];
  return Math.sqrt(dx * dx + dy * dy);
}

import { type Allocate, fresh } from "../arena.ts";
import { InputError } from "../text/message.ts";
import { cutsPath } from "./cuts.ts";
import { intervalPath, MAX_INTERVAL_VERTICES } from "./interval.ts";
import { outlineFrom, type Points, scratch } from "./outline.ts";

/** `cuts` is fast at every size; `interval` is the O(n²) reference. */
export type Algorithm = "cuts" | "interval";

export const ALGORITHMS: readonly Algorithm[] = ["cuts", "interval"];

/**
 * A shortest path from `start` through points in convex order. Vertices count
 * from 0.
 */
export function shortestPath(
  points: Points,
  start: number,
  algorithm: Algorithm = "cuts",
  allocate: Allocate = fresh,
): Int32Array {
  const n = points.x.length;
  if (algorithm === "interval" && n > MAX_INTERVAL_VERTICES) {
    throw new InputError(
      `the interval algorithm takes at most ${MAX_INTERVAL_VERTICES} ` +
        `vertices, not ${n}; use the cuts algorithm`,
    );
  }
  scratch.release();
  const solver = algorithm === "interval" ? intervalPath : cutsPath;
  const path = allocate(Int32Array, n);
  solver(outlineFrom(points, start), path);
  // Turn the outline's vertex numbers back into those of the points.
  for (let i = 0; i < n; i++) {
    const vertex = path[i] + start;
    path[i] = vertex < n ? vertex : vertex - n;
  }
  return path;
}

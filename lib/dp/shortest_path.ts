import { type Allocate, fresh } from "../arena.ts";
import { inOrder, type Points, type Polygon } from "../polygon/polygon.ts";
import { InputError } from "../text/message.ts";
import { cutsPath } from "./cuts.ts";
import { intervalPath, MAX_INTERVAL_VERTICES } from "./interval.ts";
import { outlineFrom, scratch } from "./outline.ts";

/** `cuts` is fast at every size; `interval` is the O(n²) reference. */
export type Algorithm = "cuts" | "interval";

export const ALGORITHMS: readonly Algorithm[] = ["cuts", "interval"];

/** What the solver needs of a polygon. */
type Vertices = Pick<Polygon, "x" | "y" | "dents">;

/**
 * A shortest path from `start`. Vertices count from 0. Throws if dents leave a
 * doubt that it is one.
 */
export function shortestPath(
  polygon: Vertices,
  start: number,
  algorithm: Algorithm = "cuts",
  allocate: Allocate = fresh,
): Int32Array {
  const { dents } = polygon;
  if (dents && "order" in dents) {
    const { order } = dents;
    const points = inOrder(polygon, order);
    const path = runDp(points, order.indexOf(start), algorithm, allocate);
    return path.map((vertex) => order[vertex]);
  }
  const path = runDp(polygon, start, algorithm, allocate);
  if (dents && !isStaircase(polygon, path)) throw new InputError(dents.refusal);
  return path;
}

/** Throws now if solving from the top would be refused later. */
export function expectSolvable(polygon: Polygon): Polygon {
  const { dents, top } = polygon;
  if (dents && "refusal" in dents) shortestPath(polygon, top);
  return polygon;
}

/**
 * Whether the path never turns back in x, nor in y. It is then a minimum
 * spanning tree of the points, so no path is shorter, whatever the dents.
 */
function isStaircase({ x, y }: Points, path: Int32Array): boolean {
  return [x, y].every((values) => {
    const steps = path.subarray(1).map((vertex, i) =>
      Math.sign(values[vertex] - values[path[i]])
    );
    return !(steps.includes(1) && steps.includes(-1));
  });
}

/** The DP's path through points in convex order. */
function runDp(
  points: Points,
  start: number,
  algorithm: Algorithm,
  allocate: Allocate,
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

// A path that is too long only because its program read doubles.

import { MAX_INTERVAL_VERTICES } from "../../dp/interval.ts";
import { shortestPath } from "../../dp/shortest_path.ts";
import { pathLength } from "../../dp/solution.ts";
import type { Points, Polygon } from "../../polygon/polygon.ts";
import { TOLERANCE } from "../../text/limits.ts";

export const SHORTEST_IN_DOUBLES = "its path is the shortest only in doubles";

/** Allows for rounding in the program's sums, but not for a nearly shortest path. */
const SLACK = TOLERANCE / 100;

/** Whether `path`, which is longer than `best`, is shortest once points are doubles. */
export function isShortestInDoubles(
  polygon: Polygon,
  best: Int32Array,
  path: Int32Array,
): boolean {
  if (path.length > MAX_INTERVAL_VERTICES) return false;
  const points = inDoubles(polygon);
  const length = pathLength(points, path);
  const isNoLongerThan = (other: Int32Array): boolean => {
    const otherLength = pathLength(points, other);
    return length - otherLength <= SLACK * Math.max(1, otherLength);
  };
  // Most wrong paths end here, without a DP.
  if (!isNoLongerThan(best)) return false;
  // Rounding may leave dents, and the faster algorithm relies on there being none.
  return isNoLongerThan(shortestPath(points, polygon.top, "interval"));
}

function inDoubles({ x, written }: Polygon): Points {
  const texts = Array.from(x, (_, vertex) => written(vertex));
  return {
    x: Float64Array.from(texts, ([text]) => Number(text)),
    y: Float64Array.from(texts, ([, text]) => Number(text)),
  };
}

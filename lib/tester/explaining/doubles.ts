// A path that is too long only because its program read doubles.

import { MAX_INTERVAL_VERTICES } from "../../dp/interval.ts";
import type { Points } from "../../dp/outline.ts";
import { shortestPath } from "../../dp/shortest_path.ts";
import { pathLength } from "../../dp/solution.ts";
import { readAnswer } from "../../judge/answer.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { TOLERANCE } from "../../text/limits.ts";
import type { Trial } from "../running/trial.ts";

export const ROUNDED_TO_DOUBLES = "Its path is a shortest one once the " +
  "coordinates are rounded to doubles, which lose their last digits. " +
  "Subtract one vertex from all before you round, or use a wider type, such " +
  "as long double.";

/** Room for the program's own sums, but not for a choice that is nearly right. */
const SLACK = TOLERANCE / 100;

export function isShortestInDoubles(
  { cause, polygon, output }: Trial,
): boolean {
  const n = polygon.x.length;
  if (cause !== "length" || n > MAX_INTERVAL_VERTICES) return false;
  const points = inDoubles(polygon);
  // Rounding may leave dents, and the faster algorithm relies on there being none.
  const shortest = pathLength(
    points,
    shortestPath(points, polygon.top, "interval"),
  );
  const length = pathLength(points, readAnswer(output, n).path);
  return length - shortest <= SLACK * Math.max(1, shortest);
}

function inDoubles({ x, y, written }: Polygon): Points {
  return {
    x: x.map((_, vertex) => Number(written(vertex)[0])),
    y: y.map((_, vertex) => Number(written(vertex)[1])),
  };
}

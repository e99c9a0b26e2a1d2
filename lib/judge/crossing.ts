import type { Points } from "../polygon/polygon.ts";

/** Segment pairs to try. Only long runs of collinear points can use them up. */
const BUDGET = 2e7;

/**
 * Two steps of a path through every vertex whose segments cross. The earlier
 * one must leave unvisited vertices on both sides, and unless they are in line
 * with it, the first such step is crossed.
 */
export function findCrossing(
  points: Points,
  path: Int32Array,
): [number, number] | undefined {
  const n = path.length;
  // The vertices still to visit, as a ring.
  const next = path.map((_, v) => (v + 1) % n);
  const previous = path.map((_, v) => (v + n - 1) % n);
  let budget = BUDGET;
  for (let step = 0; step + 3 < n && budget > 0; step++) {
    const a = path[step];
    const b = path[step + 1];
    const splitsTheRest = next[a] !== b && previous[a] !== b;
    if (splitsTheRest) {
      const later = findCrosser(points, path, step);
      if (later !== undefined) return [step, later];
      budget -= n - step - 3;
    }
    next[previous[a]] = next[a];
    previous[next[a]] = previous[a];
  }
}

/** The first later step whose segment crosses that of `step`. */
function findCrosser(
  points: Points,
  path: Int32Array,
  step: number,
): number | undefined {
  const a = path[step];
  const b = path[step + 1];
  for (let later = step + 2; later + 1 < path.length; later++) {
    const c = path[later];
    const d = path[later + 1];
    if (parts(points, a, b, c, d) && parts(points, c, d, a, b)) return later;
  }
}

/** Whether c and d lie on opposite sides of the line ab, beyond doubt. */
function parts(
  { x, y }: Points,
  a: number,
  b: number,
  c: number,
  d: number,
): boolean {
  const dx = x[b] - x[a];
  const dy = y[b] - y[a];
  const side = (v: number): number => {
    const area = dx * (y[v] - y[a]) - dy * (x[v] - x[a]);
    // Each coordinate is off by a part in 1e16 of itself, or of 1.
    const errorX = 1 + Math.abs(x[a]) + Math.abs(x[b]) + Math.abs(x[v]);
    const errorY = 1 + Math.abs(y[a]) + Math.abs(y[b]) + Math.abs(y[v]);
    const doubt = errorY * (Math.abs(dx) + Math.abs(x[v] - x[a])) +
      errorX * (Math.abs(dy) + Math.abs(y[v] - y[a]));
    return Math.abs(area) > 1e-15 * doubt ? Math.sign(area) : 0;
  };
  return side(c) * side(d) < 0;
}

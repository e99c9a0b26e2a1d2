// Convexity is measured against the hull. A tolerance on each turn would pass
// a star, and a deep dent made of many slight turns.

/** The vertices in order along the longer side of their bounding box. */
export interface Sweep {
  /** The coordinates along that side: x or y. */
  axis: Float64Array;
  order: Int32Array;
  /** The length of that side. */
  size: number;
}

export function sweepOf(x: Float64Array, y: Float64Array): Sweep {
  const width = spread(x);
  const height = spread(y);
  const [axis, across] = width > height ? [x, y] : [y, x];
  const compare: Comparison = (a, b) =>
    axis[a] - axis[b] || across[a] - across[b] || a - b;
  const order = mergeRuns(x.length, compare) ?? sortAll(x.length, compare);
  return { axis, order, size: Math.max(width, height) };
}

/** Below 0 if vertex a comes before vertex b. */
type Comparison = (a: number, b: number) => number;

/**
 * From its first vertex in the sweep, an outline is a sorted run each way round.
 * This merges the two, or gives nothing if a vertex steps back.
 */
function mergeRuns(n: number, compare: Comparison): Int32Array | undefined {
  let first = 0;
  for (let i = 1; i < n; i++) if (compare(i, first) < 0) first = i;
  const order = new Int32Array(n);
  let ahead = first;
  let behind = (first + n - 1) % n;
  for (let i = 0; i < n; i++) {
    if (compare(ahead, behind) < 0) {
      order[i] = ahead;
      ahead = ahead + 1 < n ? ahead + 1 : 0;
    } else {
      order[i] = behind;
      behind = behind > 0 ? behind - 1 : n - 1;
    }
    if (i > 0 && compare(order[i], order[i - 1]) < 0) return undefined;
  }
  return order;
}

/** Array's sort finds what runs there are, so a few steps back cost little. */
function sortAll(n: number, compare: Comparison): Int32Array {
  const order = new Array<number>(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return new Int32Array(order.sort((a, b) => Math.sign(compare(a, b))));
}

/** The largest value less the smallest. */
export function spread(values: Float64Array): number {
  let min = values[0];
  let max = values[0];
  for (let i = 1; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return max - min;
}

/** The corners of all the points, with the first again at the end. */
export function hullOf(
  x: Float64Array,
  y: Float64Array,
  { order }: Sweep,
): Int32Array {
  const turn = order.length - 1;
  const outAndBack = new Int32Array(2 * turn + 1);
  outAndBack.set(order);
  outAndBack.reverse();
  outAndBack.set(order);
  return convexHull(x, y, outAndBack, turn);
}

/**
 * The corners of a closed `tour`, with the first again at the end (Andrew's
 * monotone chain). It runs out along an axis up to index `turn`, then back.
 */
export function convexHull(
  x: Float64Array,
  y: Float64Array,
  tour: Int32Array,
  turn: number,
): Int32Array {
  const turnsLeft = (a: number, b: number, c: number): boolean =>
    (x[b] - x[a]) * (y[c] - y[b]) > (y[b] - y[a]) * (x[c] - x[b]);
  const hull = new Int32Array(tour.length);
  let size = 0;
  // The first `fixed` corners are never removed. On the way out, that is only the
  // start. On the way back, it is every corner that the way out has found.
  let fixed = 1;
  for (let i = 0; i < tour.length; i++) {
    const next = tour[i];
    while (size > fixed && !turnsLeft(hull[size - 2], hull[size - 1], next)) {
      size--;
    }
    hull[size++] = next;
    if (i === turn) fixed = size;
  }
  return hull.subarray(0, size);
}

/**
 * Walks the hull once, meeting the vertices in their own order from hull[0],
 * each as early as `slack` allows. Returns how many were met: all n, if the
 * outline is the hull but for rounding.
 */
export function walkHull(
  x: Float64Array,
  y: Float64Array,
  hull: Int32Array,
  slack: number,
): number {
  const n = x.length;
  let met = 0;
  for (let side = 1; side < hull.length; side++) {
    const from = hull[side - 1];
    const sideX = x[hull[side]] - x[from];
    const sideY = y[hull[side]] - y[from];
    const length = Math.sqrt(sideX * sideX + sideY * sideY);
    const unitX = length > 0 ? sideX / length : 1;
    const unitY = length > 0 ? sideY / length : 0;
    for (let walked = 0; met < n; met++) {
      const vertex = (hull[0] + met) % n;
      const dx = x[vertex] - x[from];
      const dy = y[vertex] - y[from];
      const along = dx * unitX + dy * unitY;
      const aside = Math.abs(dy * unitX - dx * unitY);
      walked = Math.max(walked, along - slack);
      if (aside > slack || walked > Math.min(length, along + slack)) break;
    }
  }
  return met;
}

/** The distance from a vertex to the nearest side of the hull. */
export function depthInside(
  x: Float64Array,
  y: Float64Array,
  hull: Int32Array,
  vertex: number,
): number {
  let depth = Infinity;
  for (let side = 1; side < hull.length; side++) {
    const from = hull[side - 1];
    const sideX = x[hull[side]] - x[from];
    const sideY = y[hull[side]] - y[from];
    const area = sideX * (y[vertex] - y[from]) - sideY * (x[vertex] - x[from]);
    depth = Math.min(depth, Math.abs(area) / Math.hypot(sideX, sideY));
  }
  return depth;
}

/** Positive when the outline runs mostly counterclockwise. */
export function signedArea(x: Float64Array, y: Float64Array): number {
  let doubled = 0;
  for (let i = 0; i < x.length; i++) {
    doubled += x.at(i - 1)! * y[i] - x[i] * y.at(i - 1)!;
  }
  return doubled / 2;
}

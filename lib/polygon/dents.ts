// What dents can cost.
//
// Suppose that each step had to stay inside the dented outline, and so bend
// around the dents. Two steps whose ends alternate along the outline would still
// have to meet. That gives the Monge inequality, which is all that the interval
// DP needs. A real step is straight, and may cut across a dent. So that DP loses
// at most what the shortest path would grow by if its steps were bent. For the
// cut DP this bound is tested, not proved: see "Dents" in docs/algorithm.md.
//
// A segment across a dent of depth h passes within h of its vertex. Bending it
// through the vertex tilts two pieces by at most h. If no other vertex, on any
// side, is nearer than s, each grows by at most s - sqrt(s² - h²). A shortest
// path passes there at most twice, since three strands can be rejoined as one.
//
// Where a vertex steps back along its side, the outline has no inside. But
// moving any vertex by r to its place on the hull changes the optimum and our
// path by at most 2r each. A step back can really cost the cut DP all of 4r.

import { TOLERANCE } from "../text/limits.ts";
import { convexHull, signedArea, type Sweep } from "./hull.ts";
import type { Points } from "./polygon.ts";
import { spacingOf } from "./spacing.ts";

/** A vertex that is not at its place on the hull. */
interface Dent {
  vertex: number;
  /** Its distance from that place. */
  depth: number;
  /** Whether it lies behind an earlier vertex of its side, or past the end. */
  outOfOrder: boolean;
}

/** The outline as a closed walk: out along the sweep up to `turn`, then back. */
interface Tour {
  vertices: Int32Array;
  turn: number;
}

/** What dents can add to the answer's length. */
export interface Loss {
  /** All together, at most. Up to 1 they are harmless, and the figure may be generous. */
  tolerances: number;
  /** The vertex whose dent can add most, if the outline goes round the hull at all. */
  costliest?: number;
}

export function lossInTolerances(points: Points, sweep: Sweep): Loss {
  const { x, y } = points;
  let spacing: ((vertex: number) => number) | undefined;

  function lossOn(tour: Tour): Loss {
    // Each side gets its own hull, since the sides of a sliver may cross.
    const hull = convexHull(x, y, tour.vertices, tour.turn);
    if (!goesOutAndBack(hull, sweep)) return { tolerances: Infinity };
    // No path through the vertices is shorter than half the way round.
    const tolerance = TOLERANCE * Math.max(1, perimeter(points, hull) / 2);
    // Spacing takes a sort, and most data is harmless whatever it is.
    const atWorst = addUp(dentsAlong(points, tour, hull), () => 0, tolerance);
    if (atWorst.tolerances <= 1) return atWorst;
    spacing ??= spacingOf(points);
    return addUp(dentsAlong(points, tour, hull), spacing, tolerance);
  }

  const likely = signedArea(x, y) < 0 ? -1 : 1;
  const loss = lossOn(tourOf(sweep, likely));
  if (loss.tolerances <= 1) return loss;
  const other = lossOn(tourOf(sweep, -likely));
  return other.tolerances < loss.tolerances ? other : loss;
}

function addUp(
  dents: Iterable<Dent>,
  spacing: (vertex: number) => number,
  tolerance: number,
): Loss {
  let total = 0;
  let most = 0;
  let costliest: number | undefined;
  for (const dent of dents) {
    const loss = mostLoss(dent, spacing(dent.vertex));
    total += loss;
    if (loss <= most) continue;
    most = loss;
    costliest = dent.vertex;
  }
  return { tolerances: total / tolerance, costliest };
}

/** How far every vertex may be from its place, at a loss of one tolerance. */
export function harmlessDepth({ order, size }: Sweep): number {
  return TOLERANCE * Math.max(1, size) / (4 * order.length);
}

/** The most that a dent can add, if no other vertex is within `spacing`. */
function mostLoss({ depth, outOfOrder }: Dent, spacing: number): number {
  if (outOfOrder || depth >= spacing) return 4 * depth;
  // A segment of length `spacing`, tilted by `depth`, spans this much less.
  const span = Math.sqrt(spacing ** 2 - depth ** 2);
  const bend = depth ** 2 / (spacing + span);
  return 4 * bend;
}

/** From the sweep's first vertex, in rising or in falling vertex numbers. */
function tourOf({ order }: Sweep, step: number): Tour {
  const n = order.length;
  const vertices = new Int32Array(n + 1);
  for (let i = 0; i <= n; i++) vertices[i] = (order[0] + n + i * step) % n;
  return { vertices, turn: vertices.indexOf(order[n - 1]) };
}

/** Whether the corners rise along the sweep to its last vertex, then fall. */
function goesOutAndBack(hull: Int32Array, { axis, order }: Sweep): boolean {
  const turn = hull.indexOf(order.at(-1)!);
  for (let side = 0; side + 1 < hull.length; side++) {
    const rise = axis[hull[side + 1]] - axis[hull[side]];
    if (side < turn ? rise < 0 : rise > 0) return false;
  }
  return true;
}

function perimeter({ x, y }: Points, hull: Int32Array): number {
  let sum = 0;
  for (let i = 1; i < hull.length; i++) {
    sum += Math.hypot(x[hull[i]] - x[hull[i - 1]], y[hull[i]] - y[hull[i - 1]]);
  }
  return sum;
}

/** A vertex's place is the nearest on its side that keeps them all in order. */
function* dentsAlong(
  { x, y }: Points,
  { vertices }: Tour,
  hull: Int32Array,
): Generator<Dent> {
  let at = 0;
  for (let side = 0; side + 1 < hull.length; side++) {
    const from = hull[side];
    const to = hull[side + 1];
    const length = Math.hypot(x[to] - x[from], y[to] - y[from]);
    const unitX = length > 0 ? (x[to] - x[from]) / length : 1;
    const unitY = length > 0 ? (y[to] - y[from]) / length : 0;
    let place = 0;
    for (at++; vertices[at] !== to; at++) {
      const vertex = vertices[at];
      const dx = x[vertex] - x[from];
      const dy = y[vertex] - y[from];
      const along = dx * unitX + dy * unitY;
      place = Math.min(Math.max(place, along), length);
      const depth = Math.hypot(dx - place * unitX, dy - place * unitY);
      if (depth > 0) yield { vertex, depth, outOfOrder: along !== place };
    }
  }
}

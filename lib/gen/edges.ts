// Rounding the points of a curve dents it. Whole-numbered edges that sum to
// zero, laid end to end in order of angle, are exactly convex at any size.

import { cross, type GridPoint } from "../judge/contest.ts";

/** An edge's direction and relative size, before it is fitted to the grid. */
export type Edge = [dx: number, dy: number];

/**
 * The counterclockwise polygon that has these edges, scaled to `width` by
 * `height` grid units. Signs and zeros survive the scaling. Each axis needs
 * edges going both ways, and a unit of room for each.
 */
export function fromEdges(
  edges: readonly Edge[],
  width: number,
  height: number,
): GridPoint[] {
  const dx = balance(edges.map((edge) => edge[0]), width);
  const dy = balance(edges.map((edge) => edge[1]), height);
  let x = 0n, y = 0n;
  return Array.from(byAngle(dx, dy), (i) => [x += dx[i], y += dy[i]]);
}

/** Whole steps that add up to `span` forwards and to `span` backwards. */
function balance(weights: readonly number[], span: number): BigInt64Array {
  const steps = new BigInt64Array(weights.length);
  for (const sign of [1, -1]) {
    const going = weights.filter((weight) => weight * sign > 0);
    const total = going.reduce((sum, weight) => sum + weight, 0);
    const spare = BigInt(Math.round(span)) - BigInt(going.length);
    let sum = 0, given = 0n;
    weights.forEach((weight, i) => {
      if (weight * sign <= 0) return;
      sum += weight;
      const due = spare * BigInt(Math.floor(sum / total * 2 ** 53)) >> 53n;
      steps[i] = BigInt(sign) * (1n + due - given);
      given = due;
    });
  }
  return steps;
}

/** Edge numbers, counterclockwise from the direction of the x axis. */
function byAngle(dx: BigInt64Array, dy: BigInt64Array): Int32Array {
  const falls = Array.from(dy, (y, i) => Number((y || dx[i]) < 0));
  const slope = Float64Array.from(
    dy,
    (y, i) => y ? -Number(dx[i]) / Number(y) : -Number.MAX_VALUE,
  );
  return Int32Array.from(dx.keys()).sort((a, b) => {
    if (falls[a] !== falls[b]) return falls[a] - falls[b];
    const gap = slope[a] - slope[b];
    if (Math.abs(gap) > 1e-14 * Math.abs(slope[a])) return gap;
    return Number(cross([dx[b], dy[b]], [dx[a], dy[a]]));
  });
}

import type { Side } from "./monotone_search.ts";
import { scratch } from "./outline.ts";

/**
 * Fills `path` from index 1 on, by following the cuts that lead to the cheapest
 * cut.
 */
export function traceBack(left: Side, right: Side, path: Int32Array): void {
  const a = cheapest(left.cost);
  const b = cheapest(right.cost);
  const endsLeft = left.cost[a] <= right.cost[b];
  const cuts = endsLeft
    ? cutsUpTo(left, a, -1)
    : cutsUpTo(left, right.from[b], b);
  // Sides alternate, so an odd number of cuts starts on the side where it ends.
  const startsLeft = cuts.length % 2 === 1 ? endsLeft : !endsLeft;
  walk(path, cuts, startsLeft);
}

/** Goes along one side up to its next cut, then crosses to the other. */
function walk(path: Int32Array, cuts: Int32Array, startsLeft: boolean): void {
  const n = path.length;
  let step = 1;
  let low = 1;
  let high = n - 1;
  let onLeft = startsLeft;
  for (const cut of cuts) {
    while (onLeft && low <= cut) path[step++] = low++;
    while (!onLeft && high > cut) path[step++] = high--;
    onLeft = !onLeft;
  }
  while (step < n) path[step++] = onLeft ? low++ : high--;
}

/** The cuts that led to left cut `a`, then `a`, and then `b` unless it is -1. */
function cutsUpTo(left: Side, a: number, b: number): Int32Array {
  // Filled from the end, since each cut records only the cuts before it.
  const cuts = scratch.allocate(Int32Array, left.cost.length + 2);
  let first = cuts.length;
  if (b >= 0) cuts[--first] = b;
  for (; a > 0; a = left.before[a]) {
    // Right cuts are out of order only after a tie. We can then skip this pair.
    if (left.from[a] <= b) continue;
    b = left.from[a];
    cuts[--first] = a;
    cuts[--first] = b;
  }
  if (a === 0) cuts[--first] = 0;
  return cuts.subarray(first);
}

function cheapest(cost: Float64Array): number {
  let best = 0;
  let least = cost[0];
  for (let i = 1; i < cost.length; i++) {
    if (cost[i] < least) {
      least = cost[i];
      best = i;
    }
  }
  return best;
}

// The textbook O(n²) solution, kept as the reference for cuts.ts.
//
// A shortest path never crosses itself, so the vertices it has yet to visit
// form one arc of the outline, and it enters that arc at one of the two ends.
// For the arc i..j, let
//
//   fromLow(i, j)  = the shortest path through the arc that starts at i
//   fromHigh(i, j) = the shortest path through the arc that starts at j
//
// From either end the path steps to its neighbour or jumps to the other end:
//
//   fromLow(i, j)  = min(edge[i]   + fromLow(i+1, j),  d(i, j) + fromHigh(i+1, j))
//   fromHigh(i, j) = min(edge[j-1] + fromHigh(i, j-1), d(i, j) + fromLow(i, j-1))
//
// The answer is fromLow(0, n-1).

import { distance, type Outline } from "./outline.ts";

/** The largest n for this DP. The traceback needs n² bits, which is 50 MB here. */
export const MAX_INTERVAL_VERTICES = 20_000;

// What an arc's two bits record.
const LOW_JUMPS = 1;
const HIGH_JUMPS = 2;

/** Fills `path` with a shortest path from vertex 0, numbered as in the outline. */
export function intervalPath(outline: Outline, path: Int32Array): void {
  traceBack(chooseJumps(outline), path);
}

/** Fills the table, shortest arcs first. Returns two bits for each arc. */
function chooseJumps({ n, x, y, edge }: Outline): Uint8Array {
  // We keep one row of each table, indexed by i. An arc reads entries i and
  // i + 1 of the row before, so we can overwrite the row as i rises. An arc of
  // one vertex costs 0.
  const fromLow = new Float64Array(n);
  const fromHigh = new Float64Array(n);
  // Each byte holds four arcs, in the order in which they are filled.
  const jumps = new Uint8Array(Math.ceil(n * (n - 1) / 8));
  let cell = 0;
  for (let span = 1; span < n; span++) {
    for (let i = 0, j = span; j < n; i++, j++, cell++) {
      const chord = distance(x, y, i, j);
      let low = edge[i] + fromLow[i + 1];
      let high = edge[j - 1] + fromHigh[i];
      let bits = 0;
      if (chord + fromHigh[i + 1] < low) {
        low = chord + fromHigh[i + 1];
        bits |= LOW_JUMPS;
      }
      if (chord + fromLow[i] < high) {
        high = chord + fromLow[i];
        bits |= HIGH_JUMPS;
      }
      fromLow[i] = low;
      fromHigh[i] = high;
      if (bits) jumps[cell >> 2] |= bits << (2 * (cell & 3));
    }
  }
  return jumps;
}

/** Replays the choices, from the whole outline down to one vertex. */
function traceBack(jumps: Uint8Array, path: Int32Array): void {
  const n = path.length;
  let i = 0;
  let j = n - 1;
  let atLow = true;
  let rowStart = n * (n - 1) / 2;
  for (let step = 0; step < n - 1; step++) {
    rowStart -= n - (j - i);
    const cell = rowStart + i;
    const bits = jumps[cell >> 2] >> (2 * (cell & 3));
    path[step] = atLow ? i++ : j--;
    if (bits & (atLow ? LOW_JUMPS : HIGH_JUMPS)) atLow = !atLow;
  }
  path[n - 1] = i;
}

// Finds out whether a failure needs a large n, as when an array holds only 500.
// It knows nothing of programs: only a polygon and a predicate.

import { type Grid, gridOf, without } from "../../contest/grid.ts";

/** A failure with more vertices than this cannot be worked on paper. */
const PAPER_SIZE = 16;

/**
 * The outline is cut into this many arcs. If the failure stays when one arc is
 * removed, it depends on certain vertices, and not on n.
 */
const ARCS = 8;

/** A size that passes and one that fails. They differ by 1 once the search ends. */
interface Threshold {
  passes: number;
  fails: number;
}

type Predicate = (grid: Grid) => boolean | Promise<boolean>;

/**
 * Tries fewer and fewer vertices of a failing `grid`. It yields each narrower
 * threshold, so that it can be stopped at any time, and lastly `undefined` if
 * size turns out not to be the cause.
 */
export async function* narrowSize(
  grid: Grid,
  fails: Predicate,
): AsyncGenerator<Threshold | undefined> {
  let high = grid[0].length;
  let low = PAPER_SIZE;
  if (high <= low || await fails(thinned(grid, low))) return;
  while (true) {
    yield { passes: low, fails: high };
    if (high - low === 1) break;
    // Double before halving: a pass is quick, and a time-out is not.
    const size = Math.min(2 * low, (low + high) >> 1);
    if (await fails(thinned(grid, size))) high = size;
    else low = size;
  }
  if (await failsWithoutAnArc(thinned(grid, high), fails)) yield undefined;
}

/** Keeps `size` vertices, evenly spread round the outline. */
function thinned([x, y]: Grid, size: number): Grid {
  return gridOf(size, (i) => {
    const vertex = Math.floor(i * x.length / size);
    return [x[vertex], y[vertex]];
  });
}

async function failsWithoutAnArc(
  grid: Grid,
  fails: Predicate,
): Promise<boolean> {
  const n = grid[0].length;
  const length = Math.ceil(n / ARCS);
  for (let first = 0; first < n; first += length) {
    if (await fails(without(grid, first, first + length))) return true;
  }
  return false;
}

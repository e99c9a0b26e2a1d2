// The default solver: O(n polylog n) time, O(n) memory. docs/algorithm.md
// has the picture and the proofs.
//
// A path that never crosses itself is the outline with some edges cut and
// chords added. Cuts alternate between the left side (edge numbers rising) and
// the right (falling). With X[a] and Y[b] the least change to the perimeter
// that ends on left cut a or right cut b:
//
//   X[0]   = -edge[0]      X[a] = min over b > a of Y[b] + d(a, b)     - edge[a]
//   Y[n-1] = -edge[n-1]    Y[b] = min over a < b of X[a] + d(a+1, b+1) - edge[b]
//
// The shortcuts below must also work if the polygon is only nearly convex.
// Before you change one, read "When Monge almost holds" in docs/algorithm.md.

import { Candidates } from "./candidates.ts";
import { MonotoneSearch, type Side } from "./monotone_search.ts";
import { type Outline, scratch } from "./outline.ts";
import { traceBack } from "./traceback.ts";

/** With this few left cuts or right cuts, plain loops are faster than halving. */
const DIRECT = 8;

/** Fills `path` with a shortest path from vertex 0, numbered as in the outline. */
export function cutsPath(outline: Outline, path: Int32Array): void {
  path[0] = 0;
  if (outline.n === 1) return;
  const { left, right } = new CutTable(outline).fill();
  traceBack(left, right, path);
}

class CutTable {
  readonly left: Side;
  readonly right: Side;
  private readonly leftFromRight: MonotoneSearch;
  private readonly rightFromLeft: MonotoneSearch;
  private readonly candidates: Candidates;
  /** edges[i] = i, so that a range can be passed as a list of targets. */
  private readonly edges: Int32Array;
  /** The staircase of each edge. */
  private readonly stairs: Int32Array;

  constructor(private readonly outline: Outline) {
    const { n } = outline;
    this.left = unreached(n, 0);
    this.right = unreached(n, 1);
    this.leftFromRight = new MonotoneSearch(outline, this.right, this.left);
    this.rightFromLeft = new MonotoneSearch(outline, this.left, this.right);
    this.candidates = new Candidates(outline);
    this.stairs = staircases(outline);
    this.edges = scratch.allocate(Int32Array, n);
    for (let i = 0; i < n; i++) this.edges[i] = i;
  }

  /** Starts from the two possible first cuts, and then computes every X and Y. */
  fill(): this {
    const { n, edge } = this.outline;
    const { leftFromRight, rightFromLeft, edges } = this;
    this.left.cost[0] = -edge[0];
    this.right.cost[n - 1] = -edge[n - 1];
    rightFromLeft.sources[0] = 0;
    rightFromLeft.relax(edges, 1, n - 1, 1);
    leftFromRight.sources[0] = n - 1;
    leftFromRight.relax(edges, 1, n - 1, 1);
    this.solve(1, n - 1, n, n);
    return this;
  }

  /**
   * Computes X and Y for the edges [lo, hi). A chain is a sequence of cuts, and
   * every chain through a left cut below lo must be counted already. The
   * candidates [begin, end) are the right cuts from hi on that may come between
   * two left cuts of this range.
   */
  private solve(lo: number, hi: number, begin: number, end: number): void {
    const { candidates, stairs } = this;
    // Within one staircase, only the candidates can be right cuts.
    const bends = stairs[lo] !== stairs[hi - 1];
    const hasFewRights = !bends && end - begin <= DIRECT;
    if (hi - lo <= DIRECT || hasFewRights) {
      return this.solveDirectly(lo, hi, begin, end);
    }
    const { left, leftFromRight, rightFromLeft, edges } = this;
    const mid = (lo + hi) >> 1;
    const pivot = candidates.pivot(mid - 1, begin, end);

    // The lower half. If the range spans more than one staircase, the edges of
    // the upper half are possible right cuts for the lower half.
    if (bends) {
      const rights = leftFromRight.listUnbeaten(mid, hi);
      leftFromRight.relax(edges, lo, mid, rights);
      const widened = candidates.lend(mid, hi, pivot);
      const first = candidates.pivot(mid - 2, widened, end);
      const last = candidates.pivot(lo, first, end);
      this.solve(lo, mid, first, last + 1);
      candidates.takeBack(mid, hi, pivot);
    } else {
      this.solve(lo, mid, pivot, end);
    }

    // Now the chains from the lower half to the upper half. Suppose the best
    // chain to mid - 1 uses a right cut past the range: the winner. From there
    // on, it beats every chain with a larger right cut, so we skip those. It
    // also beats smaller left cuts, but we must keep them: `listUnbeaten` may
    // have dropped the winner's own left cut in their favour. Without them, a
    // vertex that steps back by 2e-9 could cost whole edges. Keeping them takes
    // about 5% more time on thin polygons.
    const winner = left.from[mid - 1];
    const upper = Math.min(pivot + 1, end);
    const stop = winner < hi ? end : candidates.after(winner, upper, end);
    const lefts = rightFromLeft.listUnbeaten(lo, mid);
    if (bends) rightFromLeft.relax(edges, mid, hi, lefts);
    rightFromLeft.relax(candidates.cuts, begin, stop, lefts);
    const improved = this.listImproved(lo, begin, stop);
    leftFromRight.relax(edges, mid, hi, improved);

    // The upper half.
    this.solve(mid, hi, begin, upper);
  }

  /** `solve` by the plain recurrence: one left cut after another. */
  private solveDirectly(
    lo: number,
    hi: number,
    begin: number,
    end: number,
  ): void {
    const { leftFromRight, rightFromLeft, candidates, stairs } = this;
    const rights = leftFromRight.sources;
    let count = 0;
    for (let b = lo + 1; b < hi; b++) {
      if (stairs[b] !== stairs[lo]) rights[count++] = b;
    }
    for (let c = begin; c < end; c++) rights[count++] = candidates.cuts[c];

    // rights[first] is the first right cut above a.
    let first = 0;
    for (let a = lo; a < hi && first < count; a++) {
      if (rights[first] === a) first++;
      leftFromRight.relaxOne(a, first, count - 1);
      rightFromLeft.offer(rights, first, count, a);
    }
  }

  /** Lists as sources the candidates that a left cut from lo on improved. */
  private listImproved(lo: number, begin: number, end: number): number {
    const { cuts } = this.candidates;
    const { sources } = this.leftFromRight;
    const { from } = this.right;
    let count = 0;
    for (let c = begin; c < end; c++) {
      if (from[cuts[c]] >= lo) sources[count++] = cuts[c];
    }
    return count;
  }
}

/**
 * Gives each edge the number of its staircase: a run of edges that keeps one
 * direction in x and one in y. A chord inside a staircase is no shorter than
 * the edge that it would replace, and neither is any later chord. So such
 * chords are never needed.
 */
function staircases({ n, x, y }: Outline): Int32Array {
  const stairs = scratch.allocate(Int32Array, n);
  let stair = 0;
  // The run's direction on each axis, or 0 until an edge has shown it.
  let signX = 0;
  let signY = 0;
  for (let i = 0; i < n; i++) {
    const dx = Math.sign(x[i + 1] - x[i]);
    const dy = Math.sign(y[i + 1] - y[i]);
    const turnsBack = dx * signX < 0 || dy * signY < 0;
    if (turnsBack) stair++;
    if (turnsBack || signX === 0) signX = dx;
    if (turnsBack || signY === 0) signY = dy;
    stairs[i] = stair;
  }
  return stairs;
}

function unreached(n: number, shift: 0 | 1): Side {
  return {
    shift,
    cost: scratch.allocate(Float64Array, n).fill(Infinity),
    from: scratch.allocate(Int32Array, n).fill(-1),
    before: scratch.allocate(Int32Array, n),
  };
}

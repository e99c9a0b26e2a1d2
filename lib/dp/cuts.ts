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
// Each shortcut trades a chain of cuts for one that is no worse. On a polygon
// that is only nearly convex, a circle of such trades would lose all its
// chains, however slight the flaw. No circle closes, because:
//
// - the best source of a monotone search stays in both halves, and a pivot in
//   both lists;
// - a beaten source gives way only to one further out, and that ends at a
//   source that is listed or was counted before;
// - the last winner is offered at its stored cost, whichever left cut gave it;
// - staircases go by the signs of the edges, and a step back starts a new one;
// - the traceback goes through ever smaller left cuts.

import { Candidates } from "./candidates.ts";
import { MonotoneSearch, type Side } from "./monotone_search.ts";
import { type Outline, scratch } from "./outline.ts";
import { traceBack } from "./traceback.ts";

/** With this few left cuts or right cuts, plain loops beat halving. */
const DIRECT = 8;

/** Fills `path` with a shortest one from vertex 0, as vertices of the outline. */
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

  /** Seeds both sides from the two possible first cuts, then settles all. */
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
   * Settles X and Y on the edges [lo, hi), given that every chain through a
   * left cut below lo has been counted. The candidates [begin, end) are the
   * right cuts from hi on that two left cuts in the range may need.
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

    // The lower half. Past a bend, the upper half's edges are right cuts to it.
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

    // Chains from the lower half to the upper, directly or by a candidate. If
    // the best way to mid - 1 goes by a right cut past the range, it beats
    // those by a larger right cut from there on. It beats smaller left cuts
    // too, but they must stay: `listUnbeaten` may have dropped its own for them,
    // and a step back of 2e-9 would then cost whole edges. Keeping them takes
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

  /** `solve` as the recurrence reads: each left cut in turn. */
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
 * Numbers each edge by its staircase: a run that keeps one direction in x and
 * one in y. A chord within one is no shorter than the edge it would replace,
 * nor is any chord after it, so such chords are never needed.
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

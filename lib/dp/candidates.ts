import { distance, type Outline, scratch } from "./outline.ts";

/**
 * A range of left cuts has a list of candidates: the right cuts that can still
 * be the best between two of its left cuts. All lists are sorted slices of the
 * one array `cuts`, so none is ever copied.
 *
 * Suppose that the range [4, 8) has the list 9, 11. Its lower half [4, 6) may
 * also use 6 and 7 as right cuts. `lend(6, 8, 10)` writes them in front of the
 * list, and `takeBack` later restores what was there:
 *
 *     index    8  9 10 11
 *     before   .  .  9 11
 *     after    6  7  9 11
 *
 * There is always room, because the list of [lo, hi) starts at index hi or later.
 */
export class Candidates {
  readonly cuts: Int32Array;
  /**
   * The entries that `lend` overwrote, each at the number of the cut that
   * replaced it.
   */
  private readonly covered: Int32Array;

  constructor(private readonly outline: Outline) {
    this.cuts = scratch.allocate(Int32Array, outline.n);
    this.covered = scratch.allocate(Int32Array, outline.n);
  }

  /** Puts the cuts [lo, hi) just before index `at`. Returns the new start. */
  lend(lo: number, hi: number, at: number): number {
    const { cuts, covered } = this;
    for (let cut = lo; cut < hi; cut++) {
      covered[cut] = cuts[at - hi + cut];
      cuts[at - hi + cut] = cut;
    }
    return at - hi + lo;
  }

  /** Undoes `lend`. */
  takeBack(lo: number, hi: number, at: number): void {
    const { cuts, covered } = this;
    for (let cut = lo; cut < hi; cut++) cuts[at - hi + cut] = covered[cut];
  }

  /** The first index in [begin, end) past the right cut `cut`, or `end`. */
  after(cut: number, begin: number, end: number): number {
    while (begin < end && this.cuts[begin] <= cut) begin++;
    return begin;
  }

  /**
   * The index in [begin, end) of the best right cut between left cuts k and
   * k + 1. Smaller left cuts need no candidate before that index, and larger
   * left cuts need none after it. Returns `begin` if the list is empty.
   */
  pivot(k: number, begin: number, end: number): number {
    const { x, y, edge } = this.outline;
    const { cuts } = this;
    let least = Infinity;
    let best = begin;
    // Neighbouring edges share a vertex, so we can reuse one of the two
    // distances.
    let reached = -1;
    let far = 0;
    for (let c = begin; c < end; c++) {
      const j = cuts[c];
      const near = j === reached ? far : distance(x, y, k + 1, j);
      reached = j + 1;
      far = distance(x, y, k + 1, reached);
      const detour = near + far - edge[j];
      if (detour < least) {
        least = detour;
        best = c;
      }
    }
    return best;
  }
}

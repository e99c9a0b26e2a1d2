import { distance, type Outline, scratch } from "./outline.ts";

/**
 * The right cuts that can still be best between two left cuts of a range.
 * Every list is an ascending slice of one array. A range's list never starts
 * before the index at which the range ends, so there is room to lend it the
 * range's own upper half in place.
 */
export class Candidates {
  readonly cuts: Int32Array;
  /** Entries that a loan overwrote, under the numbers of the cuts lent. */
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
   * k + 1. Pairs of smaller left cuts need nothing before it, and pairs of
   * larger ones nothing after it. An empty list gives `begin`.
   */
  pivot(k: number, begin: number, end: number): number {
    const { x, y, edge } = this.outline;
    const { cuts } = this;
    let least = Infinity;
    let best = begin;
    // Neighbouring edges share a vertex, and so one of their two distances.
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

import type { Outline } from "./outline.ts";

/** The best known way to end on each cut of one side, by edge number. */
export interface Side {
  /** A chord that ends at a cut of this side joins vertices edge + shift. */
  shift: 0 | 1;
  /** The least change to the perimeter: X on the left, Y on the right. */
  cost: Float64Array;
  /** The cut before it, on the other side, or -1. */
  from: Int32Array;
  /** What `from` itself came from at that moment; it may improve later. */
  before: Int32Array;
}

/**
 * Improves cuts of one side (targets) from cuts of the other (sources).
 * A larger target has a smaller or equal best source, by the Monge inequality,
 * so each target that is settled narrows the search for the rest.
 */
export class MonotoneSearch {
  /** The caller lists the sources here, ascending, before it relaxes. */
  readonly sources: Int32Array;

  constructor(
    private readonly outline: Outline,
    private readonly from: Side,
    private readonly to: Side,
  ) {
    this.sources = new Int32Array(outline.n);
  }

  /**
   * Lists the cuts [lo, hi) as sources and returns their count, leaving out
   * any that lost at its nearest target: it loses at every other one too.
   */
  listUnbeaten(lo: number, hi: number): number {
    const { sources, from, to } = this;
    let count = 0;
    for (let cut = lo; cut < hi; cut++) {
      // Stepping to the nearest target adds back the edge that it cuts.
      const nearest = cut + 2 * to.shift - 1;
      if (from.cost[cut] < to.cost[nearest] || to.from[nearest] === cut) {
        sources[count++] = cut;
      }
    }
    return count;
  }

  /** Relaxes the ascending targets[begin, end) from `count` sources. */
  relax(targets: Int32Array, begin: number, end: number, count: number): void {
    if (begin >= end || count === 0) return;
    // The two ends go first: they often leave only a few sources in between.
    const last = this.relaxOne(targets[begin], 0, count - 1);
    if (end - begin === 1) return;
    const first = this.relaxOne(targets[end - 1], 0, last);
    this.halve(targets, begin + 1, end - 1, first, last);
  }

  /** Relaxes one target from sources[first..last]. Returns the best's place. */
  relaxOne(target: number, first: number, last: number): number {
    const { outline: { x, y, edge }, sources, from, to } = this;
    const { shift } = to, { cost } = from;
    const targetX = x[target + shift], targetY = y[target + shift];
    let least = Infinity, best = first;
    for (let s = first; s <= last; s++) {
      const source = sources[s];
      const dx = x[source + shift] - targetX, dy = y[source + shift] - targetY;
      const total = cost[source] + Math.sqrt(dx * dx + dy * dy);
      if (total < least) {
        least = total;
        best = s;
      }
    }
    least -= edge[target];
    if (least < to.cost[target]) {
      to.cost[target] = least;
      to.from[target] = sources[best];
      to.before[target] = from.from[sources[best]];
    }
    return best;
  }

  private halve(
    targets: Int32Array,
    begin: number,
    end: number,
    first: number,
    last: number,
  ): void {
    while (begin < end) {
      const mid = first === last ? begin : (begin + end) >> 1;
      const best = this.relaxOne(targets[mid], first, last);
      if (begin < mid) this.halve(targets, begin, mid, best, last);
      begin = mid + 1;
      last = best;
    }
  }
}

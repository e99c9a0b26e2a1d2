import { type Outline, scratch } from "./outline.ts";

/** The best known way to end on each cut of one side, by edge number. */
export interface Side {
  /** A chord that ends at a cut of this side joins vertices edge + shift. */
  shift: 0 | 1;
  /** The least change to the perimeter: X on the left, Y on the right. */
  cost: Float64Array;
  /** The cut before it, on the other side, or -1. */
  from: Int32Array;
  /**
   * The cut that came before `from` when `from` was chosen. `from` may get a
   * better one later.
   */
  before: Int32Array;
}

/**
 * Improves cuts of one side (the targets) from cuts of the other side (the
 * sources). By the Monge inequality, a larger target has a smaller or equal
 * best source. So each finished target narrows the search for the other
 * targets.
 */
export class MonotoneSearch {
  /** The caller lists the sources here, ascending, before it relaxes. */
  readonly sources: Int32Array;

  constructor(
    private readonly outline: Outline,
    private readonly from: Side,
    private readonly to: Side,
  ) {
    this.sources = scratch.allocate(Int32Array, outline.n);
  }

  /**
   * Lists the cuts [lo, hi) as sources, and returns how many it listed. It
   * skips a cut that is not the best source for its nearest target, because
   * such a cut is not the best for any target.
   */
  listUnbeaten(lo: number, hi: number): number {
    const { sources, from, to } = this;
    let count = 0;
    for (let cut = lo; cut < hi; cut++) {
      // The chord to the nearest target is the edge that is cut, so that step
      // costs 0.
      const nearest = to.shift ? cut + 1 : cut - 1;
      const winsThere = from.cost[cut] < to.cost[nearest] ||
        to.from[nearest] === cut;
      if (winsThere) sources[count++] = cut;
    }
    return count;
  }

  /** Relaxes the ascending targets[begin, end) from `count` sources. */
  relax(targets: Int32Array, begin: number, end: number, count: number): void {
    if (begin >= end || count === 0) return;
    // The two ends go first: they often leave only a few sources in between.
    const last = this.relaxOne(targets[begin], 0, count - 1);
    const first = this.relaxOne(targets[end - 1], 0, last);
    this.relaxBetween(targets, begin, end - 1, first, last);
  }

  /** Relaxes the targets between two finished targets, from sources[first..last]. */
  private relaxBetween(
    targets: Int32Array,
    low: number,
    high: number,
    first: number,
    last: number,
  ): void {
    if (high - low < 2) return;
    if (first === last) {
      return this.offer(targets, low + 1, high, this.sources[first]);
    }
    const middle = low + powerOfTwoUpTo(high - low - 1);
    const best = this.relaxOne(targets[middle], first, last);
    this.relaxBetween(targets, low, middle, best, last);
    this.relaxBetween(targets, middle, high, first, best);
  }

  /** Relaxes targets[begin, end) from one source. */
  offer(targets: Int32Array, begin: number, end: number, source: number): void {
    const { x, y, edge } = this.outline;
    const { from, to } = this;
    const { shift, cost } = to;
    const sourceX = x[source + shift], sourceY = y[source + shift];
    const paid = from.cost[source];
    const before = from.from[source];
    for (let t = begin; t < end; t++) {
      const target = targets[t];
      const dx = sourceX - x[target + shift], dy = sourceY - y[target + shift];
      const total = paid + Math.sqrt(dx * dx + dy * dy) - edge[target];
      if (total < cost[target]) {
        cost[target] = total;
        to.from[target] = source;
        to.before[target] = before;
      }
    }
  }

  /**
   * Relaxes one target from sources[first..last]. Returns the index of the best
   * source.
   */
  relaxOne(target: number, first: number, last: number): number {
    const { x, y, edge } = this.outline;
    const { sources, from, to } = this;
    const { shift } = to;
    const { cost } = from;
    const targetX = x[target + shift], targetY = y[target + shift];
    let least = Infinity;
    let best = first;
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
}

function powerOfTwoUpTo(value: number): number {
  return 1 << (31 - Math.clz32(value));
}

// The parts that the shapes are made of.

import { type Grid, GRID_LIMIT, gridOf, ONE } from "../contest/grid.ts";
import { type Edges, edgesOf, fromEdges } from "./edges.ts";
import { move, place, renumber } from "./placement.ts";
import { below, direction, type Random } from "./random.ts";

/** The first edge of a `ring` that may point anywhere. */
export const TOP_EDGE = 2;

/** Edges in random directions. The first two go both ways on both axes. */
export function ring(
  n: number,
  random: Random,
  size: (i: number) => number = () => 1,
): Edges {
  return edgesOf(n, (i) => {
    const turn = i < 2 ? i / 2 + 0.01 + 0.23 * random() : random();
    const [x, y] = direction(turn);
    const length = size(i) * (0.2 + random());
    return [x * length, y * length];
  });
}

/** Uneven edges that take the four sides in turn, each a little askew. */
export function square(n: number, random: Random): Edges {
  return edgesOf(n, (i) => {
    const [x, y] = direction(i / 4 + 1e-5 * (0.01 + random()));
    // Tight groups between long edges make the nearest vertex a bad choice.
    const length = (0.2 + random()) * (random() < 0.6 ? 0.05 : 1);
    return [x * length, y * length];
  });
}

/** Places along a line. Each new one is met on the way out or on the way back. */
export function outAndBack(n: number, random: Random): BigInt64Array {
  const line = new BigInt64Array(n);
  let out = 0;
  let back = n;
  let along = 0n;
  while (out < back) {
    along += BigInt(1 + below(random, 1e9));
    if (random() < 0.5) line[out++] = along;
    else line[--back] = along;
  }
  return line;
}

/** A ring whose TOP_EDGE runs level along the top. */
export function levelTop(n: number, random: Random): Edges {
  const [dx, dy] = ring(n, random);
  return [dx.with(TOP_EDGE, -1), dy.with(TOP_EDGE, 0)];
}

/**
 * An apex half a unit off the middle of a shallow bowl, all under 1 across.
 * The two best paths go down either side, and differ by 2.7 to 4.5 tolerances.
 */
export function nearTie(n: number, random: Random): Grid {
  // The bowl's vertices are 0 to `last`.
  const last = n - 2;
  const sag = Math.ceil(1e8 / (last * last));
  while (true) {
    const step = 2 * Math.floor((1e8 + 1e8 * random()) / last);
    const lean = random() < 0.5 ? 1 : -1;
    const left = far(random);
    const width = step * last + 1;
    const apex = (width + lean) / 2;
    // Draw again until doubles put the apex on the wrong side of the middle.
    if (leanInDoubles(left, apex, width) !== -lean) continue;
    const point = (i: number): number[] => {
      if (i > last) return [apex, 3.5e8];
      const x = i === last ? width : i * step;
      return [x, -sag * i * (last - i)];
    };
    return move(gridOf(n, (i) => point(i).map(BigInt)), [left, far(random)]);
  }
}

/** Which side of the middle the apex seems to be on, once read into doubles. */
function leanInDoubles(left: bigint, apex: number, width: number): number {
  const read = (x: number): number => Number(`${left + BigInt(x)}e-9`);
  return Math.sign((read(apex) - read(0)) - (read(width) - read(apex)));
}

/** A coordinate near the limit, where doubles are coarsest. */
export function far(random: Random): bigint {
  const distance = GRID_LIMIT - ONE - BigInt(below(random, 1e15));
  return random() < 0.5 ? distance : -distance;
}

/** The polygon with these edges, put anywhere and numbered from anywhere. */
export function scatter(
  edges: Edges,
  width: number,
  height: number,
  random: Random,
): Grid {
  return renumber(place(fromEdges(edges, width, height), random), random);
}

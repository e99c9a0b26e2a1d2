// Vertex numbers, outside the polygon and clear of each other.

import type { Points } from "../polygon/polygon.ts";
import { COLOURS, text } from "./svg.ts";

/** Which vertices to number, in the order in which they get a place. */
export interface Wanted {
  /** These always get one, and stand out. */
  fork: number[];
  /** These stand further off, to clear the star and the ring. */
  ends: number[];
  others: number[];
}

type Vector = [x: number, y: number];

/** Past this many vertices, dots and numbers would only blur the outline. */
export const MOST_NUMBERED = 120;

const DIGIT_WIDTH = 8;
const LABEL_HEIGHT = 13;
/** From the middle of a label down to its baseline. */
const BASELINE = 4;
/** Anything further above the polygon would meet the title. */
const HIGHEST = -28;

/** `numberOf` gives the number to print, which rises with the vertex. */
export function labels(
  points: Points,
  { fork, ends, others }: Wanted,
  numberOf: (vertex: number) => number = (vertex) => vertex + 1,
): string {
  const width = DIGIT_WIDTH * `${numberOf(points.x.length - 1)}`.length + 3;
  const placed: Vector[] = [];
  const isFree = ([x, y]: Vector): boolean =>
    placed.every(([otherX, otherY]) =>
      Math.abs(otherX - x) >= width || Math.abs(otherY - y) >= LABEL_HEIGHT
    );

  let markup = "";
  for (const vertex of new Set([...fork, ...ends, ...others])) {
    const isFork = fork.includes(vertex);
    const gap = isFork || ends.includes(vertex) ? 14 : 7;
    const [outX, outY] = outwards(points, vertex);
    const own: Vector = [
      points.x[vertex] + outX * (gap + width / 2),
      points.y[vertex] + outY * (gap + 7) + BASELINE,
    ];
    const choices = isFork
      ? spotsBeside(own, sideways(points, vertex, fork[0]))
      : [own];
    const spot = choices.find(isFree);
    if (!spot) continue;
    placed.push(spot);
    markup += label(numberOf(vertex), spot, isFork);
  }
  return markup;
}

function label(number: number, [x, y]: Vector, standsOut: boolean): string {
  const place = { x, y, "text-anchor": "middle" };
  if (!standsOut) return text(`${number}`, place);
  const style = { fill: COLOURS.differs, "font-weight": "bold" };
  return text(`${number}`, { ...place, ...style });
}

/** The spot, then ever further ones: along a direction first, then against it. */
function spotsBeside([x, y]: Vector, [alongX, alongY]: Vector): Vector[] {
  const spots: Vector[] = [];
  for (const sign of [1, -1]) {
    for (let shift = 0; shift < 120; shift += 7) {
      spots.push([x + sign * shift * alongX, y + sign * shift * alongY]);
    }
  }
  return spots.filter(([, height]) => height >= HIGHEST);
}

/** The unit vector along the outline at a vertex, leading away from `other`. */
function sideways(points: Points, vertex: number, other: number): Vector {
  const { x, y } = points;
  const [outX, outY] = outwards(points, vertex);
  // Where no way leads out, any will do.
  if (outX === 0 && outY === 0) return [1, 0];
  const lead = outX * (y[vertex] - y[other]) - outY * (x[vertex] - x[other]);
  return lead >= 0 ? [-outY, outX] : [outY, -outX];
}

/** The unit vector that leads from a vertex straight out of the polygon. */
function outwards({ x, y }: Points, vertex: number): Vector {
  const n = x.length;
  if (n === 1) return [0, -1];
  const awayFrom = (other: number): Vector =>
    unit(x[vertex] - x[other % n], y[vertex] - y[other % n]);
  // Next neighbours may be too near to show a direction.
  const reach = Math.ceil(n / MOST_NUMBERED);
  const [ax, ay] = awayFrom(vertex + n - reach);
  const [bx, by] = awayFrom(vertex + reach);
  const isCorner = Math.hypot(ax + bx, ay + by) > 0.3;
  if (isCorner) return unit(ax + bx, ay + by);

  // On a side, take the normal that points away from the opposite vertex.
  const [normalX, normalY] = unit(ay - by, bx - ax);
  const far = (vertex + (n >> 1)) % n;
  const side = normalX * (x[vertex] - x[far]) + normalY * (y[vertex] - y[far]);
  return side < -1e-6 ? [-normalX, -normalY] : [normalX, normalY];
}

function unit(dx: number, dy: number): Vector {
  const length = Math.hypot(dx, dy);
  return length > 1e-9 ? [dx / length, dy / length] : [0, 0];
}

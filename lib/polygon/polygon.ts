import { InputError } from "../text/error.ts";
import {
  convexHull,
  depthInside,
  signedArea,
  spread,
  walkHull,
} from "./hull.ts";

/** Distinct points in convex order, either way round. */
export interface Polygon {
  /** Coordinates relative to the first vertex, so that distance loses no bits. */
  x: Float64Array;
  y: Float64Array;
  /** The top vertex, from 0. */
  top: number;
}

/** What the checks need to know about where the vertices came from. */
interface Source {
  /** How a message refers to a vertex. */
  name(vertex: number): string;
  /** Equal for two vertices only if they are exactly the same point. */
  exact(vertex: number): string;
}

/** Throws unless the points are distinct and, rounding aside, convex. */
export function checkPolygon(polygon: Polygon, source: Source): void {
  const { x, y } = polygon;
  if (isPlainlyConvex(polygon)) return;
  const width = spread(x), height = spread(y);
  // Along its longer side an outline is two sorted runs, and Array's merge
  // sort finds them: this takes linear time unless the order is a mess.
  const [major, minor] = width > height ? [x, y] : [y, x];
  const sorted = new Array<number>(x.length);
  for (let i = 0; i < x.length; i++) sorted[i] = i;
  sorted.sort((a, b) => {
    const gap = major[a] - major[b] || minor[a] - minor[b];
    return gap < 0 ? -1 : gap > 0 ? 1 : 0;
  });
  refuseRepeats(polygon, sorted, source);
  if (x.length <= 3) return;

  const hull = convexHull(x, y, sorted);
  const slack = roundingSlack(Math.max(width, height));
  const forwards = walkHull(x, y, hull, slack);
  if (forwards === x.length) return;
  const backwards = walkHull(x, y, hull.toReversed(), slack);
  if (backwards === x.length) return;

  const met = signedArea(x, y) < 0 ? backwards : forwards;
  const vertex = (hull[0] + met) % x.length;
  const depth = depthInside(x, y, hull, vertex);
  throw new InputError(
    `not convex: ${source.name(vertex)} ` +
      (depth > slack
        ? `is in a dent, ${Number(depth.toPrecision(3))} inside the hull`
        : "is out of order: the outline crosses itself or doubles back"),
  );
}

/**
 * The usual case, settled in one pass: every turn is the same way beyond
 * doubt, and the outline changes between rising and falling only twice.
 */
function isPlainlyConvex({ x, y }: Polygon): boolean {
  const n = x.length;
  let lefts = 0, rights = 0, reversals = 0;
  let inX = x[0] - x[n - 1], inY = y[0] - y[n - 1];
  for (let i = 0; i < n; i++) {
    const next = i + 1 < n ? i + 1 : 0;
    const outX = x[next] - x[i], outY = y[next] - y[i];
    const p = inX * outY, q = inY * outX;
    const doubt = 1e-15 * (Math.abs(p) + Math.abs(q));
    if (p - q > doubt) lefts++;
    if (q - p > doubt) rights++;
    if (inY > 0 !== outY > 0) reversals++;
    inX = outX;
    inY = outY;
  }
  return reversals === 2 && (lefts === n || rights === n);
}

/**
 * How far rounding can move a vertex off the hull: under 2e-9 for nine
 * decimals, and up to 1e-8 for a generator in doubles. A tiny polygon gets the
 * lower figure, as deeper dents would change its answer. The last term is for
 * the doubles used here.
 */
export function roundingSlack(size: number): number {
  return Math.min(Math.max(2e-9, size / 20), 1e-8) + size * 1e-15;
}

function refuseRepeats(
  { x, y }: Polygon,
  sorted: number[],
  { name, exact }: Source,
): void {
  const seen = new Map<string, number>();
  for (let i = 1; i < sorted.length; i++) {
    const a = sorted[i - 1], b = sorted[i];
    if (x[a] !== x[b] || y[a] !== y[b]) continue;
    // Equal doubles can still be points that differ in far digits.
    const twin = seen.set(exact(a), a).get(exact(b));
    if (twin === undefined) continue;
    const closes = twin === 0 && b === sorted.length - 1;
    throw new InputError(
      `${name(b)} repeats ${name(twin)}` +
        (closes ? "; list a closed ring without its last point" : ""),
    );
  }
}

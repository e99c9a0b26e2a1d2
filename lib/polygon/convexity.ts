import { InputError } from "../text/message.ts";
import { harmlessDepth, lossInTolerances } from "./dents.ts";
import {
  depthInside,
  hullOf,
  signedArea,
  type Sweep,
  sweepOf,
  walkHull,
} from "./hull.ts";
import { orderRoundHull } from "./hull_order.ts";
import {
  type Dents,
  exactPoint,
  inOrder,
  isPlainlyConvex,
  type Polygon,
} from "./polygon.ts";
import { printedUnit, roundingSlack } from "./rounding.ts";

/**
 * Returns the polygon if its points are distinct and convex, but for dents that
 * are harmless or that nine decimals leave. `strict` allows only the latter.
 */
export function checkPolygon(
  polygon: Polygon,
  strict: boolean = false,
): Polygon {
  if (isPlainlyConvex(polygon)) return polygon;
  const sweep = sweepOf(polygon.x, polygon.y);
  const hull = hullOf(polygon.x, polygon.y, sweep);

  const repeat = findRepeat(polygon, sweep);
  if (repeat) {
    throw new InputError(repeat + blamePrinting(polygon, sweep, hull).hint);
  }

  const slack = roundingSlack(sweep.size);
  const negligible = Math.min(slack, harmlessDepth(sweep));
  if (findStray(polygon, hull, negligible) === undefined) return polygon;

  const stray = findStray(polygon, hull, slack);
  const isRounding = stray === undefined;
  const isAllowed = isRounding || !strict;
  const isHarmless = isAllowed &&
    lossInTolerances(polygon, sweep).tolerances <= 1;
  if (isHarmless) return polygon;
  if (isRounding) return { ...polygon, dents: reorder(polygon, sweep, hull) };

  // Name a fault that printing cannot explain before one that it can.
  const { unexplained, hint } = blamePrinting(polygon, sweep, hull);
  const fault = describeStray(polygon, sweep, hull, unexplained ?? stray);
  throw new InputError(fault + hint);
}

/** Puts the vertices in order round the hull, if that makes the dents harmless. */
function reorder(polygon: Polygon, sweep: Sweep, hull: Int32Array): Dents {
  const { order, deepest } = orderRoundHull(polygon, sweep, hull);
  const points = inOrder(polygon, order);
  const loss = lossInTolerances(points, sweepOf(points.x, points.y));
  if (loss.tolerances <= 1) return { order };
  const vertex = loss.costliest === undefined ? deepest : order[loss.costliest];
  const refusal = `not quite convex: dents could make the path too long, and ` +
    `the costliest is at ${polygon.name(vertex)}; remove that vertex, or ` +
    "make the polygon larger before you round it";
  return { refusal };
}

/** Says which vertex repeats which, if any does. */
function findRepeat(
  { x, y, name, written }: Polygon,
  { order }: Sweep,
): string | undefined {
  const seen = new Map<string, number>();
  for (let i = 1; i < order.length; i++) {
    const a = order[i - 1];
    const b = order[i];
    if (x[a] !== x[b] || y[a] !== y[b]) continue;
    // Equal doubles can still be points that differ in far digits.
    seen.set(exactPoint(written(a)), a);
    const twin = seen.get(exactPoint(written(b)));
    if (twin !== undefined) return `${name(b)} repeats ${name(twin)}`;
  }
}

/** The first vertex that is further than `slack` from its place on the hull. */
function findStray(
  { x, y }: Polygon,
  hull: Int32Array,
  slack: number,
): number | undefined {
  const n = x.length;
  if (n <= 3) return undefined;
  const forwards = walkHull(x, y, hull, slack);
  if (forwards === n) return undefined;
  const backwards = walkHull(x, y, hull.toReversed(), slack);
  if (backwards === n) return undefined;
  const met = signedArea(x, y) < 0 ? backwards : forwards;
  return (hull[0] + met) % n;
}

function describeStray(
  { x, y, name }: Polygon,
  { size }: Sweep,
  hull: Int32Array,
  vertex: number,
): string {
  const depth = depthInside(x, y, hull, vertex);
  const fault = depth > roundingSlack(size)
    ? `is in a dent, ${Number(depth.toPrecision(3))} inside the hull`
    : "is out of order: the outline crosses itself or doubles back";
  return `not convex: ${name(vertex)} ${fault}`;
}

/**
 * If too few digits were printed, either a vertex that is too far off the hull
 * even for that, or advice to print more.
 */
function blamePrinting(
  polygon: Polygon,
  { size }: Sweep,
  hull: Int32Array,
): { unexplained?: number; hint: string } {
  const unit = printedUnit(polygon, size);
  if (unit === 0) return { hint: "" };
  const slack = roundingSlack(size) + 1.5 * unit;
  const unexplained = findStray(polygon, hull, slack);
  if (unexplained !== undefined) return { unexplained, hint: "" };
  const hint =
    `; rounding to the nearest ${unit} would explain it: print nine decimals`;
  return { hint };
}

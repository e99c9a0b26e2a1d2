// The vertices in the order of their nearest points on the hull. A vertex that
// rounding has moved behind its neighbour is then back in its place.

import type { Sweep } from "./hull.ts";
import type { Points } from "./polygon.ts";

/** The point of the hull that is nearest to a vertex. */
interface Place {
  side: number;
  /** How far along that side. */
  along: number;
  depth: number;
}

/** `deepest` is the vertex that lies furthest inside. */
export function orderRoundHull(
  points: Points,
  sweep: Sweep,
  hull: Int32Array,
): { order: Int32Array; deepest: number } {
  const places = placesOn(points, sweep, hull);
  const order = Array.from(places.keys()).sort((a, b) =>
    places[a].side - places[b].side || places[a].along - places[b].along
  );
  const deepest = order.reduce((a, b) =>
    places[b].depth > places[a].depth ? b : a
  );
  return { order: Int32Array.from(order), deepest };
}

/** The hull runs out along the sweep's axis and back, so two sides face each vertex. */
function placesOn(
  points: Points,
  { axis, order }: Sweep,
  hull: Int32Array,
): Place[] {
  const places = new Array<Place>(order.length);
  let out = 0;
  let back = hull.length - 2;
  for (const vertex of order) {
    while (axis[hull[out + 1]] < axis[vertex]) out++;
    while (axis[hull[back]] < axis[vertex]) back--;
    let best = placeOn(points, hull, out, vertex);
    // A steep side nearby may be nearer, but only if it is that near along the axis.
    for (const [facing, step] of [[out, -1], [out, 1], [back, -1], [back, 1]]) {
      for (
        let side = facing;
        side >= 0 && side + 1 < hull.length;
        side += step
      ) {
        const place = placeOn(points, hull, side, vertex);
        if (place.depth < best.depth) best = place;
        const corner = hull[step > 0 ? side + 1 : side];
        if (Math.abs(axis[corner] - axis[vertex]) >= best.depth) break;
      }
    }
    places[vertex] = best;
  }
  return places;
}

function placeOn(
  { x, y }: Points,
  hull: Int32Array,
  side: number,
  vertex: number,
): Place {
  const from = hull[side];
  const to = hull[side + 1];
  const length = Math.hypot(x[to] - x[from], y[to] - y[from]);
  if (vertex === to) return { side, along: length, depth: 0 };
  const unitX = length > 0 ? (x[to] - x[from]) / length : 1;
  const unitY = length > 0 ? (y[to] - y[from]) / length : 0;
  const dx = x[vertex] - x[from];
  const dy = y[vertex] - y[from];
  const along = Math.min(Math.max(dx * unitX + dy * unitY, 0), length);
  const depth = Math.hypot(dx - along * unitX, dy - along * unitY);
  return { side, along, depth };
}

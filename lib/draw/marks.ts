// The small things on a panel: the star, arrowheads, dots and the ring.

import { distance } from "../dp/outline.ts";
import type { Points } from "../polygon/polygon.ts";
import type { Step } from "./steps.ts";
import { at, COLOURS, element } from "./svg.ts";

/** The least distance in pixels from an arrowhead to the star, and to another arrowhead. */
const STAR_ROOM = 16;
const ARROW_ROOM = 45;
const ARROW_REACH = 6;

export function star({ x, y }: Points, vertex: number): string {
  const corners = Array.from({ length: 10 }, (_, i) => {
    const radius = i % 2 === 0 ? 12 : 5;
    const angle = i * Math.PI / 5;
    return at(
      x[vertex] + radius * Math.sin(angle),
      y[vertex] - radius * Math.cos(angle),
    );
  });
  return element("polygon", {
    points: corners.join(" "),
    fill: COLOURS.star,
    stroke: COLOURS.ink,
  });
}

export function ring({ x, y }: Points, vertex: number): string {
  return element("circle", {
    cx: x[vertex],
    cy: y[vertex],
    r: 6,
    fill: COLOURS.card,
    stroke: COLOURS.ink,
    "stroke-width": 2,
  });
}

export function dots(
  { x, y }: Points,
  vertices: number[],
  radius: number,
  fill: string,
): string {
  const dot = (vertex: number): string =>
    element("circle", { cx: x[vertex], cy: y[vertex], r: radius, fill });
  return vertices.map(dot).join("");
}

/** Arrowheads on the middles of steps, well apart and clear of the start. */
export function arrows(points: Points, steps: Step[]): string {
  const { x, y } = points;
  const placed: [number, number][] = [];
  let data = "";
  for (const [a, b] of steps) {
    const middleX = (x[a] + x[b]) / 2;
    const middleY = (y[a] + y[b]) / 2;
    const gapTo = (otherX: number, otherY: number): number =>
      Math.hypot(otherX - middleX, otherY - middleY);
    const [start] = steps[0];
    const length = distance(x, y, a, b);
    if (length === 0 || gapTo(x[start], y[start]) < STAR_ROOM) continue;
    if (placed.some((other) => gapTo(...other) < ARROW_ROOM)) continue;
    placed.push([middleX, middleY]);
    const dx = ARROW_REACH * (x[b] - x[a]) / length;
    const dy = ARROW_REACH * (y[b] - y[a]) / length;
    data += arrowhead(middleX, middleY, dx, dy);
  }
  return element("path", { d: data, fill: COLOURS.ink, stroke: COLOURS.card });
}

/** A triangle round (x, y), with its tip (dx, dy) further on. */
function arrowhead(x: number, y: number, dx: number, dy: number): string {
  const tip = at(x + dx, y + dy);
  const left = at(x - dx - 0.8 * dy, y - dy + 0.8 * dx);
  const right = at(x - dx + 0.8 * dy, y - dy - 0.8 * dx);
  return `M${tip}L${left} ${right}Z`;
}

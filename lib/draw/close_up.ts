// The fork is where the two paths first separate. If its steps are too short to
// see, it is drawn again as a diagram.

import { distance } from "../dp/outline.ts";
import { signedArea } from "../polygon/hull.ts";
import type { Points } from "../polygon/polygon.ts";
import { labels } from "./labels.ts";
import { arrows, dots, star } from "./marks.ts";
import { type Route, stroke } from "./panel.ts";
import { type Step, stepsOf } from "./steps.ts";
import { COLOURS } from "./svg.ts";

/** A fork that spans fewer pixels than the star does needs a close-up. */
const LEGIBLE = 24;

/** Each vertex of the fork is shown with this many neighbours on each side. */
const NEIGHBOURS = 2;

export function needsCloseUp({ x, y }: Points, fork: number[]): boolean {
  if (fork.length === 0) return false;
  return fork.every((vertex) => distance(x, y, fork[0], vertex) < LEGIBLE);
}

/** The vertices round the fork and the steps between them, fitted to a box. */
export function closeUp(
  polygon: Points,
  { path, differing, fork }: Route,
  width: number,
  height: number,
): string {
  const shown = neighbourhood(fork, polygon.x.length);
  const clockwise = signedArea(polygon.x, polygon.y) < 0;
  const points = spreadOut(
    shown.length,
    shown.indexOf(fork[0]),
    clockwise,
    width,
    height,
  );

  // From here on, a vertex is known by its place in `shown`.
  const places = (vertices: number[]): number[] =>
    vertices.map((vertex) => shown.indexOf(vertex)).filter((at) => at >= 0);
  const within = (steps: Step[]): Step[] =>
    steps.map(places).filter((ends): ends is Step => ends.length === 2);
  const wire = within(stepsOf(path));
  const start = places([path[0]]);
  const all = [...shown.keys()];
  const wanted = { fork: places(fork), ends: start, others: all };
  return [
    stroke(points, wire, COLOURS.wire, 2),
    ...start.map((vertex) => star(points, vertex)),
    stroke(points, within(differing), COLOURS.differs, 4),
    arrows(points, wire),
    dots(points, all, 2.5, COLOURS.ink),
    dots(points, wanted.fork, 4, COLOURS.differs),
    labels(points, wanted, (place) => shown[place] + 1),
  ].join("");
}

/**
 * Even places on an ellipse, with place `top` at its top. Merely magnified,
 * neighbours would still be in line, and their steps would hide each other.
 */
function spreadOut(
  count: number,
  top: number,
  clockwise: boolean,
  width: number,
  height: number,
): Points {
  const step = (clockwise ? 2 : -2) * Math.PI / count;
  const angles = Float64Array.from(
    { length: count },
    (_, i) => (i - top) * step,
  );
  return {
    x: angles.map((angle) => width / 2 * (1 + Math.sin(angle))),
    y: angles.map((angle) => height / 2 * (1 - Math.cos(angle))),
  };
}

/** In the order of the outline. */
function neighbourhood(fork: number[], n: number): number[] {
  const near = new Set<number>();
  for (const vertex of fork) {
    for (let step = -NEIGHBOURS; step <= NEIGHBOURS; step++) {
      near.add((vertex + step + NEIGHBOURS * n) % n);
    }
  }
  return [...near].sort((a, b) => a - b);
}

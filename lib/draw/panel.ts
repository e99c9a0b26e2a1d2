import { distance } from "../dp/outline.ts";
import { pathLength } from "../dp/solution.ts";
import type { Points } from "../polygon/polygon.ts";
import { labels, MOST_NUMBERED } from "./labels.ts";
import { arrows, dots, ring, star } from "./marks.ts";
import { type Step, stepsOf } from "./steps.ts";
import { at, COLOURS, element } from "./svg.ts";

/** A path, with the steps that the other one lacks and the vertices of the fork. */
export interface Route {
  path: Int32Array;
  differing: Step[];
  fork: number[];
}

/** The most points in one line, which bounds the picture's size. */
const MOST_POINTS = 2000;

/** More differing steps than this would merge if they were bold. */
const MOST_BOLD = 100;

/** Whether a path of n vertices is drawn from only some of them. */
export function isSampled(n: number): boolean {
  return n > MOST_POINTS;
}

/** The polygon and a path on it, from the back to the front. */
export function panel(
  points: Points,
  { path, differing, fork }: Route,
): string {
  const all = Int32Array.from(points.x.keys());
  const wire = simplify(points, path);
  const weight = weightOf(points, wire);
  const boldWeight = differing.length > MOST_BOLD ? weight : 4;
  const start = [...path.slice(0, 1)];
  const end = [...path.slice(-1)];
  const numbered = all.length <= MOST_NUMBERED ? [...all] : [];
  const dotted = numbered.filter((vertex) => vertex !== path[0]);
  return [
    element("path", {
      d: `${polyline(points, simplify(points, all))}Z`,
      fill: COLOURS.tree,
      stroke: COLOURS.outline,
    }),
    stroke(points, [wire], COLOURS.wire, weight),
    // The star goes behind the ring and what differs, which may be within it.
    ...start.map((vertex) => star(points, vertex)),
    ...end.map((vertex) => ring(points, vertex)),
    stroke(points, sample(differing), COLOURS.differs, boldWeight),
    arrows(points, stepsOf(wire)),
    dots(points, dotted, 2.5, COLOURS.ink),
    dots(points, fork, 4, COLOURS.differs),
    labels(points, { fork, ends: [...start, ...end], others: numbered }),
  ].join("");
}

/** Lines through lists of vertices. */
export function stroke(
  points: Points,
  lines: number[][],
  colour: string,
  width: number,
): string {
  return element("path", {
    d: lines.map((line) => polyline(points, line)).join(""),
    fill: "none",
    stroke: colour,
    "stroke-width": width,
  });
}

function polyline({ x, y }: Points, vertices: number[]): string {
  if (vertices.length === 0) return "";
  return `M${vertices.map((v) => at(x[v], y[v])).join(" ")}`;
}

/** A crowded wire is drawn finer, or it would be one solid patch. */
function weightOf(points: Points, wire: number[]): number {
  const pixels = pathLength(points, Int32Array.from(wire));
  return Math.min(2, Math.max(0.3, 30_000 / pixels));
}

/** Drops moves too small to see, which keeps every chord; then samples. */
function simplify({ x, y }: Points, path: Int32Array): number[] {
  if (!isSampled(path.length)) return [...path];
  const kept = [path[0]];
  path.forEach((vertex, i) => {
    const hasMoved = distance(x, y, kept.at(-1)!, vertex) > 2;
    if (hasMoved || i === path.length - 1) kept.push(vertex);
  });
  return sample(kept);
}

/** At most MOST_POINTS items, evenly spread, with the first and the last. */
function sample<T>(items: T[]): T[] {
  if (items.length <= MOST_POINTS) return items;
  const stride = (items.length - 1) / (MOST_POINTS - 1);
  return Array.from(
    { length: MOST_POINTS },
    (_, i) => items[Math.round(i * stride)],
  );
}

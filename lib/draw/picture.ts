import { pathLength } from "../dp/length.ts";
import { formatLength, judgePath } from "../judge/judge.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { isSampled, panel } from "./panel.ts";
import { project } from "./projection.ts";
import { at, COLOURS, element, text } from "./svg.ts";

// A panel's drawing area, and the room around it for numbers and a title.
const WIDTH = 380, HEIGHT = 420, SIDE = 60, TOP = 76, BOTTOM = 44;
const PANEL = WIDTH + 2 * SIDE;
const LINE = 19;

/** An SVG of the shortest path, with someone's `given` path beside it. */
export function picture(
  polygon: Polygon,
  best: Int32Array,
  given?: Int32Array,
): string {
  const n = best.length, shortest = pathLength(polygon, best);
  const points = project(polygon, WIDTH, HEIGHT);
  const titled = (name: string, path: Int32Array, other?: Int32Array): string =>
    text(`${name}: length ${formatLength(pathLength(polygon, path))}`, {
      x: PANEL / 2,
      y: 28,
      "text-anchor": "middle",
      "font-size": 16,
      "font-weight": "bold",
    }) +
    element("g", shift(SIDE, TOP), panel(points, path, other));
  const panels = [titled("Shortest", best, given)];
  const notes = [`n = ${n}. The wire runs from the star to the ring.`];
  if (points.distortion) notes.push(`Not to scale: ${points.distortion}.`);
  if (isSampled(n)) notes.push("Simplified: only some vertices are drawn.");
  if (given) {
    panels.unshift(titled("Given", given, best));
    const { kind, message } = judgePath(polygon, shortest, given);
    notes.push("Orange marks the segments that only one of the paths has.");
    notes.push(...`${kind}: ${message}`.match(/\S.{0,131}(?= |$)/g)!);
  }

  const width = PANEL * panels.length, notesTop = TOP + HEIGHT + BOTTOM + 12;
  const height = notesTop + LINE * notes.length;
  const content = [
    element("title", {}, `The shortest path through ${n} vertices`),
    element("rect", {
      x: 0.5,
      y: 0.5,
      width: width - 1,
      height: height - 1,
      rx: 10,
      fill: COLOURS.card,
      stroke: COLOURS.border,
    }),
    ...panels.map((each, i) => element("g", shift(i * PANEL, 0), each)),
    ...notes.map((note, i) =>
      text(note, { x: 20, y: notesTop + i * LINE, fill: COLOURS.faint })
    ),
  ];
  return element("svg", {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: "img",
    fill: COLOURS.ink,
    "font-family": "system-ui, sans-serif",
    "font-size": 13,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  }, `\n${content.join("")}`);
}

function shift(x: number, y: number): { transform: string } {
  return { transform: `translate(${at(x, y)})` };
}

// The whole card: a verdict, a panel for each path, and notes below.

import { pathLength } from "../dp/solution.ts";
import type { Answer } from "../judge/answer.ts";
import { formatLength, judgePath } from "../judge/judge.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { closeUp, needsCloseUp } from "./close_up.ts";
import { isSampled, panel, type Route } from "./panel.ts";
import { project } from "./projection.ts";
import { findFork, type Fork, stepsNotIn, verticesOf } from "./steps.ts";
import { COLOURS, element, shifted, text } from "./svg.ts";

/** A verdict of `check` or of `test`. */
interface Heading {
  kind: string;
  message: string;
}

/** A strip across the card. */
interface Band {
  height: number;
  markup: string;
}

/** A drawing under its title, and under any warning about it. */
interface Column {
  title: string;
  caption?: string;
  drawing: string;
}

// A panel's drawing area, and the room around it for numbers and a title.
const WIDTH = 380;
const HEIGHT = 420;
const CLOSE_UP_HEIGHT = 160;
const SIDE = 60;
const TOP = 76;
const BOTTOM = 44;
const PANEL = WIDTH + 2 * SIDE;

const MARGIN = 20;
const LINE = 19;
const BOLD = { "font-size": 16, "font-weight": "bold" };

/** Up to 96 characters, ending at a blank if there is one. */
const HEADING_LINE = /\S.{0,95}(?= |$)|\S{96}/g;

/**
 * An SVG of the shortest path, with someone's `given` path beside it. `verdict`
 * replaces the path's own, since a program may crash after a right answer.
 */
export function picture(
  polygon: Polygon,
  best: Int32Array,
  given?: Answer,
  verdict?: Heading,
): string {
  const n = best.length;
  const points = project(polygon, WIDTH, HEIGHT);
  const fork = given ? findFork(given.path, best) : undefined;
  const routes = routesOf(best, given?.path, verticesOf(fork));

  const bands: Band[] = [];
  if (given) {
    const shortest = pathLength(polygon, best);
    bands.push(heading(verdict ?? judgePath(polygon, shortest, given)));
  }
  bands.push(sideBySide(
    HEIGHT,
    routes.map(([name, route]) => ({
      title: `${name}: ${describePath(polygon, route.path)}`,
      caption: points.distortion && `Not to scale: ${points.distortion}.`,
      drawing: panel(points, route),
    })),
  ));
  if (needsCloseUp(points, verticesOf(fork))) {
    bands.push(sideBySide(
      CLOSE_UP_HEIGHT,
      routes.map(([name, route]) => ({
        title: `${name}: where they part, spread out`,
        drawing: closeUp(polygon, route, WIDTH, CLOSE_UP_HEIGHT),
      })),
    ));
  }

  const notes = [`n = ${n}. The wire runs from the star to the ring.`];
  if (isSampled(n)) notes.push("Simplified: only some vertices are drawn.");
  if (given) notes.push(...describeDifference(fork));
  bands.push(footer(notes));
  return card(n, PANEL * routes.length, bands);
}

/** Each path to draw, with its name. */
function routesOf(
  best: Int32Array,
  given: Int32Array | undefined,
  fork: number[],
): [string, Route][] {
  if (!given) return [["Shortest", { path: best, differing: [], fork }]];
  const n = best.length;
  return [
    ["Given", { path: given, differing: stepsNotIn(given, best, n), fork }],
    ["Shortest", { path: best, differing: stepsNotIn(best, given, n), fork }],
  ];
}

function describePath(polygon: Polygon, path: Int32Array): string {
  const n = polygon.x.length;
  if (path.length < n) return `${path.length} of ${n} vertex numbers`;
  return `length ${formatLength(pathLength(polygon, path))}`;
}

function describeDifference(fork: Fork | undefined): string[] {
  const key = "Orange marks the segments that only one of the paths has.";
  if (fork?.shared === undefined) return [key];
  const parting = `The paths first part after vertex ${fork.shared + 1}: the ` +
    `given one goes to ${fork.given + 1}, the shortest to ${fork.best + 1}.`;
  return [key, parting];
}

function heading({ kind, message }: Heading): Band {
  const fill = kind === "ok" ? COLOURS.accepted : COLOURS.differs;
  const lines = `${kind}: ${message}`.match(HEADING_LINE)!;
  const written = lines.map((line, i) =>
    text(line, { x: MARGIN, y: 30 + i * LINE, fill, ...BOLD })
  );
  return { height: LINE * lines.length + 24, markup: written.join("") };
}

function sideBySide(height: number, columns: Column[]): Band {
  const placed = columns.map((each, i) => shifted(i * PANEL, 0, column(each)));
  return { height: TOP + height + BOTTOM, markup: placed.join("") };
}

function column({ title, caption, drawing }: Column): string {
  const centred = { x: PANEL / 2, "text-anchor": "middle" };
  const below = caption ? text(caption, { ...centred, y: 44 }) : "";
  return text(title, { ...centred, y: 28, ...BOLD }) + below +
    shifted(SIDE, TOP, drawing);
}

function footer(notes: string[]): Band {
  const written = notes.map((note, i) =>
    text(note, { x: MARGIN, y: 12 + i * LINE, fill: COLOURS.faint })
  );
  return { height: 12 + LINE * notes.length, markup: written.join("") };
}

function card(n: number, width: number, bands: Band[]): string {
  let height = 0;
  let stacked = "";
  for (const band of bands) {
    stacked += shifted(0, height, band.markup);
    height += band.height;
  }
  const title = element("title", {}, `The shortest path through ${n} vertices`);
  const background = element("rect", {
    x: 0.5,
    y: 0.5,
    width: width - 1,
    height: height - 1,
    rx: 10,
    fill: COLOURS.card,
    stroke: COLOURS.border,
  });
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
  }, `\n${title}${background}${stacked}`);
}

import type { Points } from "../polygon/polygon.ts";

/** A polygon in pixels, y growing downwards, within a box at the origin. */
interface Projection extends Points {
  /** How the shape was distorted to be legible, if it was. */
  distortion?: string;
}

/** The span of one axis. `lowest` and `highest` are vertices. */
interface Extent {
  lowest: number;
  highest: number;
  size: number;
  middle: number;
}

/** A polygon that fills less of the box's width or height is stretched. */
const LEAST_FILL = 1 / 5;

/** A stretched polygon fills about this much. */
const STRETCHED_FILL = 0.8;

/** Fits the points to a box. Heights keep their order, so the top stays top. */
export function project(
  points: Points,
  width: number,
  height: number,
): Projection {
  const { y } = points;
  const rows = extent(y);
  // Less than this is the noise of doubles, not a shape to magnify.
  const noise = 1e-14 * Math.max(extent(points.x).size, rows.size);
  const sheared = standUpright(points, noise);
  const x = sheared ?? points.x;
  const columns = extent(x);

  const fitX = width / columns.size;
  const fitY = height / rows.size;
  const scale = Math.min(fitX, fitY, Number.MAX_VALUE);
  const stretchX = columns.size > noise ? stretchFor(fitX, scale) : 1;
  const stretchY = rows.size > noise ? stretchFor(fitY, scale) : 1;

  const changes: string[] = [];
  if (sheared) changes.push("x sheared");
  if (stretchX > 1) changes.push(`x stretched ${times(stretchX)}`);
  if (stretchY > 1) changes.push(`y stretched ${times(stretchY)}`);
  return {
    x: x.map((v) => width / 2 + (v - columns.middle) * scale * stretchX),
    y: y.map((v) => height / 2 - (v - rows.middle) * scale * stretchY),
    distortion: changes.length > 0 ? changes.join(", ") : undefined,
  };
}

/** A slanted sliver fills the box yet shows nothing. Gives its x, sheared. */
function standUpright(
  { x, y }: Points,
  noise: number,
): Float64Array | undefined {
  const columns = extent(x);
  const rows = extent(y);
  if (Math.min(columns.size, rows.size) <= noise) return undefined;
  const slope = (x[rows.highest] - x[rows.lowest]) / rows.size;
  const upright = x.map((value, i) => value - slope * y[i]);
  const { size } = extent(upright);
  const isSliver = size > noise && size < columns.size * LEAST_FILL / 2;
  return isSliver ? upright : undefined;
}

/** For an axis that is drawn at `scale`, and would fill the box at `fit`. */
function stretchFor(fit: number, scale: number): number {
  if (fit === Infinity || scale >= fit * LEAST_FILL) return 1;
  return roundDown(STRETCHED_FILL * fit / scale);
}

function times(factor: number): string {
  return `×${factor.toLocaleString("en-US")}`;
}

function extent(values: Float64Array): Extent {
  let lowest = 0;
  let highest = 0;
  for (let i = 1; i < values.length; i++) {
    if (values[i] < values[lowest]) lowest = i;
    if (values[i] > values[highest]) highest = i;
  }
  const size = values[highest] - values[lowest];
  return { lowest, highest, size, middle: values[lowest] + size / 2 };
}

/** To one significant digit, so that the caption can state it exactly. */
function roundDown(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  return Math.floor(value / unit) * unit;
}

import type { Points } from "../dp/outline.ts";

/** A polygon in pixels, y growing downwards, within a box at the origin. */
interface Projection extends Points {
  /** How the shape was distorted to be legible, if it was. */
  distortion?: string;
}

/** A polygon that fills less of the box's width or height is stretched. */
const LEAST_FILL = 1 / 5;

/** Fits the points to a box. Heights keep their order, so the top stays top. */
export function project(
  points: Points,
  width: number,
  height: number,
): Projection {
  const { y } = points, rows = extent(y);
  let { x } = points, columns = extent(x);
  // Less than this is the noise of doubles, not a shape to magnify.
  const noise = 1e-14 * Math.max(columns.size, rows.size);

  // A slanted sliver fills the box yet shows nothing. Stand it upright.
  let sheared = false;
  if (Math.min(columns.size, rows.size) > noise) {
    const slope = (x[rows.highest] - x[rows.lowest]) / rows.size;
    const upright = x.map((value, i) => value - slope * y[i]);
    const across = extent(upright);
    sheared = across.size > noise &&
      across.size < columns.size * LEAST_FILL / 2;
    if (sheared) [x, columns] = [upright, across];
  }

  const fitX = width / columns.size, fitY = height / rows.size;
  const scale = Math.min(fitX, fitY, Number.MAX_VALUE);
  const stretch = (fit: number, size: number): number =>
    size > noise && fit < Infinity && scale < fit * LEAST_FILL
      ? roundDown(0.8 * fit / scale)
      : 1;
  const stretchX = stretch(fitX, columns.size);
  const stretchY = stretch(fitY, rows.size);
  const changes = [
    sheared && "x sheared",
    stretchX > 1 && `x stretched ×${stretchX.toLocaleString("en-US")}`,
    stretchY > 1 && `y stretched ×${stretchY.toLocaleString("en-US")}`,
  ].filter(Boolean);
  return {
    x: x.map((v) => width / 2 + (v - columns.middle) * scale * stretchX),
    y: y.map((v) => height / 2 - (v - rows.middle) * scale * stretchY),
    distortion: changes.length ? changes.join(", ") : undefined,
  };
}

function extent(
  values: Float64Array,
): { lowest: number; highest: number; size: number; middle: number } {
  const lowest = values.reduce((best, v, i) => v < values[best] ? i : best, 0);
  const highest = values.reduce((best, v, i) => v > values[best] ? i : best, 0);
  const size = values[highest] - values[lowest];
  return { lowest, highest, size, middle: values[lowest] + size / 2 };
}

/** To one significant digit, so that the caption can state it exactly. */
function roundDown(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  return Math.floor(value / unit) * unit;
}

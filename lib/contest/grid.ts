// Contest data lies on a grid of ninth decimals, where arithmetic is exact.

import { signedArea } from "../polygon/hull.ts";
import { type Polygon, toDecimal } from "../polygon/polygon.ts";
import { CONTEST } from "./rules.ts";

/** Points, by axis, in units of the ninth decimal. */
export type Grid = readonly BigInt64Array[];

/** The grid units in 1. */
export const ONE = 10n ** 9n;

/** The contest's bound on |x| and |y|, in grid units. */
export const GRID_LIMIT: bigint = BigInt(CONTEST.maxCoordinate) * ONE;

const LONGEST_LINE = 2 * "-1234567890.123456789 ".length;

/** How many lines are encoded at a time. */
const BATCH = 256;

/** The grid of n points, asked for in order. */
export function gridOf(n: number, point: (i: number) => bigint[]): Grid {
  const x = new BigInt64Array(n);
  const y = new BigInt64Array(n);
  for (let i = 0; i < n; i++) [x[i], y[i]] = point(i);
  return [x, y];
}

/** The least and the greatest value. */
export function range(values: BigInt64Array): [bigint, bigint] {
  return [
    values.reduce((a, b) => b < a ? b : a),
    values.reduce((a, b) => b > a ? b : a),
  ];
}

/** The first vertex with the largest y. */
export function topOf([, y]: Grid): number {
  return y.indexOf(range(y)[1]);
}

/** The same outline, numbered from vertex `first`. */
export function rotate(grid: Grid, first: number): Grid {
  return grid.map((values) =>
    values.map((_, i) => values[(i + first) % values.length])
  );
}

/** The outline without the vertices from `first` up to `end`. */
export function without(grid: Grid, first: number, end: number): Grid {
  return grid.map((values) => values.filter((_, i) => i < first || i >= end));
}

/** How the outline turns at each vertex: 1 left, -1 right, 0 neither. */
export function turns([x, y]: Grid): number[] {
  return Array.from(x.keys(), (i) => {
    const next = (i + 1) % x.length;
    const inX = x[i] - x.at(i - 1)!;
    const inY = y[i] - y.at(i - 1)!;
    const outX = x[next] - x[i];
    const outY = y[next] - y[i];
    return Math.sign(Number(inX * outY - inY * outX));
  });
}

/** The points in the contest's layout. A string would triple the memory. */
export function formatGrid([x, y]: Grid): Uint8Array {
  const bytes = new Uint8Array(LONGEST_LINE * (x.length + 1));
  const encoder = new TextEncoder();
  let size = encoder.encodeInto(`${x.length}\n`, bytes).written;
  for (let first = 0; first < x.length; first += BATCH) {
    const end = Math.min(first + BATCH, x.length);
    let lines = "";
    for (let i = first; i < end; i++) {
      lines += `${decimal(x[i])} ${decimal(y[i])}\n`;
    }
    size += encoder.encodeInto(lines, bytes.subarray(size)).written;
  }
  return bytes.subarray(0, size);
}

/** A number of grid units, written with nine decimals. */
export function decimal(units: bigint): string {
  if (units < 0n) return `-${decimal(-units)}`;
  const digits = units.toString().padStart(10, "0");
  return `${digits.slice(0, -9)}.${digits.slice(-9)}`;
}

/** A polygon's points, cut to nine decimals, in counterclockwise order. */
export function toGrid({ x, y, written }: Polygon): Grid {
  const grid = gridOf(x.length, (vertex) => written(vertex).map(toUnits));
  return signedArea(x, y) < 0 ? grid.map((values) => values.reverse()) : grid;
}

/** A written number in grid units, cut to nine decimals. */
export function toUnits(written: string): bigint {
  const { sign, digits, point } = toDecimal(written);
  const length = Math.max(point + 9, 0);
  return BigInt(sign) * BigInt(digits.padEnd(length, "0").slice(0, length));
}

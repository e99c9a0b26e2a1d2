// Nothing here uses the reader or the solvers, or knows about convexity.

import { assert } from "./deps.ts";

export type Pair = [number, number];

/** The points of a nine-decimal input, exactly, in units of 1e-9. */
export function gridPoints(input: string): [bigint, bigint][] {
  return input.trim().split("\n").slice(1).map((line) => {
    const [x, y] = line.replaceAll(".", "").split(" ");
    return [BigInt(x), BigInt(y)];
  });
}

/** The same points as doubles, relative to the first. */
export function pointsOf(input: string): Pair[] {
  const grid = gridPoints(input), [[x0, y0]] = grid;
  return grid.map(([x, y]) => [Number(x - x0) / 1e9, Number(y - y0) / 1e9]);
}

export function topOf(input: string): number {
  const grid = gridPoints(input);
  return grid.reduce((top, [, y], i) => y > grid[top][1] ? i : top, 0);
}

export function gap(a: Pair, b: Pair): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function bruteForce(points: Pair[], start: number): number {
  const from = (here: Pair, rest: Pair[]): number =>
    rest.length === 0 ? 0 : Math.min(
      ...rest.map((next, i) =>
        gap(here, next) + from(next, rest.toSpliced(i, 1))
      ),
    );
  return from(points[start], points.toSpliced(start, 1));
}

export function bitmaskDp(points: Pair[], start: number): number {
  const n = points.length, d = points.map((a) => points.map((b) => gap(a, b)));
  const best = new Float64Array(n << n).fill(Infinity);
  best[(n << start) + start] = 0;
  for (let set = 0; set < 1 << n; set++) {
    for (let a = 0; a < n; a++) {
      if (best[set * n + a] === Infinity) continue;
      for (let b = 0; b < n; b++) {
        if (set >> b & 1) continue;
        const cell = (set | 1 << b) * n + b;
        best[cell] = Math.min(best[cell], best[set * n + a] + d[a][b]);
      }
    }
  }
  return Math.min(...best.subarray(-n));
}

/** Far stricter than the contest: relative even when the length is tiny. */
export function assertClose(actual: number, expected: number, label = "") {
  assert.ok(
    Math.abs(actual - expected) <= 1e-12 * expected + 1e-14,
    `${label}: ${actual} is not ${expected}`,
  );
}

/** The path visits each vertex once, from `start`, and is that long. */
export function assertPath(
  points: Pair[],
  path: number[],
  start: number,
  length: number,
  label = "",
) {
  assert.equal(path[0], start + 1, label);
  const sorted = path.toSorted((a, b) => a - b);
  assert.equal(sorted.join(), points.map((_, i) => i + 1).join(), label);
  const steps = path.slice(1)
    .map((v, i) => gap(points[path[i] - 1], points[v - 1]));
  assertClose(steps.reduce((a, b) => a + b, 0), length, label);
}

/** How many steps of a path leave the outline. */
export function chords(path: number[]): number {
  const jumps = path.slice(1).map((v, i) => Math.abs(v - path[i]));
  return jumps.filter((jump) => jump !== 1 && jump !== path.length - 1).length;
}

export function bytes(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) {
    view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

// What we report of a path: its line of output, its length and its JSON.

import { type Allocate, fresh } from "../arena.ts";
import type { Points } from "../polygon/polygon.ts";
import { BYTE } from "../text/scanner.ts";
import { distance } from "./outline.ts";

/** A shortest path. */
export interface Solution {
  /** The number of vertices. */
  n: number;
  /** The first vertex, from 1. */
  start: number;
  /** The Euclidean length of the path. */
  length: number;
  /** The vertex numbers, from 1, in visiting order. */
  path: number[];
}

/** A path of 0-based vertices as the library and `solve --json` report it. */
export function toSolution(points: Points, path: Int32Array): Solution {
  return {
    n: path.length,
    start: path[0] + 1,
    length: pathLength(points, path),
    path: Array.from(path, (vertex) => vertex + 1),
  };
}

/**
 * The length of a path through 0-based vertices. Kahan summation keeps the
 * error of a million terms near that of one.
 */
export function pathLength({ x, y }: Points, path: Int32Array): number {
  let sum = 0;
  let lost = 0;
  for (let i = 1; i < path.length; i++) {
    const term = distance(x, y, path[i - 1], path[i]) - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

/** A path of 0-based vertices as the contest's output line, in ASCII. */
export function formatPath(
  path: Int32Array,
  allocate: Allocate = fresh,
): Uint8Array {
  const mostDigits = `${path.length}`.length;
  const bytes = allocate(Uint8Array, path.length * (mostDigits + 1));
  // Write from the end, since division gives the last digit first.
  let at = bytes.length;
  for (let i = path.length - 1; i >= 0; i--) {
    bytes[--at] = i === path.length - 1 ? BYTE.lf : BYTE.space;
    for (let rest = path[i] + 1; rest > 0; rest = rest / 10 | 0) {
      bytes[--at] = BYTE.zero + rest % 10;
    }
  }
  return bytes.subarray(at);
}

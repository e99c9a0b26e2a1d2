/**
 * The shortest path through every vertex of a convex polygon.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { parse, solve } from "@tinsel/tinsel";
 *
 * const { path, length } = solve(parse("3\n0 0\n3 0\n1 1\n"));
 * assert.deepEqual(path, [3, 1, 2]);
 * assert.equal(length, 3 + Math.SQRT2);
 * ```
 *
 * @module
 */

import {
  type Algorithm,
  ALGORITHMS,
  shortestPath,
} from "./dp/shortest_path.ts";
import { type Solution, toSolution } from "./dp/solution.ts";
import { type Point, polygonFromPoints } from "./polygon/from_points.ts";
import { parsePolygon } from "./reader/parse.ts";
import type { Polygon as Vertices } from "./polygon/polygon.ts";

export { InputError } from "./text/message.ts";
export type { Point, Solution };

/** A checked convex polygon. Only `parse` and `fromPoints` make one. */
export interface Polygon {
  /** The number of vertices. */
  readonly n: number;
  /** The vertex with the largest y, and then the smallest number. From 1. */
  readonly top: number;
  /** What `parse` skipped, such as a header. Absent if nothing. */
  readonly note?: string;
}

/** Where to start and how to solve. */
export interface SolveOptions {
  /** The first vertex, from 1. The default is the top. */
  start?: number;
  /** `"cuts"`, the default, or the quadratic reference `"interval"`. */
  algorithm?: Algorithm;
}

// Coordinates stay out of reach, so nothing can change them after the checks.
const verticesOf = new WeakMap<Polygon, Vertices>();

function publish(vertices: Vertices): Polygon {
  const { x, top, note } = vertices;
  const facts = { n: x.length, top: top + 1 };
  const polygon = Object.freeze(note ? { ...facts, note } : facts);
  verticesOf.set(polygon, vertices);
  return polygon;
}

/**
 * Reads a polygon from text, or from its UTF-8 or UTF-16 bytes.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { InputError, parse } from "@tinsel/tinsel";
 *
 * assert.equal(parse("0,0\r\n3,0\r\n1,1\r\n").top, 3);
 * assert.throws(() => parse("3\n0 0\n"), InputError);
 * ```
 *
 * @throws {InputError} If it is not a convex polygon within the limits.
 */
export function parse(input: string | Uint8Array): Polygon {
  return publish(parsePolygon(input));
}

/**
 * Makes a polygon of points in order along the outline, either way round.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { fromPoints, solve } from "@tinsel/tinsel";
 *
 * const box = fromPoints([[0, 0], [4, 0], [4, 1], [0, 1]]);
 * assert.deepEqual(solve(box, { start: 1 }).path, [1, 4, 3, 2]);
 * ```
 *
 * @throws {InputError} If it is not a convex polygon within the limits.
 */
export function fromPoints(points: readonly Point[]): Polygon {
  return publish(polygonFromPoints(points));
}

/**
 * Finds a shortest path through every vertex.
 *
 * @throws {RangeError} If `start` or `algorithm` does not exist.
 * @throws {InputError} If dents from rounding could make the path too long, or
 * if the polygon is too large for `"interval"`.
 */
export function solve(polygon: Polygon, options: SolveOptions = {}): Solution {
  const vertices = verticesOf.get(polygon);
  if (!vertices) {
    throw new TypeError("cannot solve: expected what parse or fromPoints gave");
  }
  const { n } = polygon;
  const { start = polygon.top, algorithm = "cuts" } = options;
  if (!Number.isInteger(start) || start < 1 || start > n) {
    throw new RangeError(`cannot start at ${start}: expected 1 to ${n}`);
  }
  if (!ALGORITHMS.includes(algorithm)) {
    throw new RangeError(
      `cannot solve by ${algorithm}: expected ${ALGORITHMS.join(" or ")}`,
    );
  }
  return toSolution(vertices, shortestPath(vertices, start - 1, algorithm));
}

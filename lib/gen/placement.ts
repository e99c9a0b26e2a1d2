import { GRID_LIMIT, type GridPoint } from "../judge/contest.ts";
import { below, type Random } from "./random.ts";

export function move(points: GridPoint[], dx: bigint, dy: bigint): GridPoint[] {
  return points.map(([x, y]) => [x + dx, y + dy]);
}

/** Moves the polygon to a random place within the contest's limits. */
export function place(points: GridPoint[], random: Random): GridPoint[] {
  const [dx, dy] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    const min = values.reduce((a, b) => b < a ? b : a);
    const max = values.reduce((a, b) => b > a ? b : a);
    const room = 2n * GRID_LIMIT - (max - min);
    return (room * BigInt(below(random, 2 ** 52)) >> 52n) - GRID_LIMIT - min;
  });
  return move(points, dx, dy);
}

/** Numbers the vertices from a random one. */
export function renumber(points: GridPoint[], random: Random): GridPoint[] {
  return rotate(points, below(random, points.length));
}

/**
 * Moves the top to height `y`, and numbers the vertices from any other, so
 * that a solver which falls back on vertex 1 is not right by luck.
 */
export function hang(
  points: GridPoint[],
  y: bigint,
  random: Random,
): GridPoint[] {
  const n = points.length;
  const top = points.reduce((t, p, i) => p[1] > points[t][1] ? i : t, 0);
  const moved = move(points, 0n, y - points[top][1]);
  return rotate(moved, (top + 1 + below(random, n - 1)) % n);
}

function rotate(points: GridPoint[], first: number): GridPoint[] {
  return points.slice(first).concat(points.slice(0, first));
}

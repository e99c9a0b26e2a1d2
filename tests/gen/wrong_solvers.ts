// Each makes one mistake that contestants make, and is otherwise right.

import { shortestPath } from "../../lib/dp/shortest_path.ts";
import { parsePolygon } from "../../lib/polygon/parse.ts";
import { gap, gridPoints, pointsOf, topOf } from "../support/oracles.ts";

function solveFrom(input: string, start: number): number[] {
  return [...shortestPath(parsePolygon(input), start)];
}

export const WRONG_SOLVERS: Record<string, (input: string) => number[]> = {
  "walk the outline, the better way round"(input) {
    const points = pointsOf(input), n = points.length, top = topOf(input);
    const skipped = (way: number) =>
      gap(points[top], points[(top + n - way) % n]);
    const way = skipped(1) > skipped(-1) ? 1 : -1;
    return points.map((_, i) => (top + n + way * i) % n);
  },
  "nearest neighbour"(input) {
    const points = pointsOf(input), path = [topOf(input)];
    const rest = new Set(points.keys());
    while (rest.delete(path.at(-1)!) && rest.size > 0) {
      const away = (v: number) => gap(points[path.at(-1)!], points[v]);
      path.push([...rest].reduce((a, b) => away(b) < away(a) ? b : a));
    }
    return path;
  },
  "sort by y"(input) {
    const grid = gridPoints(input);
    return [...grid.keys()].sort((a, b) => Number(grid[b][1] - grid[a][1]));
  },
  "last top vertex on a tie"(input) {
    const grid = gridPoints(input), topY = grid[topOf(input)][1];
    return solveFrom(input, grid.findLastIndex(([, y]) => y === topY));
  },
  "top y starting from 0"(input) {
    const top = topOf(input);
    return solveFrom(input, gridPoints(input)[top][1] > 0n ? top : 0);
  },
  "parse to plain doubles"(input) {
    const numbers = input.trim().split(/\s/).slice(1).map(Number);
    const [x, y] = [0, 1].map((axis) =>
      Float64Array.from(numbers.filter((_, i) => i % 2 === axis))
    );
    return [...shortestPath({ x, y }, y.indexOf(Math.max(...y)))];
  },
};

import {
  type Grid,
  GRID_LIMIT,
  range,
  rotate,
  topOf,
} from "../contest/grid.ts";
import { below, type Random } from "./random.ts";

/** Along x and along y: against the lower limit, around 0, or against the upper. */
const PLACES = {
  "bottom-left": [-1, -1],
  "right": [1, 0],
  "top": [0, 1],
  "bottom-right": [1, -1],
  "origin": [0, 0],
  "top-left": [-1, 1],
  "bottom": [0, -1],
  "left": [-1, 0],
  "top-right": [1, 1],
} as const;

export type Place = keyof typeof PLACES;
export const PLACE_NAMES = Object.keys(PLACES) as Place[];

export const TOP_NUMBERS = ["first", "last"] as const;
export type TopNumber = typeof TOP_NUMBERS[number];

/** Moves the points, in place, by a distance along each axis. */
export function move(grid: Grid, by: bigint[]): Grid {
  grid.forEach((values, axis) => {
    for (let i = 0; i < values.length; i++) values[i] += by[axis];
  });
  return grid;
}

/** Moves the polygon to a random place within the contest's limits. */
export function place(grid: Grid, random: Random): Grid {
  const by = grid.map(range).map(([min, max]) => {
    const room = 2n * GRID_LIMIT - (max - min);
    const margin = (room * BigInt(below(random, 2 ** 52))) >> 52n;
    const newMin = margin - GRID_LIMIT;
    return newMin - min;
  });
  return move(grid, by);
}

/** Moves the polygon to the origin, or until it touches the limits named. */
export function moveTo(grid: Grid, place: Place): Grid {
  const by = grid.map(range).map(([min, max], axis) => {
    const side = PLACES[place][axis];
    if (side < 0) return -GRID_LIMIT - min;
    if (side > 0) return GRID_LIMIT - max;
    return -(min + max) / 2n;
  });
  return move(grid, by);
}

/** Gives a highest vertex the number 1, or the number n. */
export function numberTop(grid: Grid, number: TopNumber): Grid {
  return rotate(grid, topOf(grid) + (number === "last" ? 1 : 0));
}

/** Numbers the vertices from a random one. */
export function renumber(grid: Grid, random: Random): Grid {
  return rotate(grid, below(random, grid[0].length));
}

/**
 * Moves the top to `height`, and numbers the vertices from any other, so that
 * a solver which falls back on vertex 1 is not right by luck.
 */
export function hang(grid: Grid, height: bigint, random: Random): Grid {
  const [, y] = grid;
  const top = topOf(grid);
  move(grid, [0n, height - y[top]]);
  return rotate(grid, top + 1 + below(random, y.length - 1));
}

// Polygons that are convex but for slight flaws. `gen` makes none of these.

import { below, type Random } from "../../lib/gen/random.ts";
import { gap, type Pair } from "./oracles.ts";

function pick<T>(random: Random, ...choices: T[]): T {
  return choices[below(random, choices.length)];
}

/** Up to `count` different whole numbers below `bound`, ascending. */
function places(count: number, bound: number, random: Random): number[] {
  const drawn = Array.from({ length: count }, () => below(random, bound));
  return [...new Set(drawn)].sort((a, b) => a - b);
}

/** Whole points on the sides of a box, where many paths tie exactly. */
function box(n: number, random: Random): Pair[] {
  const height = n * pick(random, 1, 2, 5);
  const width = pick(random, 1, 2, 6, n >> 1, height);
  const half = width + height;
  return places(n, 2 * half, random).map((place): Pair => {
    const along = place % half;
    const x = Math.min(along, width), y = Math.max(along - width, 0);
    return place < half ? [x, y] : [width - x, height - y];
  });
}

/** Two rows, `width` apart. Flaws wider than that make them cross. */
function sliver(n: number, width: number, random: Random): Pair[] {
  const up: Pair[] = [], down: Pair[] = [];
  for (const y of places(n, 3 * n, random)) {
    if (random() < 0.5) up.push([width, y]);
    else down.unshift([0, y]);
  }
  return [...up, ...down];
}

function ellipse(n: number, random: Random): Pair[] {
  const width = n * pick(random, 1, 0.1, 1 / n);
  return places(n, 4 * n, random).map((place): Pair => {
    const angle = place * Math.PI / (2 * n);
    return [width * Math.cos(angle), n * Math.sin(angle)];
  });
}

/** A step of length `size`: on along the outline, back along it, or anywhere. */
function step(from: Pair, to: Pair, size: number, random: Random): Pair {
  const angle = 7 * random();
  const along = [0, 1].map((i) => (to[i] - from[i]) / gap(from, to));
  const [x, y] = pick(
    random,
    along,
    along.map((value) => -value),
    [Math.cos(angle), Math.sin(angle)],
  );
  return [size * x, size * y];
}

/** About n points, of which some are moved or get a twin, by up to `flaw`. */
export function nearlyConvex(n: number, flaw: number, random: Random): Pair[] {
  // Often so large that a flaw is about the tolerance, where the reader decides.
  const critical = Math.min(1e10 * flaw, 1e7) / n * (0.2 + 3 * random());
  const scale = pick(random, 0.01, 1, 10, critical, critical);
  const thin = pick(random, 0, 0.5, 30) * flaw / scale;
  const shape = pick(random, box, box, ellipse, () => sliver(n, thin, random));
  const slant = pick(random, 0, 0, Math.PI / 2, 7 * random());
  const cos = Math.cos(slant), sin = Math.sin(slant);
  const convex = shape(n, random).map(([x, y]): Pair => [
    scale * (x * cos - y * sin),
    scale * (x * sin + y * cos),
  ]);

  const twinRate = pick(random, 0, 0.2, 0.2, 0.5);
  const dentRate = pick(random, 0, 0, 0.2, 1);
  const points: Pair[] = [];
  convex.forEach((point, i) => {
    const next = convex[(i + 1) % convex.length];
    const nearby = (): Pair => {
      const size = flaw * pick(random, 1, 0.1 + 0.9 * random());
      const [dx, dy] = step(point, next, size, random);
      return [point[0] + dx, point[1] + dy];
    };
    points.push(random() < dentRate ? nearby() : point);
    while (random() < twinRate) points.push(nearby());
  });
  if (random() < 0.5) points.reverse();
  return points;
}

import { type Grid, GRID_LIMIT, gridOf, ONE } from "../contest/grid.ts";
import { edgesOf, fromEdges } from "./edges.ts";
import {
  far,
  levelTop,
  nearTie,
  outAndBack,
  ring,
  scatter,
  square,
  TOP_EDGE,
} from "./outlines.ts";
import { hang, move, moveTo, place, renumber } from "./placement.ts";
import { below, direction, type Random } from "./random.ts";

/** A family of polygons, aimed at one kind of mistake. */
interface Shape {
  about: string;
  /** The most vertices that fit, where that is fewer than the reader takes. */
  maxN?: number;
  /** Whether it has points along a side by design. */
  collinear?: boolean;
  /** The vertices, counterclockwise from the one to be numbered 1. */
  build(n: number, random: Random): Grid;
}

/** A side of the largest box used, in grid units: most of the legal range. */
const SPAN = 1.8 * Number(GRID_LIMIT);

export const SHAPES: Readonly<Record<string, Shape>> = {
  "round": {
    about: "close to a circle",
    build: (n, random) => scatter(ring(n, random), SPAN, SPAN, random),
  },
  "oval": {
    about: "ten times as tall as wide",
    build: (n, random) => scatter(ring(n, random), SPAN / 10, SPAN, random),
  },
  "thin": {
    about: "very narrow, so the best path zigzags",
    build(n, random) {
      // Edges take the four diagonal directions in turn.
      const edges = edgesOf(n, (i) => {
        const signX = i % 4 < 2 ? 1 : -1;
        const signY = i % 2 === 0 ? 1 : -1;
        return [signX * (0.01 + random()), signY * (0.2 + random())];
      });
      return scatter(edges, SPAN / n, SPAN, random);
    },
  },
  "uneven": {
    about: "some edges are a million times longer than others",
    build(n, random) {
      const edges = ring(n, random, () => 1 / (1 << below(random, 21)));
      return scatter(edges, SPAN / (1 << below(random, 8)), SPAN, random);
    },
  },
  "clustered": {
    about: "a few tight groups of vertices, far apart",
    build(n, random) {
      const gaps = 3 + below(random, 6);
      const edges = ring(n, random, (i) => i < gaps ? 1 : 1e-4 / n);
      return scatter(edges, SPAN / 4, SPAN, random);
    },
  },
  "regular-arc": {
    about: "property A: consecutive vertices of a regular polygon",
    build(n, random) {
      const m = random() < 0.25 ? n : n + 1 + below(random, n);
      const radius = SPAN / 4 * (1 + random());
      const phase = random();
      return gridOf(n, (i) => {
        const [x, y] = direction(phase + i / m);
        return [BigInt(Math.round(x * radius)), BigInt(Math.round(y * radius))];
      });
    },
  },
  "monotone": {
    about: "property B: x rises and y falls from vertex 1 on",
    build(n, random) {
      const edges = edgesOf(
        n,
        (i) => i === 0 ? [-1, 1] : [0.01 + random(), -0.01 - random()],
      );
      // The one rising edge sorts first, and it ends at the top.
      return place(fromEdges(edges, SPAN, SPAN), random);
    },
  },
  "top-ties": {
    about: "two vertices share the largest y",
    build: (n, random) => scatter(levelTop(n, random), SPAN / 3, SPAN, random),
  },
  "ninth-decimal": {
    about: "the top is higher by only 1e-9, which doubles cannot show",
    build(n, random) {
      const edges = levelTop(n, random);
      // Too small for a share of the height: it gets its one unit and no more.
      const [, dy] = edges;
      dy[TOP_EDGE] = Number.MIN_VALUE;
      const points = fromEdges(edges, SPAN / 3, SPAN / 2);
      // Above 2^23, k and k - 1e-9 are different doubles for whole k, but
      // k - 1e-9 and k - 2e-9 are the same one.
      const y = BigInt(9e6 + below(random, 1e6)) * ONE - 1n;
      // The runner-up comes just before the top: it keeps the lower number.
      return hang(points, y, random);
    },
  },
  "below-zero": {
    about: "every y is negative",
    build(n, random) {
      const points = fromEdges(ring(n, random), SPAN / 8, SPAN / 2);
      const y = -1n - BigInt(below(random, SPAN / 20));
      return hang(points, y, random);
    },
  },
  "tiny-and-far": {
    about: "tiny and near the limits, so doubles change its shape",
    maxN: 10_000,
    build(n, random) {
      // Less room would leave too few directions for n distinct edges.
      const size = 30 + n * n;
      const points = fromEdges(ring(n, random), size, 4 * size);
      return renumber(move(points, [far(random), far(random)]), random);
    },
  },
  "near-tie": {
    about: "two paths are almost equal, and doubles pick the wrong one",
    maxN: 10_000,
    build: (n, random) => renumber(nearTie(n, random), random),
  },
  "rails": {
    about: "two parallel rows of integer points: exact ties",
    collinear: true,
    build(n, random) {
      const onRight = Math.ceil(n / 2);
      const step = BigInt(1 + below(random, 3)) * ONE;
      // Up the right rail, then down the left.
      const points = gridOf(n, (i) => {
        if (i < onRight) return [ONE, BigInt(i) * step];
        return [0n, BigInt(n - 1 - i) * step];
      });
      return renumber(points, random);
    },
  },
  "flat": {
    about: "every vertex on one line, out and back",
    collinear: true,
    build(n, random) {
      const line = outAndBack(n, random);
      return renumber(gridOf(n, (i) => [3n * line[i], 4n * line[i]]), random);
    },
  },
  "full-box": {
    about: "runs along all four limits: the longest path there is",
    build(n, random) {
      const side = 2 * Number(GRID_LIMIT);
      const points = fromEdges(square(n, random), side, side);
      return renumber(moveTo(points, "origin"), random);
    },
  },
  "unit": {
    about: "about a unit across, around the origin",
    build(n, random) {
      const side = (): number => Number(ONE) * (1 + random());
      const points = fromEdges(ring(n, random), side() / 2, side());
      return renumber(moveTo(points, "origin"), random);
    },
  },
  "any-size": {
    about: "from 0.01 to 10,000,000 across, and wide or tall",
    build(n, random) {
      const size = 1e7 * (1 << below(random, 26));
      const side = (): number => size * (1 + 15 * random());
      return scatter(ring(n, random), side(), side(), random);
    },
  },
  "close-calls": {
    about: "a ladder, moved by a few 1e-9: many choices almost tie",
    maxN: 10_000,
    collinear: true,
    build(n, random) {
      // A step either hides the flaws from a float, or is no larger than they are.
      const step = random() < 0.6 ? 15e7 + below(random, 1e8) : 8;
      const onRight = Math.ceil(n / 2);
      const points = gridOf(n, (i) => {
        const [x, rung] = i < onRight ? [step, i] : [0, n - 1 - i];
        return [BigInt(x), BigInt(rung * step + below(random, 8))];
      });
      return renumber(points, random);
    },
  },
  "level": {
    about: "every vertex on one horizontal line: all share the top",
    collinear: true,
    build(n, random) {
      const line = outAndBack(n, random);
      return renumber(gridOf(n, (i) => [line[i], 0n]), random);
    },
  },
};

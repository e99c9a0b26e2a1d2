// Holds the solvers to all that the reader accepts, not only to convex input.

import { below, type Random, seeded } from "../../lib/gen/random.ts";
import { fromPoints, parse, solve } from "../../lib/mod.ts";
import { orNothing } from "../../lib/text/message.ts";
import { assert } from "../support/deps.ts";
import { type Flawed, nearlyConvex } from "../support/nearly_convex.ts";
import { bitmaskDp, bruteForce, type Pair } from "../support/oracles.ts";

/** Flaws up to this size are accepted even where they can move the answer. */
const ROUNDING = 1e-8;

/** Half are as rounding leaves them. The rest are a thousand times that or more. */
function flawSize(random: Random): number {
  return random() < 0.5 ? 2e-9 : 10 ** (-5 + 3 * random());
}

/** What docs/input.md promises. */
function allowedLoss({ moved }: Flawed, flaw: number, best: number): number {
  const tolerance = 1e-10 * Math.max(1, best);
  return flaw <= ROUNDING ? Math.max(tolerance, 4 * moved) : tolerance;
}

Deno.test("cuts matches interval on every flawed polygon that is taken", () => {
  const random = seeded(1);
  let taken = 0;
  for (let round = 0; round < 2500; round++) {
    const flaw = flawSize(random);
    const n = Math.round(20 * 15 ** random() ** 2);
    const flawed = nearlyConvex(n, flaw, random);
    const polygon = orNothing(() => fromPoints(flawed.points));
    if (!polygon) continue;
    taken++;
    for (const start of [polygon.top, 1 + below(random, polygon.n)]) {
      const best = solve(polygon, { start, algorithm: "interval" }).length;
      const loss = Math.abs(solve(polygon, { start }).length - best);
      const allowed = allowedLoss(flawed, flaw, best);
      assert.ok(loss <= allowed, `round ${round} loses ${loss}`);
    }
  }
  assert.ok(taken > 1000, `${taken} taken`);
});

Deno.test("both match a bitmask DP on every small one that is taken", () => {
  const random = seeded(2);
  let taken = 0;
  for (let round = 0; round < 6000; round++) {
    const flaw = flawSize(random);
    const flawed = nearlyConvex(4 + below(random, 5), flaw, random);
    const polygon = orNothing(() => fromPoints(flawed.points));
    if (!polygon || polygon.n > 9) continue;
    taken++;
    const start = 1 + below(random, polygon.n);
    const best = bitmaskDp(flawed.points, start - 1);
    for (const algorithm of ["cuts", "interval"] as const) {
      const loss = solve(polygon, { start, algorithm }).length - best;
      const allowed = allowedLoss(flawed, flaw, best);
      assert.ok(loss <= allowed, `round ${round}: ${algorithm} loses ${loss}`);
    }
  }
  assert.ok(taken > 2000, `${taken} taken`);
});

Deno.test("a step back that costs two tolerances is refused", () => {
  const stepBack = (to: number) =>
    parse(`0 10000000\n0 0\n0 0.00147\n0 ${to}\n1000 5000000`);
  assert.throws(() => stepBack(0.00098), /not convex: .* doubles back$/);
  assert.equal(stepBack(0.00137).n, 5);
});

Deno.test("steps back of 2e-9 do not send the path the wrong way", () => {
  const down = "660 630 630.000000002 540 540.000000002 460";
  const up = "350 360 370 380 400 399.999999998 450 520 530 529.999999998 " +
    "550 610 660 659.999999998";
  const side = (x: number, heights: string) =>
    heights.split(" ").map((y) => `${x} ${y}\n`).join("");
  const { length } = solve(parse(side(0, down) + side(60, up)));
  // By a bitmask DP in long double.
  assert.ok(Math.abs(length / 541.155217833976 - 1) <= 1e-10, `${length}`);
});

Deno.test("two right cuts that tie are not both taken", () => {
  const points: Pair[] = [
    [4.2708553551907006e-19, 5.000000001708342],
    [0, 5],
    [1e-9, 23],
    [1e-9, 16.000000002],
    [2.7292809288135257e-9, 15.999999998995218],
    [1e-9, 16],
    [2.197376931117264e-9, 9.00000000056013],
    [1e-9, 9],
  ];
  const { length } = solve(fromPoints(points), { start: 4 });
  assert.ok(Math.abs(length / bruteForce(points, 3) - 1) <= 1e-10, `${length}`);
});

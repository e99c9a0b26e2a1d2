// Holds the solvers to all that the reader accepts, not only to convex input.

import { shortestPath } from "../../lib/dp/shortest_path.ts";
import { pathLength } from "../../lib/dp/solution.ts";
import { below, type Random, seeded } from "../../lib/gen/random.ts";
import { fromPoints, parse, solve } from "../../lib/mod.ts";
import { orNothing } from "../../lib/text/message.ts";
import { assert } from "../support/deps.ts";
import { nearlyConvex } from "../support/nearly_convex.ts";
import { bitmaskDp, bruteForce, type Pair } from "../support/oracles.ts";

/** Half are as rounding leaves them. The rest are a thousand times that or more. */
function flawSize(random: Random): number {
  return random() < 0.5 ? 2e-9 : 10 ** (-5 + 3 * random());
}

function tolerance(best: number): number {
  return 1e-10 * Math.max(1, best);
}

Deno.test("cuts matches interval on every flawed polygon that is taken", () => {
  const random = seeded(1);
  let taken = 0;
  for (let round = 0; round < 2500; round++) {
    const flaw = flawSize(random);
    const n = Math.round(20 * 15 ** random() ** 2);
    const points = nearlyConvex(n, flaw, random);
    const polygon = orNothing(() => fromPoints(points));
    if (!polygon) continue;
    for (const start of [polygon.top, 1 + below(random, polygon.n)]) {
      const [best, length] = (["interval", "cuts"] as const).map((algorithm) =>
        orNothing(() => solve(polygon, { start, algorithm }).length)
      );
      if (best === undefined || length === undefined) continue;
      taken++;
      const loss = Math.abs(length - best);
      assert.ok(loss <= tolerance(best), `round ${round} loses ${loss}`);
    }
  }
  assert.ok(taken > 1500, `${taken} taken`);
});

Deno.test("both match a bitmask DP on every small one that is taken", () => {
  const random = seeded(2);
  let taken = 0;
  for (let round = 0; round < 6000; round++) {
    const flaw = flawSize(random);
    const points = nearlyConvex(4 + below(random, 5), flaw, random);
    const polygon = orNothing(() => fromPoints(points));
    if (!polygon || polygon.n > 9) continue;
    const start = 1 + below(random, polygon.n);
    const best = bitmaskDp(points, start - 1);
    for (const algorithm of ["cuts", "interval"] as const) {
      const solution = orNothing(() => solve(polygon, { start, algorithm }));
      if (!solution) continue;
      taken++;
      const loss = solution.length - best;
      assert.ok(
        loss <= tolerance(best),
        `round ${round}: ${algorithm} loses ${loss}`,
      );
    }
  }
  assert.ok(taken > 4000, `${taken} taken`);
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
  // Without the check of dents, which might refuse it or put it in another order.
  const [x, y] = [0, 1].map((i) => Float64Array.from(points, (it) => it[i]));
  const length = pathLength({ x, y }, shortestPath({ x, y }, 3));
  assert.ok(Math.abs(length / bruteForce(points, 3) - 1) <= 1e-10, `${length}`);
});

import { sweepOf } from "../../lib/polygon/hull.ts";
import { assert, fc } from "../support/deps.ts";

Deno.test("the sweep is in sorted order, whether it merges or sorts", async () => {
  // Few points on a small grid are often two runs, often not, and often tie.
  const point = fc.tuple(fc.nat(4), fc.nat(3));
  await fc.assert(
    fc.property(fc.array(point, { minLength: 1, maxLength: 6 }), (points) => {
      const x = Float64Array.from(points, ([value]) => value);
      const y = Float64Array.from(points, ([, value]) => value);
      const { axis, order } = sweepOf(x, y);
      const key = (i: number) => 10 * axis[i] + (axis === x ? y : x)[i];
      assert.deepEqual(
        [...order],
        [...x.keys()].sort((a, b) => key(a) - key(b)),
      );
    }),
  );
});

import type { Side } from "../../lib/dp/monotone_search.ts";
import { traceBack } from "../../lib/dp/traceback.ts";
import { assert } from "../support/deps.ts";

/** The path for the cuts: left 0, right `middle`, left 2, right 5. */
function pathBy(middle: number): number[] {
  const [left, right] = ([0, 1] as const).map((shift): Side => ({
    shift,
    cost: new Float64Array(9),
    from: new Int32Array(9),
    before: new Int32Array(9),
  }));
  [right.cost[5], right.from[5], left.from[2]] = [-1, 2, middle];
  const path = new Int32Array(left.cost.length);
  traceBack(left, right, path);
  return [...path];
}

Deno.test("cuts become a walk from side to side", () => {
  assert.deepEqual(pathBy(7), [0, 8, 1, 2, 7, 6, 3, 4, 5]);
});

Deno.test("a pair of cuts that a tie left out of order is dropped", () => {
  assert.deepEqual(pathBy(3), [0, 8, 7, 6, 1, 2, 3, 4, 5]);
});

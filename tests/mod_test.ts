import * as tinsel from "../lib/mod.ts";
import { assert } from "./support/deps.ts";

const { fromPoints, InputError, parse, solve } = tinsel;

Deno.test("the library exports four names", () => {
  assert.deepEqual(Object.keys(tinsel), [
    "InputError",
    "fromPoints",
    "parse",
    "solve",
  ]);
});

Deno.test("text, pairs and objects give the same solution", () => {
  const expected = { n: 3, start: 3, length: 3 + Math.SQRT2, path: [3, 1, 2] };
  assert.deepEqual(solve(parse("3 0 0 3 0 1 1")), expected);
  assert.deepEqual(solve(fromPoints([[0, 0], [3, 0], [1, 1]])), expected);
  const objects = [{ x: 0, y: 0 }, { x: 3, y: 0 }, { x: 1, y: 1 }];
  assert.deepEqual(solve(fromPoints(objects)), expected);
});

Deno.test("bad points are refused by vertex", () => {
  for (const bad of [[NaN, 0], [0, Infinity], [1e16, 0], ["1", 2], [1], null]) {
    const points = [[0, 0], bad] as unknown as tinsel.Point[];
    assert.throws(() => fromPoints(points), /^InputError: vertex 2: /);
  }
  assert.throws(() => fromPoints([]), InputError);
  assert.throws(() => fromPoints([[0, 1], [-0, 1]]), /2 repeats vertex 1/);
});

Deno.test("bad options are refused", () => {
  const polygon = parse("0 0\n1 1");
  for (const start of [0, 3, 1.5, NaN]) {
    assert.throws(() => solve(polygon, { start }), RangeError);
  }
  assert.throws(() => solve(polygon, { algorithm: "x" as "cuts" }), RangeError);
  assert.throws(() => solve({ n: 2, top: 1 }), TypeError);
  const line = fromPoints(Array.from({ length: 20_001 }, (_, i) => [i, 0]));
  assert.throws(() => solve(line, { algorithm: "interval" }), /at most 20000/);
});

Deno.test("what parse and solve gave stays as it is, whatever comes later", () => {
  const polygon = parse(new TextEncoder().encode("3\n0 0\n3 0\n1 1\n"));
  const first = solve(polygon);
  solve(parse(new TextEncoder().encode("4\n0 9\n0 0\n7 0\n7 8\n")));
  assert.deepEqual(first.path, [3, 1, 2]);
  assert.deepEqual(solve(polygon), first);
});

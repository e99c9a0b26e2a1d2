import { SHAPES } from "../../lib/gen/shapes.ts";
import { fromPoints, InputError, parse, solve } from "../../lib/mod.ts";
import { assert, fc } from "../support/deps.ts";
import { generate } from "../support/inputs.ts";
import { assertClose, bruteForce, type Pair } from "../support/oracles.ts";

function circle(n: number, step: number, radius: number, phase = 0): string {
  return Array.from({ length: n }, (_, i) => {
    const angle = phase + i * step;
    return [Math.cos(angle), Math.sin(angle)]
      .map((unit) => (radius * unit).toFixed(9)).join(" ");
  }).join("\n");
}

Deno.test("what is not convex is refused by vertex", () => {
  const sag = Array.from(
    { length: 301 },
    (_, i) => `${i / 100} ${i * (300 - i) * 5e-10}`,
  );
  const cases: [string, RegExp][] = [
    ["0 0\n4 0\n4 4\n2 3.999\n0 4", /vertex 4 \(line 4\) is in a dent, 0.001 /],
    ["0 4\n2 3.999\n4 4\n4 0\n0 0", /vertex 2 \(line 2\) is in a dent/],
    ["0 0\n4 0\n4 4\n2 3.9999\n0 4", /vertex 4 .* dent/],
    [`${sag.join("\n")}\n1 2`, /vertex \d+ .* dent/],
    ["0 0\n4 4\n4 0\n0 4", /vertex \d .* out of order/],
    ["0 0\n9e-9 9e-9\n9e-9 0\n0 9e-9", /vertex \d .* out of order/],
    [circle(5, 0.8 * Math.PI, 1), /vertex \d .* out of order/],
    ["0 0\n2 0\n1 0\n3 0\n1 5", /vertex 3 .* out of order/],
    ["0 0\n3 0\n1 0\n4 0\n2 0", /out of order/],
    ["0 0\n4 0\n4.0 0\n0 4", /vertex 3 \(line 3\) repeats vertex 2/],
    ["0 0\n1 0\n2 0\n1 0", /vertex 4 .* repeats vertex 2/],
  ];
  for (const [input, message] of cases) {
    assert.throws(() => parse(input), message);
  }
});

Deno.test("dents that rounding explains are accepted, either way round", () => {
  for (let phase = 0; phase < 6.3; phase += Math.PI / 16) {
    for (const [step, radius] of [[1e-6, 1], [1e-9, 1e7], [1e-13, 1e7]]) {
      assert.equal(parse(circle(300, step, radius, phase)).n, 300);
      assert.equal(parse(circle(300, -step, radius, phase)).n, 300);
    }
  }
});

Deno.test("a clockwise listing has the same shortest length", () => {
  for (const shape of Object.keys(SHAPES)) {
    const lines = generate(shape, 60, 5).trim().split("\n").slice(1);
    const { length } = solve(parse(lines.join("\n")), { start: 1 });
    const reversed = parse(lines.reverse().join("\n"));
    assertClose(solve(reversed, { start: 60 }).length, length, shape);
  }
});

Deno.test("any points that are accepted are solved exactly", async () => {
  const cell = fc.nat(15).map((i): Pair => [i % 4, i >> 2]);
  let accepted = 0;
  await fc.assert(
    fc.property(fc.array(cell, { minLength: 4, maxLength: 6 }), (points) => {
      try {
        const { start, length } = solve(fromPoints(points));
        assertClose(length, bruteForce(points, start - 1));
        accepted++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { numRuns: 5000 },
  );
  assert.ok(accepted > 100);
});

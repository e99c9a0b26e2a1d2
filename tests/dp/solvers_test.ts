import { validate } from "../../lib/contest/validate.ts";
import { pathLength } from "../../lib/dp/solution.ts";
import { below, type Random, seeded } from "../../lib/gen/random.ts";
import { SHAPES } from "../../lib/gen/shapes.ts";
import { fromPoints, parse, solve } from "../../lib/mod.ts";
import { assert, fc } from "../support/deps.ts";
import { EXPECTED, FIXTURES } from "../support/fixtures.ts";
import { generate } from "../support/inputs.ts";
import {
  assertClose,
  assertPath,
  bitmaskDp,
  bruteForce,
  bytes,
  chords,
  type Pair,
  pointsOf,
  topOf,
} from "../support/oracles.ts";

const ALGORITHMS = ["cuts", "interval"] as const;

/** A fine arc or a slanted sliver. `gen` never makes dents, so this does. */
function dented(n: number, random: Random): string {
  const phase = 7 * random(), sliver = random() < 0.5;
  const lines = Array.from({ length: n }, (_, i) => {
    const t = i + 0.8 * random(), angle = 2 * Math.PI * t / n;
    const [u, v] = sliver
      ? [Math.cos(angle), 3e-9 * Math.sin(angle)]
      : [Math.cos(1e-5 * t), Math.sin(1e-5 * t)];
    const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
    return [u * cos - v * sin, u * sin + v * cos]
      .map((value) => (value + 2).toFixed(9)).join(" ");
  });
  return `${n}\n${lines.join("\n")}\n`;
}

/** A shape's input. Below three vertices, the first few of a triangle. */
function sample(shape: string, n: number, random: Random): string {
  if (shape === "dented") return dented(n, random);
  const input = generate(shape, Math.max(n, 3), below(random, 2 ** 32));
  return [n, ...input.split("\n").slice(1, n + 1)].join("\n");
}

for (const shape of [...Object.keys(SHAPES), "dented"]) {
  Deno.test(`both solvers match brute force and a bitmask DP: ${shape}`, () => {
    const random = seeded(1);
    for (let n = 1; n <= 14; n++) {
      const input = sample(shape, n, random), points = pointsOf(input);
      assert.equal(parse(input).top, topOf(input) + 1);
      for (const start of [topOf(input), below(random, n)]) {
        const best = (n <= 8 ? bruteForce : bitmaskDp)(points, start);
        for (const algorithm of ALGORITHMS) {
          const found = solve(parse(input), { start: start + 1, algorithm });
          assertPath(points, found.path, start, best, input);
          assertClose(found.length, best, input);
        }
      }
    }
  });

  Deno.test(`cuts matches interval: ${shape}`, () => {
    const random = seeded(2);
    const small = Array.from({ length: 70 }, (_, i) => i + 1);
    for (const n of [...small, ...small, 150, 333, 1000, 2500]) {
      const input = sample(shape, n, random);
      const polygon = parse(input), points = pointsOf(input);
      for (
        const start of [polygon.top, 1 + below(random, n), 1 + below(random, n)]
      ) {
        const { length } = solve(polygon, { start, algorithm: "interval" });
        const { path } = solve(polygon, { start });
        assertPath(points, path, start - 1, length, `n ${n} from ${start}`);
      }
    }
  });
}

Deno.test("the thin cases zigzag, and the dented ones have dents", () => {
  const random = seeded(3);
  for (const n of [20, 70, 1000, 2500]) {
    const { path } = solve(parse(sample("thin", n, random)));
    assert.ok(chords(path) >= n / 2, `n ${n}: ${chords(path)} chords`);
  }
  assert.match(validate(bytes(dented(500, random))).notes.join(), /dents/);
});

Deno.test("cuts matches interval on any ellipse, at any slant", async () => {
  const unit = fc.integer({ min: 0, max: 9999 });
  await fc.assert(fc.property(
    fc.uniqueArray(unit, { minLength: 1, maxLength: 120, size: "max" }),
    fc.integer({ min: 1, max: 300 }),
    unit,
    fc.nat(),
    (angles, aspect, slant, pick) => {
      const points = angles.sort((a, b) => a - b).map((step): Pair => {
        const angle = step * Math.PI / 5000;
        const x = Math.cos(angle), y = aspect * Math.sin(angle);
        const [cos, sin] = [Math.cos(slant), Math.sin(slant)];
        return [x * cos - y * sin, x * sin + y * cos];
      });
      const polygon = fromPoints(points), start = 1 + pick % polygon.n;
      const { length } = solve(polygon, { start, algorithm: "interval" });
      assertPath(points, solve(polygon, { start }).path, start - 1, length);
    },
  ));
});

Deno.test("the fixtures have their known starts and lengths", () => {
  assert.equal(EXPECTED.length, Object.keys(FIXTURES).length);
  for (const { name, start, length } of EXPECTED) {
    for (const algorithm of ALGORITHMS) {
      const { path } = solve(parse(FIXTURES[name]), { algorithm });
      assertPath(pointsOf(FIXTURES[name]), path, start - 1, length, name);
    }
  }
});

Deno.test("a ladder of 200,000 points has its known length", () => {
  // No two points are closer than 1, and the zigzag takes only steps of 1.
  const rungs = 100_000;
  const rail = (x: number) =>
    Array.from({ length: rungs }, (_, y): Pair => [x, y]);
  const ladder = fromPoints([...rail(1), ...rail(0).reverse()]);
  for (const start of [ladder.top, 12_345]) {
    assert.equal(solve(ladder, { start }).length, 2 * rungs - 1);
  }
});

Deno.test("a million steps are summed without drift", () => {
  const points = { x: Float64Array.of(0, 0.1), y: Float64Array.of(0, 0) };
  const path = new Int32Array(1_000_001).map((_, i) => i % 2);
  assert.ok(Math.abs(pathLength(points, path) / 1e5 - 1) < 1e-15);
});

Deno.test("a path does not depend on what was solved before", () => {
  const polygon = parse(generate("rails", 500, 1)), { path } = solve(polygon);
  for (const shape of Object.keys(SHAPES)) {
    solve(parse(generate(shape, 700, 1)));
    assert.deepEqual(solve(polygon).path, path);
  }
});

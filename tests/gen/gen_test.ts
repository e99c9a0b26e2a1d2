import { validate } from "../../lib/contest/validate.ts";
import { SHAPES } from "../../lib/gen/shapes.ts";
import { suiteFiles } from "../../lib/gen/suite.ts";
import { parse } from "../../lib/mod.ts";
import { assert } from "../support/deps.ts";
import { generate } from "../support/inputs.ts";
import { verdict } from "../support/judging.ts";
import { bytes, gap, gridPoints, pointsOf, topOf } from "../support/oracles.ts";
import { WRONG_SOLVERS } from "./wrong_solvers.ts";

const SEEDS = [0, 1, 2, 3, 4, 2 ** 32 - 1];

for (const [shape, { collinear }] of Object.entries(SHAPES)) {
  Deno.test(`${shape} is legal data of exactly n vertices`, () => {
    for (const n of [3, 4, 5, 6, 7, 18, 1000]) {
      for (const seed of SEEDS) {
        const { n: found, notes } = validate(bytes(generate(shape, n, seed)));
        assert.equal(found, n);
        assert.doesNotMatch(notes.join(), collinear ? /dents/ : /./);
      }
    }
    const input = generate(shape, 10_000, 1), grid = gridPoints(input);
    assert.equal(parse(input).n, 10_000);
    assert.ok(grid.every(([x, y], i) => {
      const [ax, ay] = grid.at(i - 2)!, [bx, by] = grid.at(i - 1)!;
      return (bx - ax) * (y - by) >= (by - ay) * (x - bx);
    }));
  });

  Deno.test(`${shape} depends on the seed and nothing else`, () => {
    assert.equal(generate(shape, 50, 7), generate(shape, 50, 7));
    const tops = new Set(SEEDS.map((seed) => topOf(generate(shape, 50, seed))));
    assert.equal(tops.size > 1, !["monotone", "level"].includes(shape));
  });
}

Deno.test("each special shape has what it is named for", () => {
  for (const n of [3, 4, 9, 1000]) {
    for (const seed of SEEDS) {
      const properties = (shape: string) =>
        validate(bytes(generate(shape, n, seed))).properties;
      assert.ok(properties("regular-arc").includes("A"));
      assert.ok(properties("monotone").includes("B"));
      const heights = (shape: string) =>
        gridPoints(generate(shape, n, seed)).map(([, y]) => y)
          .sort((a, b) => Number(b - a));
      const [tied, close] = [heights("top-ties"), heights("ninth-decimal")];
      assert.equal(tied[0], tied[1]);
      assert.equal(close[0] - close[1], 1n);
      assert.equal(Number(`${close[0]}e-9`), Number(`${close[1]}e-9`));
      assert.ok(heights("below-zero")[0] < 0n);
    }
  }
});

function judge(solver: string, input: string): string {
  return verdict(
    input,
    WRONG_SOLVERS[solver](input).map((v) => v + 1).join(" "),
  );
}

/** The table in docs/judging.md: shape, solver, and how many of ten it catches at least. */
const ATTACKS: [string, string, number][] = [
  ["thin", "walk the outline, the better way round", 10],
  ["thin", "at most three jumps", 10],
  ["top-ties", "last top vertex on a tie", 10],
  ["ninth-decimal", "compare y as doubles", 10],
  ["below-zero", "top y starting from 0", 10],
  ["tiny-and-far", "compare y with an epsilon", 8],
  ["uneven", "walk the outline, the better way round", 8],
  ["clustered", "walk the outline, the better way round", 10],
  ["round", "sort by y", 10],
  ["regular-arc", "sort by y", 10],
  ["rails", "last top vertex on a tie", 10],
  ["flat", "at most three jumps", 10],
  ["oval", "walk the outline, the better way round", 3],
  ["near-tie", "nearest neighbour", 5],
  ["near-tie", "measure in doubles", 10],
];

Deno.test("each shape catches the mistake that it is for", () => {
  for (const [shape, solver, least] of ATTACKS) {
    for (const n of [18, 100]) {
      const caught = [...Array(10).keys()].filter((seed) =>
        judge(solver, generate(shape, n, seed)).startsWith("wrong")
      );
      assert.ok(
        caught.length >= least,
        `${shape}, ${solver}, ${n}: ${caught.length}`,
      );
    }
  }
});

Deno.test("near-tie's two paths differ by a few tolerances, at any n", () => {
  for (const n of [3, 4, 100, 1000, 10_000]) {
    const input = generate("near-tie", n, n),
      points = pointsOf(input),
      top = topOf(input);
    const [left, right] = [1, n - 1].map((step) =>
      gap(points[top], points[(top + step) % n])
    );
    assert.ok(Math.abs(Math.abs(left - right) - 4e-10) < 2e-10);
    assert.match(judge("measure in doubles", input), /too long by \d\.\d+e-10/);
  }
});

/** The suite's bytes are fixed, so this is left to near-tie. */
const ESCAPE_THE_SUITE = ["measure in doubles"];

for (const seed of [1, 2, 3]) {
  const files = new Map(
    [...suiteFiles(seed)].map((
      [name, data],
    ) => [name, new TextDecoder().decode(data)]),
  );
  const numbers = Array.from({ length: 20 }, (_, i) => i + 1);
  const inputs = numbers.map((k) => files.get(`tree${k}.in`)!);

  Deno.test(`suite ${seed} follows the table, with optimal answers`, () => {
    assert.equal(files.size, 40);
    for (const k of numbers) {
      const { n, groups, notes } = validate(bytes(inputs[k - 1]));
      assert.equal(n, k <= 2 ? 4 : k <= 6 ? 9 : k <= 12 ? 18 : 1000);
      assert.ok(groups.some(({ first, last }) => first <= k && k <= last));
      assert.deepEqual(notes, []);
      assert.match(verdict(inputs[k - 1], files.get(`tree${k}.ans`)!), /^ok/);
    }
  });

  Deno.test(`suite ${seed} fails each wrong solver on some points`, () => {
    for (const name of Object.keys(WRONG_SOLVERS)) {
      if (ESCAPE_THE_SUITE.includes(name)) continue;
      const verdicts = inputs.map((input) => judge(name, input));
      assert.ok(verdicts.some((line) => line.startsWith("wrong answer")), name);
      assert.equal(
        verdicts.some((line) => line.startsWith("ok")),
        name !== "number from 0",
        name,
      );
    }
  });
}

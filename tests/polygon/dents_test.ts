import { below, type Random, seeded } from "../../lib/gen/random.ts";
import { InputError, parse, solve } from "../../lib/mod.ts";
import { checkPolygon } from "../../lib/polygon/convexity.ts";
import { parsePolygon } from "../../lib/reader/parse.ts";
import { assert } from "../support/deps.ts";
import { bitmaskDp, type Pair } from "../support/oracles.ts";

/** Points at random places on the sides of a slanted box, moved by `noise`. */
function box(
  n: number,
  width: number,
  height: number,
  noise: number,
  random: Random,
): Pair[] {
  const angle = 7 * random(), [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const places = Array.from(
    { length: n },
    () => 2 * random() * (width + height),
  );
  return places.sort((a, b) => a - b).map((place) => {
    const back = place > width + height, t = place % (width + height);
    const [u, v] = [
      Math.min(t, width) - width / 2,
      Math.max(t - width, 0) - height / 2,
    ]
      .map((value) => (back ? -value : value) + noise * (random() - 0.5));
    return [u * cos - v * sin, u * sin + v * cos];
  });
}

function print(points: Pair[], format: (value: number) => string): string {
  return points.map((point) => point.map(format).join(" ")).join("\n");
}

Deno.test("sides printed with %f are solved, either way round", () => {
  const random = seeded(1);
  for (
    const [n, width, height] of [[12, 100, 80], [100, 300, 200], [
      1000,
      5e3,
      3e3,
    ], [30, 1e3, 0]]
  ) {
    for (let round = 0; round < 8; round++) {
      const points = box(n, width, height, 0, random);
      if (round % 2) points.reverse();
      assert.equal(parse(print(points, (v) => v.toFixed(6))).n, n);
    }
  }
});

Deno.test("every dented polygon that is taken is solved within tolerance", () => {
  const random = seeded(2), outcomes = { dented: 0, refused: 0 };
  for (let round = 0; round < 1500; round++) {
    const noise = 10 ** (-7 + 3 * random());
    // From flat, through slivers whose sides cross, to fat.
    const height = [0, noise * random(), 30 * noise, 1e-2, 1][round % 5];
    const points = box(4 + below(random, 7), 1, height, noise, random);
    const input = print(points, String);
    try {
      parse(input);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.refused++;
      continue;
    }
    const start = below(random, points.length), best = bitmaskDp(points, start);
    for (const algorithm of ["cuts", "interval"] as const) {
      const { length } = solve(parse(input), { start: start + 1, algorithm });
      assert.ok(length - best <= 1e-10 * Math.max(1, best), input);
    }
    try {
      checkPolygon(parsePolygon(input), true);
    } catch {
      outcomes.dented++;
    }
  }
  assert.ok(
    outcomes.dented > 300 && outcomes.refused > 100,
    JSON.stringify(outcomes),
  );
});

Deno.test("rounding is named where it explains the fault, and only there", () => {
  const sides = box(40, 2, 1, 0, seeded(3));
  const hinted = [
    print(sides, (v) => v.toFixed(3)),
    print(sides, (v) => (1000 * v).toPrecision(4)),
    "0.000000 0.000000\n1.000000 0.000000\n1.000000 0.000000\n0.000000 1.000000",
  ];
  for (const input of hinted) {
    assert.throws(() => parse(input), /rounding .*print nine decimals$/);
  }
  const unhinted: [string, RegExp][] = [
    [print(sides.with(7, [0, 0]), (v) => v.toFixed(3)), /vertex 8 .*hull$/],
    ["0 0\n4 0\n4 4\n2 3\n0 4", /hull$/],
    ["0 0\n4 0\n4 0\n0 4", /repeats vertex 2 \(line 2\)$/],
    ["0 0\n4 0\n4 4\n2 3.999000000\n0 4", /hull$/],
  ];
  for (const [input, message] of unhinted) {
    assert.throws(() => parse(input), message);
  }
});

Deno.test("a dent's depth is its distance from a slanted side", () => {
  // (3, 3) is 1 from the line 4x + 3y = 26. Each corner is vertex 1 in turn.
  const points: Pair[] = [[1, 1], [5, 2], [3, 3], [2, 6]];
  for (const first of points.keys()) {
    const turned = [...points.slice(first), ...points.slice(0, first)];
    assert.throws(
      () => parse(print(turned, String)),
      /dent, 1 inside the hull$/,
    );
  }
});

Deno.test("a file with nine decimals is not told to print nine", () => {
  const repeating: Pair[] = [[0, 0], [1, 0], [1, 0], [0, 1]];
  const withDecimals = (count: number) => () =>
    parse(print(repeating, (v) => v.toFixed(count)));
  assert.throws(withDecimals(8), /print nine decimals$/);
  assert.throws(withDecimals(9), /repeats vertex 2 \(line 2\)$/);
});

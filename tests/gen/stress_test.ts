import { validate } from "../../lib/contest/validate.ts";
import { PLACE_NAMES } from "../../lib/gen/placement.ts";
import { SHAPES } from "../../lib/gen/shapes.ts";
import { stressInputs } from "../../lib/gen/stress.ts";
import { parse, solve } from "../../lib/mod.ts";
import { assert } from "../support/deps.ts";
import { generate } from "../support/inputs.ts";
import { verdict } from "../support/judging.ts";
import { bytes, gridPoints, pointsOf, topOf } from "../support/oracles.ts";

const LIMIT = 10n ** 16n;

function hunt(seed: number) {
  return [...stressInputs(300, seed)].map(([call, data]) => {
    const option = (name: string) => RegExp(`-${name} (\\S+)`).exec(call)?.[1];
    const input = new TextDecoder().decode(data);
    return { option, input, n: Number(option("n")), points: gridPoints(input) };
  });
}

Deno.test("each stress input is legal, and is what its call makes", () => {
  const cases = hunt(1);
  for (const { option, input, n } of cases) {
    const pose = { place: option("place"), top: option("top") } as object;
    assert.equal(input, generate(option("shape")!, n, +option("seed")!, pose));
    assert.equal(validate(bytes(input)).n, n);
  }
  assert.deepEqual(cases, cases.toSorted((a, b) => a.n - b.n));
  assert.deepEqual([cases[0].n, cases[299].n], [3, 1000]);
});

Deno.test("in time, every shape meets every place", () => {
  const count = Object.keys(SHAPES).length * (PLACE_NAMES.length + 1);
  const pairs = [...stressInputs(2 * count, 1)]
    .map(([call]) => call.replace(/ -n \d+ --seed \d+| --top \w+/g, ""));
  assert.equal(new Set(pairs).size, count);
});

Deno.test("a hunt that is short of time still spans all sizes and shapes", () => {
  let runs = 0;
  const calls: string[][] = [];
  for (const [call] of stressInputs(300, 1, () => runs / 21)) {
    calls.push(call.split(" "));
    runs++;
  }
  const sizes = calls.map((words) => Number(words[4]));
  assert.deepEqual([runs, sizes[0], sizes.at(-1)], [22, 3, 1000]);
  assert.ok(sizes.some((n) => n > 20 && n < 100));
  const shapes = new Set(calls.map((words) => words[2]));
  assert.equal(shapes.size, Object.keys(SHAPES).length);
});

type Case = ReturnType<typeof hunt>[number];

function failsAs(input: string, misread: string): boolean {
  let path;
  try {
    path = solve(parse(misread)).path;
  } catch {
    return false;
  }
  return verdict(input, path.join(" ")).startsWith("wrong");
}

/** One slip in the textbook recursion, which is otherwise right. */
interface Slip {
  roundDy?: (dy: number) => number;
  epsilon?: number;
  infinity?: number;
}

function failsWith({ input, n }: Case, slip: Slip): boolean {
  const { roundDy = Number, epsilon = 0, infinity = Infinity } = slip;
  const top = topOf(input), points = pointsOf(input);
  const gap = (a: number, b: number) => {
    const [p, q] = [points[(a + top) % n], points[(b + top) % n]];
    return Math.hypot(p[0] - q[0], roundDy(p[1] - q[1]));
  };
  const memo = new Float64Array(2 * n * n);
  const options = (here: number, low: number, high: number) => [
    gap(here, low) + rest(low, low + 1, high),
    gap(here, high) + rest(high, low, high - 1),
  ];
  function rest(here: number, low: number, high: number): number {
    if (low > high) return 0;
    const cell = 2 * (low * n + high) + Number(here > high);
    if (memo[cell] > 0) return memo[cell];
    const [a, b] = options(here, low, high);
    return memo[cell] = Math.min(infinity, b + epsilon < a ? b : a);
  }
  const path = [0];
  for (let low = 1, high = n - 1; low <= high;) {
    const [a, b] = options(path.at(-1)!, low, high);
    path.push(b + epsilon < a ? high-- : low++);
  }
  const answer = path.map((vertex) => (vertex + top) % n + 1).join(" ");
  return verdict(input, answer).startsWith("wrong");
}

Deno.test("the hunt catches slight slips in the DP itself", () => {
  const slips: [string, Slip][] = [
    ["close-calls", { roundDy: Math.fround }],
    ["close-calls", { epsilon: 1e-9 }],
    ["full-box", { infinity: 7.9e7 }],
  ];
  const cases = hunt(1);
  for (const [shape, slip] of slips) {
    const own = cases.filter(({ option }) => option("shape") === shape);
    const caught = own.find((each) => failsWith(each, slip));
    assert.ok(caught && !failsWith(caught, {}), Object.keys(slip)[0]);
  }
});

/** A slip, and what an input needs in order to show it. */
const GAPS: Record<string, (each: Case) => boolean> = {
  "the search for the top starts at -9999999.9999": ({ input, points }) =>
    topOf(input) > 0 && points.every(([, y]) => y < 100_000n - LIMIT),
  "the search for the top starts at -1e7": ({ points }) =>
    points.every(([, y]) => y === -LIMIT),
  "infinity is 7.9e7": ({ input }) => solve(parse(input)).length > 7.9e7,
  "the sign of -0.5 is lost": ({ input }) =>
    failsAs(input, input.replaceAll("-0.", "0.")),
  "the top is first of many": ({ input, n }) => n > 100 && topOf(input) === 0,
  "the top is last of many": ({ input, n }) =>
    n > 100 && topOf(input) === n - 1,
};

Deno.test("the hunt reaches the ends of the legal range, from any seed", () => {
  for (const seed of [1, 2, 3]) {
    const cases = hunt(seed);
    for (const [slip, shows] of Object.entries(GAPS)) {
      assert.ok(cases.some(shows), `${slip}, seed ${seed}`);
    }
    const points = cases.flatMap((each) => each.points);
    for (const axis of [0, 1]) {
      for (const limit of [-LIMIT, LIMIT]) {
        assert.ok(points.some((point) => point[axis] === limit));
      }
    }
  }
});

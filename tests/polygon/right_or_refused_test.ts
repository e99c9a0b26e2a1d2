// A polygon that rounding has dented gets a shortest path, or is refused.

import { whyIllegal } from "../../lib/contest/validate.ts";
import { below, type Random, seeded } from "../../lib/gen/random.ts";
import { SHAPES } from "../../lib/gen/shapes.ts";
import { parse, solve } from "../../lib/mod.ts";
import { parsePolygon } from "../../lib/reader/parse.ts";
import { orNothing } from "../../lib/text/message.ts";
import { cliTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { generate } from "../support/inputs.ts";
import {
  bitmaskDp,
  bytes,
  gap,
  type Pair,
  pointsOf,
  topOf,
} from "../support/oracles.ts";
import { FLAGS } from "../support/testing.ts";
import SHORT_ARC from "./dented/short-arc.in" with { type: "text" };
import HUDDLE from "./dented/three-in-a-huddle.in" with { type: "text" };
import TINY from "./dented/tiny-ellipse.in" with { type: "text" };
import STEPS_BACK from "./dented/two-steps-back.in" with { type: "text" };

function printed(points: Pair[]): string {
  const lines = points.map((point) => point.map((v) => v.toFixed(9)).join(" "));
  return `${points.length}\n${lines.join("\n")}\n`;
}

function ellipse(n: number, size: number, random: Random): Pair[] {
  const angles = Array.from({ length: n }, () => 2 * Math.PI * random());
  const width = size * random();
  return angles.sort((a, b) => a - b)
    .map((angle) => [width * Math.cos(angle), size * Math.sin(angle)]);
}

/** Gives some vertices a twin, a few 1e-9 away in the direction of `move`. */
function withTwins(points: Pair[], random: Random, move: (i: number) => Pair) {
  return points.flatMap(([x, y], i): Pair[] => {
    const [dx, dy] = move(i).map((value) => 6e-9 * random() * value);
    return random() < 0.4 ? [[x, y], [x + dx, y + dy]] : [[x, y]];
  });
}

const FAMILIES: Record<string, (random: Random) => Pair[]> = {
  huddles: (random) =>
    withTwins(
      ellipse(3 + below(random, 3), 10 ** (2 * random() - 1), random),
      random,
      () => [2 * random() - 1, 2 * random() - 1],
    ),
  "steps back": (random) => {
    const side = () => [0, 1, 2].map(() => 30 * random()).sort((a, b) => a - b);
    const width = 10 * random();
    const up = side().map((y): Pair => [width, y]);
    const down = side().reverse().map((y): Pair => [0, y]);
    return withTwins([...up, ...down], random, (i) => [0, i < 3 ? -1 : 1]);
  },
  "tiny ellipses": (random) =>
    ellipse(6 + below(random, 5), 10 ** (-6.3 - 1.5 * random()), random),
};

/** The inputs of a family whose dents could matter in the order given. */
function* doubtful(family: string): Generator<string> {
  const random = seeded(family.length);
  for (let found = 0; found < 250;) {
    const input = printed(FAMILIES[family](random));
    if (!orNothing(() => parsePolygon(input))?.dents) continue;
    found++;
    yield input;
  }
}

function isShortest(length: number, input: string, start = topOf(input)) {
  const best = bitmaskDp(pointsOf(input), start);
  return Math.abs(length - best) <= 1e-10 * Math.max(1, best);
}

Deno.test("each dented polygon is right or refused, from any start", () => {
  const random = seeded(1);
  const outcomes = new Set<string>();
  for (const family in FAMILIES) {
    for (const input of doubtful(family)) {
      const polygon = parse(input), points = pointsOf(input);
      const start = 1 + below(random, polygon.n);
      for (const algorithm of ["cuts", "interval"] as const) {
        const path = orNothing(() => solve(polygon, { start, algorithm }))
          ?.path;
        outcomes.add(`${family} ${path ? "solved" : "refused"}`);
        if (!path) continue;
        assert.deepEqual([path[0], new Set(path).size], [start, polygon.n]);
        const steps = path.slice(1).map((v, i) =>
          gap(points[v - 1], points[path[i] - 1])
        );
        assert.ok(
          isShortest(steps.reduce((a, b) => a + b), input, start - 1),
          input,
        );
      }
    }
  }
  assert.ok(!outcomes.has("steps back refused"));
  for (
    const seen of ["huddles solved", "huddles refused", "tiny ellipses refused"]
  ) {
    assert.ok(outcomes.has(seen), seen);
  }
});

Deno.test("validate refuses what solve does, and the advice helps", () => {
  for (let input of [...doubtful("huddles"), ...doubtful("tiny ellipses")]) {
    while (!orNothing(() => solve(parse(input)))) {
      const message = whyIllegal(bytes(input))!;
      if (/clockwise|repeats/.test(message)) break;
      const line = Number(/costliest is at .*\(line (\d+)\)/.exec(message)![1]);
      const [n, ...rest] = input.split("\n").toSpliced(line - 1, 1);
      input = [Number(n) - 1, ...rest].join("\n");
    }
  }
  assert.throws(
    () => solve(parse(TINY)),
    /costliest is at vertex 4 \(line 5\); remove/,
  );
});

Deno.test("steps back are solved in order, and a short arc as a staircase", () => {
  const polygon = parse(STEPS_BACK);
  assert.equal(polygon.note, undefined);
  assert.ok(Math.abs(solve(polygon).length / 26.54953928234108 - 1) < 1e-13);
  assert.ok(isShortest(solve(parse(HUDDLE)).length, HUDDLE));

  const downwards = Array.from({ length: 30 }, (_, i) => 30 - i);
  assert.deepEqual(solve(parse(SHORT_ARC)).path, downwards);
  assert.throws(
    () => solve(parse(SHORT_ARC), { start: 15 }),
    /not quite convex/,
  );
  assert.equal(whyIllegal(bytes(SHORT_ARC)), undefined);
});

Deno.test("ordinary rounded data is solved in the order given", () => {
  const side = Array.from({ length: 999 }, (_, i): Pair => [i / 997, i / 2991]);
  const shapes = Object.keys(SHAPES).flatMap((shape) =>
    [9, 1000, 10_000].map((n) => generate(shape, n, n))
  );
  for (const input of [printed([...side, [0, 1]]), ...shapes]) {
    assert.equal(parsePolygon(input).dents, undefined);
  }
});

cliTest("every command refuses the same polygon, by its name", async (box) => {
  box.write({ "d/a.in": TINY, "path": "5 4 2 3 1\n" });
  const codes = {
    "d/a.in": 1,
    "draw d/a.in": 1,
    "batch d": 1,
    "validate d/a.in": 3,
    "check d/a.in path": 3,
    "test --data d -- echo": 2,
  };
  for (const [line, expected] of Object.entries(codes)) {
    const { code, out, err } = await box.run(line, "", FLAGS);
    assert.equal(code, expected, line);
    assert.match(out + err, /a\.in.*: not quite convex: /, line);
  }
  assert.deepEqual(box.list("d"), ["a.in"]);
  assert.match(
    (await box.run("-o d/a.in --force", STEPS_BACK)).err,
    /holds an input/,
  );
});

// Each lost point has its own reason, and the costliest one is explained.

import {
  describeKinds,
  kindsInBrief,
} from "../../../lib/tester/explaining/kinds.ts";
import { testClass } from "../../support/class.ts";
import { type Sandbox, x86Test } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { CONTESTANT, test } from "../../support/testing.ts";

const HIGHER = "read_y[i] > read_y[top]";
const BEFORE_READING = "  for (int i = 0; i < n; i++) {\n    if (scanf";

/** Each fault is a change to the right program. */
const FAULTS = {
  doubles: [HIGHER, "double(read_y[i]) > double(read_y[top])"],
  smallArray: [
    BEFORE_READING,
    "  static volatile int a[105]; volatile int k = n;\n" +
    "  if (n >= 105) return (void) +a[k], 9;\n$&",
  ],
  lastOfTie: [HIGHER, "read_y[i] >= read_y[top] && read_y[i] > 0"],
};

function withFaults(...faults: string[][]): string {
  const code = Deno.readTextFileSync(CONTESTANT);
  return faults.reduce((text, [from, to]) => text.replace(from, to), code);
}

async function resultsOf(box: Sandbox, ...faults: string[][]) {
  box.write({ "a.cpp": withFaults(...faults) });
  return JSON.parse((await test(box, ["a.cpp", "--json"])).out);
}

x86Test("a cheap failure does not hide a costly one", async (box) => {
  const { score, failure, kinds, counterexample } = await resultsOf(
    box,
    FAULTS.doubles,
    FAULTS.smallArray,
  );
  assert.equal(score, 55);
  assert.deepEqual(
    kinds.map(({ verdict, lost, points }: never) => [verdict, lost, points[0]]),
    [["RE", 40, "tree13"], ["WA", 5, "tree5"]],
  );
  assert.match(failure, /equal as doubles/);
  assert.deepEqual([counterexample.verdict, counterexample.passedAt], [
    "RE",
    104,
  ]);
  assert.match(counterexample.finding, /index 105 is out of bounds/);
});

x86Test("wrong starts differ by their reason", async (box) => {
  const { kinds } = await resultsOf(box, FAULTS.lastOfTie);
  const reasons = kinds.map(({ lost, reason }: never) => `${lost} ${reason}`);
  assert.equal(reasons.length, 2);
  assert.match(reasons[0], /^10 .* ties with the top/);
  assert.match(reasons[1], /^5 it starts at a vertex below the top$/);
});

x86Test("the shrunk case fails as the costliest kind does", async (box) => {
  const exits = [
    BEFORE_READING,
    "  if (n > 100) return 3;\n  if (n > 17) return 4;\n$&",
  ];
  const few = [BEFORE_READING, "  if (n < 5) return 5;\n$&"];
  const { kinds, counterexample } = await resultsOf(box, exits, few);
  assert.equal(kinds[0].reason, "exit code 3");
  assert.equal(counterexample.message, "exit code 3");
  assert.equal(counterexample.n, 101);
});

x86Test("a row names each kind with its points", async (box) => {
  const files = {
    "d/c.in": "3\n9416094.913739479 0.300000000\n" +
      "9416094.800000000 0.000000000\n9416095.027478957 0.000000000\n",
    "d/e.in": "3\n0.900000000 0.300000000\n" +
      "0.000000000 0.000000000\n1.000000000 0.000000000\n",
    "c/a.cpp": '#include <cstdio>\nint main() { puts("1 2 3"); }',
  };
  const { out } = await testClass(box, files);
  assert.deepEqual(out.match(/^ {2}(WA lost.*|Its path is)/gm), [
    "  WA lost 25 points: it starts at a vertex below the top",
    "  WA lost 25 points: its path is the shortest only in doubles",
    "  Its path is",
    "  WA lost 25 points: its path is too long",
  ]);
});

Deno.test("after three kinds, a row only counts them", () => {
  const kinds = [..."abcde"].map((reason) => {
    return { verdict: "RE" as const, reason, lost: 5, points: [], advice: [] };
  });
  assert.deepEqual(kindsInBrief(kinds, []).slice(2), [
    "RE lost 5 points: c",
    "and 2 more kinds of failure",
  ]);
});

Deno.test("each cause is told once, and the costliest kind's come later", () => {
  const kinds = [["A"], ["A", "B"], ["B", "C"]].map((inCode, i) => ({
    first: { verdict: "WA", reason: `reason ${i}`, message: `reason ${i}` },
    points: [`p${i}`],
    lost: 5,
    causes: { inInput: [], inMacro: [], inCode },
  }));
  assert.deepEqual(describeKinds(kinds as never, []).match(/(?<=^ {2}).*/gm), [
    "reason 0",
    "reason 1",
    "B",
    "reason 2",
    "C",
  ]);
});

Deno.test("debug output is named for one point of a TLE that has it", () => {
  const late = "took over 2 s";
  const cases = Object.entries({
    a: "length 3",
    b: late,
    c: `${late}, and wrote 5.0 MiB to stderr`,
    d: `${late}, and wrote 6.0 MiB to stderr`,
  }).map(([name, message]) => ({ name, message })) as never;
  const first = { verdict: "TLE", reason: late, message: late };
  const causes = { inInput: [], inMacro: [], inCode: [] };
  const kind = { ...first, first, causes, lost: 75, advice: [] };
  const kinds = [{ ...kind, points: [..."bcd"] }] as never;
  const example = `On c: ${late}, and wrote 5.0 MiB to stderr`;
  assert.deepEqual(describeKinds(kinds, cases).match(/(?<=^ {2}).*/gm), [
    late,
    example,
  ]);
  assert.deepEqual(kindsInBrief(kinds, cases), [
    `TLE lost 75 points: ${late}`,
    example,
  ]);
});

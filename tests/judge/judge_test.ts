import { findCrossing } from "../../lib/judge/crossing.ts";
import { judgeAnswer } from "../../lib/judge/judge.ts";
import { parsePolygon } from "../../lib/reader/parse.ts";
import { MAX_BYTES } from "../../lib/text/limits.ts";
import { assert, fc } from "../support/deps.ts";
import { FIXTURES } from "../support/fixtures.ts";
import { verdict } from "../support/judging.ts";
import { bytes, pointsOf, utf16 } from "../support/oracles.ts";

const SQUARE = "0 0\n1 0\n1 1\n0 1";

Deno.test("each kind of output gets its verdict", () => {
  const cases: [string | Uint8Array, RegExp][] = [
    ["3 4 1 2\n", /^ok length 3$/],
    ["\r\n 3\r\n2,1\t+4\x1a", /^ok /],
    [utf16("\ufeff3 2 1 4\r\n", true), /^ok /],
    ["4 1 2 3", /^wrong answer .*starts at vertex 4.* at vertex 3/],
    [
      "3 4 4 2",
      /^wrong answer vertex 4 is repeated.* 2 and 3; vertex 1 is missing/,
    ],
    ["3 4 0 2", /^wrong answer position 3: there is no vertex "0"/],
    ["3 4 -1 2", /^wrong answer position 3/],
    ["3 4 4294967297 2", /^wrong answer position 3/],
    [
      "3 1 2 4",
      /^wrong answer length 3.828427124746, .* is 3: too long by 0.8284271; segments 3-1 and 2-4 cross$/,
    ],
    ["3 4 2 1", /^wrong answer .*too long by 0.4142136$/],
    ["", /^wrong output format .*found 0/],
    ["3 9 1", /^wrong output format .*found 3/],
    ["3 4 1 2 3", /^wrong output format .*"3" after/],
    ["3 4 1.0 2", /^wrong output format position 3/],
    ["3 \x1b[2J 1 2", /^wrong output format .*"\\u\{1b\}\[2J"/],
    [new Uint8Array(MAX_BYTES + 1), /^wrong output format .*256 MiB/],
  ];
  for (const [output, line] of cases) {
    assert.match(verdict(SQUARE, output), line);
  }
});

Deno.test("the tolerance is 1e-10, absolute or relative", () => {
  // The two paths differ by the apex's offset times 2 / √2.
  const wrongWay = (size: number, offset: number) =>
    verdict(`${-size} 0\n${size} 0\n${offset} ${size}`, "3 1 2");
  assert.match(wrongWay(0.01, 0.6e-10), /^ok/);
  assert.match(wrongWay(0.01, 0.8e-10), /^wrong answer/);
  assert.match(wrongWay(1e6, 2.3e-4), /^ok/);
  assert.match(wrongWay(1e6, 2.5e-4), /^wrong answer/);
});

Deno.test("a path shorter than the optimum is the judge's failure", () => {
  const { kind } = judgeAnswer(parsePolygon(SQUARE), 3.1, bytes("3 4 1 2"));
  assert.equal(kind, "FAIL");
});

Deno.test("any bytes get a verdict of one line", async () => {
  await fc.assert(fc.property(fc.uint8Array({ size: "medium" }), (output) => {
    assert.match(verdict(SQUARE, output), /^wrong \P{Cc}+$/u);
  }));
});

Deno.test("a crossing is found exactly when there is one", async () => {
  const input = FIXTURES["points-along-the-sides.in"], points = pointsOf(input);
  const side = (...ends: number[]) => {
    const [[ax, ay], [bx, by], [cx, cy]] = ends.map((v) => points[v]);
    return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  };
  const order = fc.shuffledSubarray([...points.keys()], { minLength: 7 });
  await fc.assert(fc.property(order, (path) => {
    const cross = (i: number, j: number) => {
      const [a, b, c, d] = [path[i], path[i + 1], path[j], path[j + 1]];
      return side(a, b, c) * side(a, b, d) < 0 &&
        side(c, d, a) * side(c, d, b) < 0;
    };
    const steps = [0, 1, 2, 3, 4, 5];
    const found = findCrossing(parsePolygon(input), Int32Array.from(path));
    assert.equal(
      found
        ? cross(...found)
        : !steps.some((i) => steps.some((j) => cross(i, j))),
      true,
    );
  }));
});

Deno.test("the usual slips are named", () => {
  const far = "0 0\n1 9999999.999999998\n0 9999999.999999999";
  const cases: [string, string, RegExp][] = [
    [SQUARE, "4 1 2 3", /4 \(y = 1\).* 3 \(y = 1\): they tie/],
    [SQUARE, "1 2 3 4", /y = 0.*y = 1.*largest y/],
    [far, "2 3 1", /y = 9999999.999999998.*y = 9999999.999999999.*as doubles/],
    [SQUARE, "2 3 0 1", /^wrong answer the numbers run from 0 to 3/],
  ];
  for (const [input, output, line] of cases) {
    assert.match(verdict(input, output), line);
  }
});

Deno.test("only a number that is about the length is taken for it", () => {
  for (const output of ["3.000000", "3", "2.98", "3e+00", "3.0\n3 4 1 2"]) {
    assert.match(verdict(SQUARE, output), /^wrong output .*not its length$/);
  }
  for (const output of ["0", "1", "0.0", "3.1", "-3", "0x3", "3 4", "x 3.0"]) {
    assert.doesNotMatch(verdict(SQUARE, output), /length/, output);
  }
});

Deno.test("the reason for a length is true with or without a path after it", () => {
  for (const output of ["3.0", "3.0\n3 4 1 2"]) {
    const { reason } = judgeAnswer(parsePolygon(SQUARE), 3, bytes(output));
    assert.equal(reason, "it prints the length; print only the path");
  }
});

Deno.test("adding 1 is advised only if it gives a path from the top", () => {
  for (const output of ["2 3 0 1", "2 0 1 3"]) {
    assert.match(verdict(SQUARE, output), /add 1 to each$/);
  }
  for (const output of ["0 1 2 3", "3 0 1 2", "2 0 1 1"]) {
    assert.match(verdict(SQUARE, output), /there is no vertex "0"/, output);
  }
  assert.match(verdict(SQUARE, "2 3 0 1 4"), /found "4" after them$/);
});

Deno.test("long double is advised only if it can hold both y", () => {
  const top = (y: string) => verdict(`0 0\n1 ${y}8\n0 ${y}9`, "2 3 1");
  assert.match(
    top("9397779.99999999"),
    /is a double, read and keep it as long double/,
  );
  assert.match(top("9397779.99999999999999"), /rounds y, compare its digits/);
});

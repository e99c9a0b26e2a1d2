import { shortestPath } from "../../lib/dp/shortest_path.ts";
import { picture } from "../../lib/draw/picture.ts";
import { project } from "../../lib/draw/projection.ts";
import { COLOURS, text } from "../../lib/draw/svg.ts";
import { readAnswer } from "../../lib/judge/answer.ts";
import { spread } from "../../lib/polygon/hull.ts";
import { parsePolygon } from "../../lib/reader/parse.ts";
import { assert } from "../support/deps.ts";
import { FIXTURES } from "../support/fixtures.ts";
import { generate } from "../support/inputs.ts";
import { bytes } from "../support/oracles.ts";

function draw(input: string, given?: Iterable<number> | string): string {
  const polygon = parsePolygon(input);
  const output = typeof given === "object"
    ? [...given].map((v) => v + 1).join(" ")
    : given;
  const answer = output === undefined
    ? undefined
    : readAnswer(bytes(output), polygon.x.length);
  return picture(polygon, shortestPath(polygon, polygon.top), answer);
}

Deno.test("the sample shows its length and its vertex numbers", () => {
  const svg = draw(FIXTURES["sample.in"]);
  assert.match(svg, /length 4\.414213562373</);
  for (const number of [1, 2, 3]) assert.ok(svg.includes(`>${number}</text>`));
  assert.doesNotMatch(svg, /Not to scale|Simplified/);
});

Deno.test("every polygon fits the box with its top on top", () => {
  const odd = [
    "5 5",
    "0 0\n0 1",
    "0 0\n1 0",
    "0 0\n1e-310 1e-310",
    "0 0\n9 0\n4 1e-6",
  ];
  for (const input of [...Object.values(FIXTURES), ...odd]) {
    const polygon = parsePolygon(input), { x, y } = project(polygon, 100, 100);
    assert.ok([...x, ...y].every((v) => v > -0.01 && v < 100.01), input);
    assert.ok(y[polygon.top] <= Math.min(...y) + 1e-9, input);
    assert.doesNotMatch(draw(input), /NaN|Infinity|undefined/);
  }
});

Deno.test("slivers are widened, and the picture says so", () => {
  const cases: [string, RegExp][] = [
    [generate("thin", 1000, 1), /x stretched &#215;\d/],
    ["0 0\n9 0\n4 1e-6", /y stretched &#215;\d/],
    ["0 0\n5.001 5\n10 10", /x sheared, x stretched/],
  ];
  for (const [input, note] of cases) {
    const { x, y } = project(parsePolygon(input), 100, 100);
    assert.ok(Math.min(spread(x), spread(y)) > 30);
    assert.match(draw(input), note);
  }
});

Deno.test("only the segments that differ are marked", () => {
  const marked = (path: number[]) =>
    draw("0 0\n4 0\n4 1\n0 2", Int32Array.from(path)).split("\n")
      .filter((line) => line.includes(`stroke="${COLOURS.differs}"`))
      .map((line) => line.split("M").length - 1);
  assert.deepEqual(marked([3, 0, 1, 2]), [0, 0]);
  assert.deepEqual(marked([3, 0, 2, 1]), [1, 1]);
});

Deno.test("the size is bounded, even for a scrambled path", () => {
  const n = 50_021, scrambled = new Int32Array(n).map((_, i) => i * 7919 % n);
  const svg = draw(generate("thin", n, 1), scrambled);
  assert.ok(svg.length < 250_000, `${svg.length} characters`);
  assert.match(svg, /Simplified/);
});

Deno.test("words stay text", () => {
  assert.equal(text("<a>&树", {}), "<text>&#60;a&#62;&#38;&#26641;</text>\n");
});

Deno.test("the verdict is on top, and the fork is labelled at any size", () => {
  const input = generate("round", 1000, 1), polygon = parsePolygon(input);
  const best = shortestPath(polygon, polygon.top);
  const svg = draw(input, best.with(500, best[501]).with(501, best[500]));
  assert.match(svg, /<text x="20" y="30"[^>]*>wrong answer: length/);
  assert.ok(svg.includes(`part after vertex ${best[499] + 1}:`));
  for (const vertex of best.subarray(499, 502)) {
    assert.equal(svg.split(`"bold">${vertex + 1}</text>`).length, 5);
  }
});

Deno.test("a fork at the top is clear of the titles, and shown close up", () => {
  for (const shape of ["round", "oval", "regular-arc", "ninth-decimal"]) {
    const input = generate(shape, 1000, 1), polygon = parsePolygon(input);
    const best = shortestPath(polygon, polygon.top);
    const svg = draw(input, best.with(1, best[2]).with(2, best[1]));
    // A title's baseline is 48 above the panel.
    const heights = [...svg.matchAll(/ y="(\S+)"[^>]*"bold">\d+</g)];
    assert.equal(heights.length, 12, shape);
    assert.ok(heights.every(([, y]) => Number(y) > -30), shape);

    const orange = svg.split("\n")
      .filter((line) => line.includes(`stroke="${COLOURS.differs}"`));
    const [x1, y1, x2, y2] = orange.at(-1)!.match(/[\d.]+/g)!.map(Number);
    assert.ok(Math.hypot(x2 - x1, y2 - y1) > 40, shape);
  }
});

Deno.test("an answer with bad numbers is drawn as far as it goes", () => {
  for (
    const [output, drawn] of [["4 1 9 3", 3], ["3 0 1 2", 3], ["4 é", 1], [
      "",
      0,
    ]] as const
  ) {
    const svg = draw("0 0\n4 0\n4 1\n0 2", output);
    assert.ok(svg.includes(`Given: ${drawn} of 4 vertex numbers`));
    assert.doesNotMatch(svg, /NaN|undefined|[^\n -~]/);
  }
});

Deno.test("the ring is in front of the star, which could cover it", () => {
  const svg = draw(generate("round", 1000, 1));
  const star = svg.indexOf("<polygon");
  assert.ok(star > 0 && svg.search(/<circle[^>]* r="6"/) > star);
});

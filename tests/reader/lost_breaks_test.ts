import { SHAPES } from "../../lib/gen/shapes.ts";
import { parsePolygon } from "../../lib/reader/parse.ts";
import { quote } from "../../lib/text/message.ts";
import { assert, fc } from "../support/deps.ts";
import { generate } from "../support/inputs.ts";

const gaps = fc.constantFrom(" ", ",", ", ", "\t", ";");
/** The last one has a word for each cell of a glued triangle. */
const titles = fc.constantFrom("", "Input\n", "```\n", "Input of the sample\n");

function refusal(cell: string) {
  return ({ message }: Error) =>
    message.startsWith("line 1: ") &&
    message.includes(`${quote(cell)} is not a number`);
}

Deno.test("a legal input with its line breaks removed is refused", async () => {
  const inputs = fc.tuple(
    fc.constantFrom(...Object.keys(SHAPES)),
    fc.integer({ min: 3, max: 9 }),
    fc.nat(),
  ).map(([shape, n, seed]) => generate(shape, n, seed));
  await fc.assert(fc.property(inputs, gaps, titles, (input, gap, title) => {
    const line = input.replaceAll("\n", "");
    const text = title + line.replaceAll(" ", gap);
    assert.throws(() => parsePolygon(text), /^InputError: line [12]: /);
  }));
});

Deno.test("so is one of whole numbers, where only a sign shows the damage", async () => {
  const value = fc.integer({ min: -2, max: 2 });
  const polygons = fc.array(fc.tuple(value, value), {
    minLength: 3,
    maxLength: 4,
  });
  await fc.assert(fc.property(polygons, gaps, titles, (points, gap, title) => {
    const line = points.length + points.map((it) => it.join(gap)).join("");
    assert.throws(() => parsePolygon(title + line), /^InputError: line \d/);
  }));
});

Deno.test("the first glued cell is quoted, wherever it stands", () => {
  const cases = [
    ["1 0.5-3.25 2", "0.5-3.25"],
    ["0,1-2,3", "1-2"],
    ["3-1 01 00 1", "3-1"],
    ["3-1 0-3 01 1", "3-1"],
    ["30 0-1e-3 0-1e-3 1", "0-1e-3"],
    ["Input: 30.0 0.03.0 0.01.0 1.0", "0.03.0"],
    ["0 0<br>3 0<br>1 1", "0<br>3"],
    ["0 0\\n3 0\\n1 1", "0\\n3"],
  ];
  for (const [input, cell] of cases) {
    assert.throws(() => parsePolygon(input), refusal(cell), input);
  }
  assert.throws(() => parsePolygon("Version 1.5.2"), /found no points/);
});

Deno.test("under a count or a header, one row with words is a point", () => {
  for (
    const input of ["1\nA 1 2", "x id y\n1 1.1.2 2", "east,id,north\n1,1-2,2"]
  ) {
    assert.deepEqual(parsePolygon(input).written(0), ["1", "2"], input);
  }
  for (const label of ["2026-12-25", "1.1.2"]) {
    const table = `0,${label},0\n3,${label},0\n1,${label},1`;
    assert.deepEqual(parsePolygon(table).written(1), ["3", "0"]);
  }
});

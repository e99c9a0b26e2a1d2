import { SHAPES } from "../../lib/gen/shapes.ts";
import { parsePolygon } from "../../lib/reader/parse.ts";
import { quote } from "../../lib/text/message.ts";
import { assert, fc } from "../support/deps.ts";
import { generate } from "../support/inputs.ts";

const gaps = fc.constantFrom(" ", ",", ", ", "\t", ";");
/** The last one has a word for each cell of a glued triangle. */
const titles = fc.constantFrom("", "Input\n", "```\n", "Input of the sample\n");

function refusal(cell: string, line = 1) {
  const message = `line ${line}: ${quote(cell)} is not a number; ` +
    "if line breaks were lost, put them back";
  return { name: "InputError", message };
}

Deno.test("a legal input with its line breaks removed is refused", async () => {
  const inputs = fc.tuple(
    fc.constantFrom(...Object.keys(SHAPES)),
    fc.integer({ min: 3, max: 9 }),
    fc.nat(),
  ).map(([shape, n, seed]) => generate(shape, n, seed));
  await fc.assert(fc.property(inputs, gaps, titles, (input, gap, title) => {
    const line = input.replaceAll("\n", "");
    const [first, second] = line.split(" ");
    // The count and the first x make a number, unless x has a sign.
    const damaged = first.includes("-") ? first : second;
    assert.throws(
      () => parsePolygon(title + line.replaceAll(" ", gap)),
      refusal(damaged, title ? 2 : 1),
    );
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

Deno.test("no two numbers are glued into a date", () => {
  const numbers = ["0", "12", "1.5", "1e3", "1e-3", "12E-03", "1e+3", "1.5e-3"];
  for (const y of numbers) {
    for (const x of numbers) {
      const cell = `${y}-${x}`;
      assert.throws(() => parsePolygon(`1 ${cell} 2`), refusal(cell));
    }
  }
});

Deno.test("a label, a date or a header is no sign of lost line breaks", () => {
  const points = [
    "A 1 2",
    "x 1 y 2",
    "x1 = 1 y1 = 2",
    "2026-12-25,1,2",
    "1,2026-12-25,2",
    "1,25-Dec-2026,2",
    "1,2026-W52-5,2",
    "25.12.2026 12:30 1 2",
    "1.1.2,1,2",
    "1,2,1.1.2",
    "x id y\n1 1.1.2 2",
    "# x id y\n1 1.1.2 2",
    "east,id,north\n1,1-2,2",
  ];
  for (const input of points) {
    assert.deepEqual(parsePolygon(input).written(0), ["1", "2"], input);
  }
  for (const label of ["2026-12-25", "1.1.2"]) {
    const table = `0,${label},0\n3,${label},0\n1,${label},1`;
    assert.deepEqual(parsePolygon(table).written(1), ["3", "0"]);
  }
});

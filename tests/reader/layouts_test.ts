import { below, seeded } from "../../lib/gen/random.ts";
import { parsePolygon } from "../../lib/reader/parse.ts";
import { InputError } from "../../lib/text/message.ts";
import { assert } from "../support/deps.ts";
import {
  damage,
  isBeyondTelling,
  meaningOf,
  randomSheet,
  textOf,
} from "../support/layouts.ts";

function read(text: string): number[][] {
  const { x, written } = parsePolygon(text);
  return [...x.keys()].map((vertex) => written(vertex).map(Number));
}

Deno.test("a polygon in any layout is read exactly", () => {
  const random = seeded(1);
  for (let round = 0; round < 2000; round++) {
    const sheet = randomSheet(random), text = textOf(sheet);
    assert.deepEqual(read(text), meaningOf(sheet), text);
  }
});

Deno.test("damaged once or twice, it is refused or read as it is meant", () => {
  const random = seeded(2), outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 6000; round++) {
    const sheet = randomSheet(random);
    damage(sheet, random);
    if (round % 2) damage(sheet, random);
    if (isBeyondTelling(sheet)) continue;
    const text = textOf(sheet);
    try {
      assert.deepEqual(read(text), meaningOf(sheet), text);
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      assert.match(error.message, /line \d/, text);
      outcomes.refused++;
    }
  }
  assert.ok(
    outcomes.read > 300 && outcomes.refused > 4000,
    JSON.stringify(outcomes),
  );
});

Deno.test("a formula in a comment changes nothing, wherever it stands", () => {
  const formulas = [
    "y = x^2",
    "points on y = x",
    "y=2x+1",
    "y * x",
    "x < y",
    "y > 0, x > 0",
    "y^2 + x^2 = 1",
  ];
  const random = seeded(3);
  for (let round = 0; round < 2000; round++) {
    const sheet = randomSheet(random);
    const comment = `# ${formulas[round % formulas.length]}\n`;
    sheet.above.splice(below(random, sheet.above.length + 1), 0, comment);
    const text = textOf(sheet);
    assert.deepEqual(read(text), meaningOf(sheet), text);
  }
});

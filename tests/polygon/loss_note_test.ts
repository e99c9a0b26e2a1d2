import { validate } from "../../lib/contest/validate.ts";
import { suiteInputs } from "../../lib/gen/suite.ts";
import { parse, solve } from "../../lib/mod.ts";
import { assert } from "../support/deps.ts";
import { FIXTURES } from "../support/fixtures.ts";
import { generate } from "../support/inputs.ts";
import { bruteForce, bytes, pointsOf } from "../support/oracles.ts";

const HUDDLE = `5
-0.000000004 -0.000000004
0.000000001 0.000000004
-0.000000004 -0.000000001
1.056726117 0.000000003
0.741375187 0.142774822
`;

Deno.test("a flaw that may cost more than the tolerance gets its bound", () => {
  const polygon = parse(HUDDLE);
  const bound = Number(/up to (\d+) times/.exec(polygon.note!)![1]);
  const shortest = bruteForce(pointsOf(HUDDLE), 4);
  const loss = (solve(polygon).length - shortest) / (1e-10 * shortest);
  assert.ok(loss > 1 && loss < bound && bound < 2000, `${loss} ${bound}`);
  assert.ok(validate(bytes(HUDDLE)).notes.includes(polygon.note!));
});

Deno.test("ordinary rounded data gets no such note", () => {
  const side = Array.from(
    { length: 999 },
    (_, i) => `${(i / 997).toFixed(9)} ${(i / 2991).toFixed(9)}`,
  );
  const inputs = [
    ["1000", ...side, "0 1"].join("\n"),
    FIXTURES["arc-dented-by-rounding.in"],
    generate("flat", 1000, 1),
    generate("rails", 1000, 1),
    ...[...suiteInputs(1)].map(([, input]) => input),
  ];
  for (const input of inputs) assert.equal(parse(input).note, undefined);
});

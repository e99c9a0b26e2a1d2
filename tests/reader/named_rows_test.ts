// Rows that name their own axes, as `X 3 Y 0` does.

import { parse, solve } from "../../lib/mod.ts";
import { quote } from "../../lib/text/message.ts";
import { assert } from "../support/deps.ts";

const SAMPLE = [[0, 0], [3, 0], [1, 1]];

/** In `form`, %x and %y are a point, %i is its number, and %v is X, Y or Z. */
function rows(form: string, points = SAMPLE): string[] {
  return points.map(([x, y], i) =>
    form.replace("%x", `${x}`).replace("%y", `${y}`)
      .replaceAll("%i", `${i + 1}`).replace("%v", "XYZ"[i])
  );
}

function expectRefused(lines: string[], line: number) {
  const message = `line ${line}: ${quote(lines[line - 1])} names y before x; ` +
    "put x first, with its number, in every row";
  assert.throws(() => parse(lines.join("\n")), { name: "InputError", message });
}

function expectSample(lines: string[]) {
  assert.deepEqual(solve(parse(lines.join("\n"))).path, [3, 1, 2], lines[0]);
}

Deno.test("rows that name y first are refused, and open with x first", () => {
  const halves = [
    ["X %x", "Y %y"],
    ["x%i = %x", "y%i = %y"],
    ["x: %x", "y: %y"],
    ["posX %x", "posY %y"],
    ["eastX %x", "northY %y"],
    ["xpos %x", "ypos %y"],
    ["PX %x", "PY %y"],
    ["%x X", "%y Y"],
  ];
  for (const [x, y] of halves) {
    for (const gap of [" ", ",", ";", "\t", " | "]) {
      const table = (form: string) => rows(form.replaceAll(" ", gap));
      for (const top of [[], ["3"], ["My tree"], ["# points"]]) {
        expectRefused([...top, ...table(`${y} ${x}`)], top.length + 1);
        expectSample([...top, ...table(`${x} ${y}`)]);
      }
    }
  }
});

Deno.test("so are pairs under such a label", () => {
  expectRefused(rows("y x (%y, %x)"), 1);
  expectSample(rows("x y (%x, %y)"));
});

Deno.test("one row with y first is found, however far down", () => {
  const parabola = Array.from({ length: 150 }, (_, i) => [i, i * i]);
  const lines = rows("X %x Y %y", parabola);
  expectRefused(lines.with(1, "Y 1 X 1"), 2);
  expectRefused(lines.with(149, "Y 22201 X 149"), 150);
});

Deno.test("vertices may be called X, Y and Z", () => {
  const forms = ["%v %x %y", "%v(%x, %y)", "%v: x %x y %y", "x %x y %y %v"];
  for (const form of forms) expectSample(rows(form));
  expectSample(["Y(0, 0) Z(3, 0) X(1, 1)"]);
  expectSample(["Z 0 0", "Y-X 3 0", "X 1 1"]);
});

Deno.test("a header outranks the names in the rows", () => {
  expectSample(["a y b x", ...rows("Y %y X %x")]);
  expectSample(["x y", ...rows("y x (%x, %y)")]);
});

Deno.test("numbers that are joined to their names are not denied", () => {
  for (const form of ["x=%x, y=%y", "(np.int64(%x), np.int64(%y))"]) {
    assert.throws(
      () => parse(rows(form).join("\n")),
      /line 1: found no points: .*no line has two bare numbers, such as 3 0$/,
    );
  }
});

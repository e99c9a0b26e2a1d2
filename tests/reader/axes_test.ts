import { InputError, parse, solve } from "../../lib/mod.ts";
import { assert } from "../support/deps.ts";
import { LAYOUTS, LINES } from "./axes_table.ts";

const POINTS = [[0, 0], [3, 0], [1, 1]];
/** By its path, which column the reader took for x. */
const FIRST_COLUMN: Record<string, string> = { "3,1,2": "x", "2,3,1": "y" };

function under(top: string, row: string): string {
  const rows = POINTS.map(([x, y]) =>
    row.replace("X", `${x}`).replace("Y", `${y}`)
  );
  return [top, ...rows].join("\n");
}

function outcome(input: string): string {
  try {
    return FIRST_COLUMN[solve(parse(input)).path.join()];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert.match(error.message, /^line [12]: /, input);
    return "-";
  }
}

Deno.test("each line in the table has its outcomes", () => {
  const found = LINES.map(([, top]) => {
    const inputs = LAYOUTS.map(([count, row]) => under(top + count, row));
    return [inputs.map(outcome).join(""), top];
  });
  assert.deepEqual(found, LINES);
});

Deno.test("what puts y first in a table never leaves x first in pairs", () => {
  for (const [outcomes, top] of LINES) {
    if (outcomes.includes("y")) assert.ok(outcomes.endsWith("--"), top);
  }
});

Deno.test("a refusal says what is in doubt, and names each line", () => {
  const cases: [string, string, RegExp][] = [
    ["x,y\n# y, x", "X,Y", /line 1: "x,y" and line 2 \("# y, x"\) disagree/],
    ["# x, y\ny,x", "X,Y", /line 2: "y,x" and line 1 \("# x, y"\) disagree/],
    ["# max y, min x", "X,Y", /line 1: .*be a sentence/],
    ["posY,posX", "X,Y", /line 1: .*y comes first/],
    ["Centroid Y,Centroid X", "(X, Y)", /line 1: .*y comes first/],
  ];
  for (const [top, row, message] of cases) {
    assert.throws(() => parse(under(top, row)), message);
  }
});

Deno.test("the table's own header picks the columns, not a comment", () => {
  assert.match(parse(under("z,x,y\n# x, y", "7,X,Y")).note!, /columns 2 and 3/);
  assert.match(parse(under("age (y),y,x", "40,Y,X")).note!, /columns 3 and 2/);
  assert.match(parse(under("y,x", "Y,X")).note!, /columns 2 and 1/);
  assert.equal(parse(under('"# y value","x value"', '"Y","X"')).top, 3);
});

Deno.test("under names that are no axes, the note says which is y", () => {
  for (const top of ["lat,lon", "# lat,lon", "lat,lon\n3", "# f(y), g(x)"]) {
    assert.match(parse(under(top, "X,Y")).note!, /y from columns 1 and 2/);
    assert.match(parse(under(top, "(X, Y)")).note!, /as x, then y/);
  }
});

Deno.test("a tab in a quoted line is spelled as in C++", () => {
  const { note } = parse(under("x\ty", "X\tY"));
  assert.equal(note, String.raw`skipped line 1 ("x\ty")`);
});

Deno.test("the note tells when y is named first, and x is taken first", () => {
  const told = /line 2 names y before x, but x was taken first .*"y,x"/;
  const note = (top: string, row: string) => parse(under(top, row)).note!;
  for (
    const top of ["# y up, x right", "Y: north, X: east", "# northY vs eastX"]
  ) {
    for (const [count, row] of LAYOUTS) {
      assert.match(note(`# a title\n${top}${count}`, row), told, top + row);
    }
  }
  for (
    const top of [
      "y,x",
      "# y up, x right\ny,x",
      "x,y",
      "# y only",
      "# any index",
    ]
  ) {
    assert.doesNotMatch(note(top, "X,Y"), /before x/, top);
  }
});

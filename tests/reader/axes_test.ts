import { parse, solve } from "../../lib/mod.ts";
import { assert } from "../support/deps.ts";

/** With its axes swapped, this triangle would start at vertex 2. */
const POINTS = [[0, 0], [3, 0], [1, 1]];
const PATH = [3, 1, 2];

function under(top: string, row: string): string {
  const rows = POINTS.map(([x, y]) =>
    row.replace("X", `${x}`).replace("Y", `${y}`)
  );
  return [top, ...rows].join("\n");
}

const Y_FIRST = [
  "Y position,X position",
  "y coord,x coord",
  "y value,x value",
  "y row,x col",
  "Y coordinate (m),X coordinate (m)",
  "Columns: y,x",
  "Northing Y,Easting X",
  "Northing (Y),Easting (X)",
  "Northing(Y) [m],Easting(X) [m]",
  "North [y],East [x]",
  "row (y),col (x)",
  "[y],[x]",
  "y_north,x_east",
  "Y坐标,X坐标",
];

Deno.test("names that put y first pick the columns, as a comment too", () => {
  for (const names of Y_FIRST) {
    for (const top of [names, names.replace(",", ", "), `# ${names}`]) {
      for (const row of ["Y,X", "Y, X", "Y X", "Y\tX"]) {
        for (const count of ["", "\n3"]) {
          const input = under(top + count, row);
          const polygon = parse(input);
          assert.deepEqual(solve(polygon).path, PATH, input);
          assert.match(polygon.note!, /columns 2 and 1/, input);
        }
      }
    }
  }
  assert.equal(parse(under("Northing (Y) Easting (X)", "Y X")).top, 3);
  assert.equal(parse(under('"# y value","x value"', '"Y","X"')).top, 3);
});

Deno.test("names that put y first and cannot be followed stop the file", () => {
  const refusal = /line 1: .*y comes first/;
  for (const names of [...Y_FIRST, "height (y), width (x)"]) {
    assert.throws(() => parse(under(`# ${names}`, "(Y, X)")), refusal, names);
  }
  assert.throws(() => parse(under("# Northing Y Easting X", "Y X")), refusal);
});

Deno.test("a comment that agrees with a header does not stop the file", () => {
  assert.equal(parse(under("y,x\n# y rising, x rising", "Y,X")).top, 3);
});

Deno.test("a word that names no coordinate never swaps the axes", () => {
  const sentences = [
    "max y, max x",
    "y increasing, x increasing",
    "y-positive, x-positive",
    "max y value, max x value",
    "height (y), width (x)",
  ];
  for (const sentence of sentences) {
    const input = under(`# ${sentence}`, "X,Y");
    assert.throws(() => parse(input), /line 1: .*be a sentence/, input);
  }
});

Deno.test("units, arguments and directions name no axis", () => {
  const comments = [
    "y north, x east",
    "max(y), min(x)",
    "y = log(x)",
    "(y up), (x right)",
    "Points (x, y)",
    "sorted by height (y), then width (x)",
  ];
  for (const comment of comments) {
    for (const row of ["X,Y", "X Y", "(X, Y)"]) {
      const input = under(`# ${comment}`, row);
      assert.deepEqual(solve(parse(input)).path, PATH, input);
    }
  }
  assert.match(parse(under("age (y),y,x", "40,Y,X")).note!, /columns 3 and 2/);
});

Deno.test("under names that are no axes, the note says which is y", () => {
  for (const top of ["lat,lon", "# lat,lon", "lat,lon\n3"]) {
    assert.match(parse(under(top, "X,Y")).note!, /y from columns 1 and 2/);
    assert.match(parse(under(top, "(X, Y)")).note!, /as x, then y/);
  }
});

Deno.test("a tab in a quoted line is spelled as in C++", () => {
  const { note } = parse(under("x\ty", "X\tY"));
  assert.equal(note, String.raw`skipped line 1 ("x\ty")`);
});

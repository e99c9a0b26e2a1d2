// The grammar of docs/input.md. Each table explains its columns at its top.

import { InputError, parse, solve } from "../../lib/mod.ts";
import { holdsDoubtfulPoints, parsePolygon } from "../../lib/reader/parse.ts";
import { assert } from "../support/deps.ts";
import { bytes } from "../support/oracles.ts";
import axes from "./axes.tsv" with { type: "text" };
import tables from "./tables.tsv" with { type: "text" };

const POINTS = [[2, 0], [7, 1], [9, 4], [6, 8], [1, 5]];
const ANSWER = "4 3 2 1 5";

function casesIn(table: string): string[][] {
  const lines = table.trimEnd().split("\n");
  const heading = lines.findIndex((line) => line.includes("\t"));
  return lines.slice(heading + 1).map((line) =>
    line.split("\t").map((cell) =>
      cell.replaceAll("\\n", "\n").replaceAll("\\t", "\t")
    )
  );
}

function file(above: string, row: string, below = ""): string {
  const rows = POINTS.map(([x, y], i) =>
    row.replace("<x>", `${x}`).replace("<y>", `${y}`).replace("<i>", `${i}`)
      .replace("<k>", `${i + 1}`).replace("<L>", "ABCDE"[i])
  );
  return [above, ...rows, below].filter(Boolean).join("\n");
}

/** The path, or "refused". */
function outcome(input: string): string {
  try {
    return solve(parse(input)).path.join(" ");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert.match(error.message, /^line \d+: /, input);
    return "refused";
  }
}

function refusalOf(input: string | Uint8Array): string {
  try {
    parse(input);
  } catch (error) {
    return (error as Error).message;
  }
  assert.fail(`it was read: ${input}`);
}

const MORE = [
  ["read", "lon,lat\n5", "<x>\n<y>"],
  ["read", "lat,lon\n5", "<y>\n<x>"],
  ["read", "y,x", "<L>(<y>, <x>)"],
  ["read", "GPSLatitude;GPSLongitude", "<y>;<x>"],
  ["read", "X1,X2", "<x>,<y>"],
  ["read", "\tx\ty", "<k>7\t<x>\t<y>"],
  ["read", "X coord Y coord", "<k> <x> <y>"],
  ["read", "x,y,z", "<x>,<y>,<i>"],
  ["read", "x,y", "<x>,\t<y>"],
  ["read", "# y > 0, x > 0\n# y^2 + x^2 = 1\n# y = log(x)", "<x> <y> # y vs x"],
  ["read", "Round 2 of 5\n5", "<x>\n<y>"],
  ["read", "row col", "<x> <y>"],
  ["read", "other,y,other,x", "Y <y> X <x>"],
  ["refused", "X,lat,lon", "<k>,<y>,<x>"],
  ["refused", "lat,lon,dx,dy", "<y>,<x>,1,1"],
  ["refused", "Height,Distance", "<k>,<y>,<x>"],
  ["refused", "Height,Distance,Z", "<y>,<x>,1"],
  ["refused", "# y, x\nV1,V2", "<x>,<y>"],
  ["refused", "# y: x", "<x>,<y>"],
  ["refused", "Y: north, X: east", "<x>,<y>"],
  ["refused", "# lat/lon", "<y>,<x>"],
  ["refused", "# y = row, x = column", "<y>,<x>"],
  ["refused", "Y position (m) X position (m)\n5", "<y> <x>"],
  ["refused", "# x and y", "<x> <y> 7"],
  ["refused", "x y z", "<i> <x> <y>"],
  ["refused", "x,y,note", "<k>7,<x>,<y>,top"],
  ["refused", "", "y = <y> x = <x>"],
  ["refused", "", "<y> <x>", "# those were y, x"],
];

Deno.test("each table is read right, or refused at a line", () => {
  const allowed = {
    read: [ANSWER],
    refused: ["refused"],
    either: [ANSWER, "refused"],
  };
  assert.equal(casesIn(tables).length, 89);
  for (const [expected, above, row, below] of [...casesIn(tables), ...MORE]) {
    const input = file(above, row, below);
    assert.ok(allowed[expected as "read"].includes(outcome(input)), input);
  }
});

Deno.test("a line that mentions the axes never puts the wrong one first", () => {
  const rows: Record<string, string> = {
    counted: "3\n0 0\n3 0\n1 1",
    csv: "0,0\n3,0\n1,1",
    brackets: "(0,0)\n(3,0)\n(1,1)",
  };
  const first: Record<string, string> = {
    "3 1 2": "x",
    "2 3 1": "y",
    refused: "refused",
  };
  for (const [above, layouts, allowed] of casesIn(axes)) {
    for (const layout of layouts.split(" ")) {
      const input = `${above}\n${rows[layout]}`;
      assert.ok(allowed.split(" ").includes(first[outcome(input)]), input);
    }
  }
});

Deno.test("either header that a refusal offers opens the file", () => {
  let offers = 0;
  for (const [, above, row, below] of casesIn(tables)) {
    const input = file(above, row, below);
    if (outcome(input) !== "refused") continue;
    const message = refusalOf(input);
    const headers = message.match(
      /(?<=")(other,|[xy],)+(other|[xy])(?="( if| or|$))/g,
    );
    if (!headers) continue;
    const at = parseInt(message.slice("line ".length)) - 1;
    const replaced = message.includes("replace it") ? 1 : 0;
    const paths = headers.map((header) =>
      outcome(input.split("\n").toSpliced(at, replaced, header).join("\n"))
    );
    assert.deepEqual(paths.sort(), ["3 2 1 5 4", ANSWER], input);
    offers++;
  }
  assert.ok(offers >= 15, `${offers}`);
});

Deno.test("what has two readings is refused, with what to write for each", () => {
  const rows = "\n0,0\n3,0\n3,2";
  assert.match(
    refusalOf(`0,1${rows}`),
    /^line 1: .*remove it.*write the count/,
  );
  assert.equal(parse(rows).n, 3);
  for (const top of ["4", "x,y"]) {
    assert.equal(parse(`${top}\n0,1${rows}`).n, 4);
  }
  assert.equal(parse("0,1\n0,0\n3,0").n, 3);

  for (const input of ["3\n0 3 1\n0 0 1", "4\n0 0 3 0\n3 1 0 2"]) {
    assert.match(refusalOf(input), /^line 2: .*all x and then all y, or point/);
  }
  assert.match(refusalOf("Error 404 on line 3"), /^line 1: .*only row/);
  assert.equal(parse("A(404, 3)").n, 1);
  assert.match(
    refusalOf("POLYGON ((2 0, 7 1, 9 4, 6 8, 2 0))"),
    /^line 1: .*more than two numbers in brackets; write each point on a line/,
  );
});

Deno.test("names that are not UTF-8 are called so", () => {
  const gbk = Uint8Array.of(0xba, 0xe1, 44, 0xd7, 0xdd, 10);
  const input = Uint8Array.of(...gbk, ...bytes(file("", "<x>,<y>")));
  assert.match(refusalOf(input), /^line 1: .*not UTF-8; replace it with "x,y"/);
});

Deno.test("a table that is refused for a doubt still counts as points", () => {
  const doubted = [
    file("Height,Distance", "<y>,<x>"),
    file("0,1", "<x>,<y>"),
    file("# y up, x right", "(<x>, <y>)"),
    file("# id, Easting X, Northing Y", "<k>0,<x>,<y>"),
    "4\n0 0 3 0\n3 1 0 2",
  ];
  for (const input of doubted) {
    assert.deepEqual([outcome(input), holdsDoubtfulPoints(bytes(input))], [
      "refused",
      true,
    ]);
  }
  for (const other of ["name,score\nli,90\nwu,70\n", "Error 404 on line 3"]) {
    assert.equal(holdsDoubtfulPoints(bytes(other)), false);
  }
});

Deno.test("a decimal comma is never taken for a separator", () => {
  const { written } = parsePolygon("x;y\n0;0\n3;,5\n,5;1,5");
  assert.deepEqual([written(1), written(2)], [["3", ".5"], [".5", "1.5"]]);
  assert.equal(outcome("x;y\n0;0\n3,5;\n1;2"), "refused");
});

import { parse, solve } from "../../lib/mod.ts";
import { assert, fc } from "../support/deps.ts";
import { assertClose, bruteForce, type Pair } from "../support/oracles.ts";

const POINTS: Pair[] = [[0.5, 0.25], [3.5, 0.75], [4.25, 2.5], [1.5, 6.75], [
  -0.75,
  2.25,
]];

/** A line for each point: X and Y are its values, I and J count from 0 and 1. */
function rows(pattern: string, point = "."): string {
  return POINTS.map(([x, y], i) =>
    pattern.replace("X", `${x}`.replace(".", point))
      .replace("Y", `${y}`.replace(".", point))
      .replace("I", `${i}`).replace("J", `${i + 1}`)
  ).join("\n");
}

const SAVED: [string | Uint8Array, RegExp][] = [
  [`x,y\n${rows("X,Y")}`, /^skipped line 1 \("x,y"\)$/],
  [`"横坐标","纵坐标"\n${rows('"X","Y"')}`, /line 1/],
  [`V1 V2\n${rows("X Y")}`, /line 1/],
  [`Y position,X position\n${rows("Y,X")}`, /columns 2 and 1/],
  [`Northing Y,Easting X\n${rows("Y,X")}`, /columns 2 and 1/],
  [`# y, x\n${rows("Y X")}`, /columns 2 and 1/],
  [`y,x\n# min x, max y\n${rows("Y,X")}`, /columns 2 and 1/],
  [`x y z\n# x and y\n${rows("X Y 7")}`, /columns 1 and 2/],
  [`# y x\n5\n${rows("Y X")}`, /columns 2 and 1/],
  [`Sample input\n5\n${rows("X Y")}`, /line 1/],
  [`    0    1\n${rows("I X Y")}`, /line 1.*columns 2 and 3/],
  [`5\nx|y\n${rows("X|Y")}`, /line 2/],
  [rows("[ J] X Y"), /columns 3 and 4/],
  [rows("#J X Y"), /columns 2 and 3/],
  [rows("x = X y = Y"), /columns 3 and 6/],
  [`Points (x, y)\n5\n${rows("(X, Y) # J")}`, /line 1/],
  [`5\ny x\n${rows("Y X")}`, /line 2 .*columns 2 and 1/],
  [`x y\n5\n${rows("X Y")}`, /^skipped line 1/],
  [`y,x\n5\n${rows("Y,X")}`, /columns 2 and 1/],
  [`east;north\n5\n${rows("X;Y")}`, /^skipped line 1/],
  [`# x y\nx y note\n${rows("X Y")} last`, /line 1 .* 1 more/],
  [`# y x\n${rows("Y X")}`, /columns 2 and 1/],
  [`y (m) x (m)\n${rows("Y X")}`, /columns 2 and 1/],
  [`name,Y,X\n${rows('"Main St, 5",Y,X')}`, /columns 3 and 2/],
  [`id,z,pos_x,pos_y\n${rows("J0,7,X,Y")}`, /columns 3 and 4/],
  [`,x,y\n${rows("I,X,Y")}`, /columns 2 and 3/],
  [`,0,1\n${rows("I,X,Y")}`, /line 1.*columns 2 and 3/],
  [`"y" "x"\n${rows('"J" Y X')}`, /columns 3 and 2/],
  [`y,x\n${rows("Y,X,")}`, /columns 2 and 1/],
  [`y,x\n${rows("Y,X,corner")}`, /columns 2 and 1/],
  [rows("J X Y"), /columns 2 and 3/],
  [`5\n${rows("J) X Y")}`, /columns 2 and 3/],
  [rows("PJ\tX\tY"), /columns 2 and 3/],
  [rows("X,Y,corner J"), /columns 1 and 2/],
  [`sep=;\r\nx;y\r\n${rows("X;Y", ",")}`, /1 more; read decimal commas/],
  [`5\n${rows("X\tY", ",")}`, /^read decimal commas$/],
  [rows('"X","Y"', ","), /decimal commas/],
  [`Round 2, v1.5\n# counterclockwise\n5\n${rows("X Y")}`, /line 1 .* 1 more/],
  [`Practice round 2\n${rows("X Y")}`, /line 1/],
  [`Report 2024,\n\nx,y\n${rows("X,Y")}\n,\n`, /line 1 .* 1 more/],
  [`Saved 2024-01-05 12:30\n${rows("X,Y")}`, /line 1/],
  [`Title\n5\n${rows("X\nY")}`, /line 1/],
  [`Title\n5 ${rows("X Y").replaceAll("\n", " ")}`, /line 1/],
  [`\`\`\`text\n5\n${rows("X Y")}\n\`\`\``, /line 1 .* 1 more/],
  [`| x | y |\n|---|---|\n${rows("| X | Y |")}`, /line 1 .* 1 more/],
  [`5 // n\n${rows("X Y # vertex J")}`, /^$/],
  [`${rows("X,Y")}\n0.50,0.25`, /ring/],
  [`5\n${rows("X Y")}\n0.5 0.25`, /ring/],
  [`6\n${rows("X Y")}\n0.5 0.25`, /ring/],
  [`x;y\n${rows("X;Y", ",")}\n0,5;0,25`, /line 1.*commas.*ring/],
];

Deno.test("a file as people save it gives the clean answer and a note", () => {
  for (const [input, note] of SAVED) {
    const polygon = parse(input), { path, length } = solve(polygon);
    assert.deepEqual(path, [4, 5, 1, 2, 3], `${input}`);
    assertClose(length, bruteForce(POINTS, 3));
    assert.match(polygon.note ?? "", note, `${input}`);
  }
});

Deno.test("points are read as people type and print them", () => {
  const list = (pattern: string, gap: string) =>
    rows(pattern).replaceAll("\n", gap);
  const typed = [
    ...[
      "(X, Y)",
      "PJ(X,Y)",
      "（X，Y）",
      "Point J: (X; Y)",
      "J. [X Y]",
      "{X, Y},",
    ]
      .map((pattern) => rows(pattern)),
    JSON.stringify(POINTS),
    JSON.stringify({ points: POINTS }, null, 2),
    `points = [${list("(X, Y)", ", ")}]`,
    `[${list("[ X  Y ]", "\n ")}]`,
    `array([${list("[X, Y]", ",\n       ")}], dtype=float32)`,
    `${list("A(X, Y)", ", ")}.`,
  ];
  for (const input of typed) {
    const { path, length } = solve(parse(input));
    assert.deepEqual(path, [4, 5, 1, 2, 3], input);
    assertClose(length, bruteForce(POINTS, 3));
  }
});

Deno.test("a count and its numbers may be wrapped anyhow, with no note", async () => {
  const gaps = fc.array(fc.constantFrom(" ", "\n"), {
    minLength: 9,
    maxLength: 9,
  });
  await fc.assert(fc.property(gaps, (gap) => {
    const text = POINTS.flat().map((value, i) => value + (gap[i] ?? "")).join(
      "",
    );
    fc.pre(gap.join("") !== "    \n    ");
    assert.deepEqual(parse(`5\n${text}`), { n: 5, top: 4 });
  }));
  for (const input of [rows(",X,Y"), `5,\n${rows("X,\nY,")}`]) {
    assert.deepEqual(parse(input), { n: 5, top: 4 });
  }
});

Deno.test("a damaged point never passes for a title", () => {
  const damaged = [
    "n/a,0.25",
    "n/a,1",
    "1,?",
    "NaN,NaN",
    "#N/A,#N/A",
    "#DIV/0!,2",
    "#WERT!,3",
    "###,1",
    "?,?",
    "lost,lost",
    "-,-",
    "O.5,O.25",
    "5x,2y",
    "x=1,y=2",
    "0.5,",
    ",0.25",
    "n/a,",
    "0.5O.25",
    "(1,2)",
    "１,２",
    "not known,2",
    "no value 0.25",
  ];
  for (const line of damaged) {
    for (const header of ["", "x,y\n"]) {
      for (const gap of [",", ";", "\t"]) {
        const input = `${header}${line}\n${rows("X,Y")}`.replaceAll(",", gap);
        assert.throws(() => parse(input), /^InputError: line [12]: /, input);
      }
    }
  }
  assert.throws(() => parse(`0,a,b\n${rows("J,X,Y")}`), /line 1: .*damaged/);
  assert.throws(() => parse(`n,x,y\nA,,\n${rows("B,X,Y")}`), /line 2: /);
  assert.throws(() => parse(`abc 2\n${rows("X Y")}`), /line 1: .*damaged/);
  assert.throws(() => parse(`A,?,1\n${rows("B,X,Y")}`), /line 1: .*damaged/);
});

Deno.test("what could be read two ways is refused by its cause", () => {
  const cases: [string, RegExp][] = [
    ["3\n0,\n3,0\n,1\n1,1", /line 2: .*empty cell/],
    ["x;y\n0;0\n3;\n1;1\n0;2", /line 3: .*empty cell/],
    [`,0.25\n${rows("X,Y")}`, /line 1: .*empty cell/],
    [`${rows("P,X,Y")}\nTotal,9,12.5`, /line 6: .*a total/],
    ["0,1\n0.0,0.0\n3.0,0.0\n1.0,1.5", /line 1: .*header/],
    ["0,1\n5,5\n9,5\n5,9\n7,6", /line 1: .*header/],
    ["3\n0 3 1\n0 0 1", /line 2: .*all x/],
    ["0,3,1\n1,0,2", /line 1: .*all x/],
    ["x,0,3,1\ny,0,0,1", /line 1: .*all x/],
    ["4\n0 1 1 0\n0 0 1 1", /line 2: .*all x/],
    ["2\n3\n0 0\n3 0\n1 1\n3\n0 0\n2 0\n1 4", /line 2: .*another polygon/],
    ["3\n0 0\n3 0\n1 1\n3\n0 0\n2 0\n1 4", /line 5: .*another polygon/],
    ["x,y\n0,5,0\n3,5,0\n3,5,4", /line \d: .*decimal commas/],
    [rows("X,Y,7"), /line 1: .*3 numbers.*a name for each column/],
    [rows("J X Y").replace("3 4", "9 4"), /line 3: /],
    ["3\n0 0\n3 0 7\n1 1", /line 3: .*not a row like/],
    ["0\t0\n1,500\t0\n0\t2,250", /line 2: .*thousands/],
    ["0;0\n1.500;0\n0;2,25", /line 3: .*thousands/],
    [`x,y\n${rows("X,Y", ",")}`, /line 2: .*decimal commas/],
    [`x,y\n${rows("X,Y")}\nTotal`, /line 7: /],
    ["name,east,north\nA,0,\nB,4,0\nC,5,3\nD,1,4", /line 2: "A,0,"/],
    ["x,y\n3,\n4,0\n5,3\n1,4", /line 2: .*empty cell/],
    ["east,north\n3,\n4,0\n5,3\n1,4", /line 2: .*empty cell/],
    ["Round 2\nA 0 0\nB 3 0\nC 1 1", /line 1: .*damaged/],
    ...[
      "x,y0,0",
      "east,north-1,0",
      '"x","y""0","0"',
      "# x,y0,0",
    ].map((top): [string, RegExp] => [
      `${top}\n4,0\n5,3\n1,2`,
      /line 1: .*ends in a point/,
    ]),
    ["x y name0 0 A\n4 0 B\n5 3 C\n1 2 D", /line 1: .*ends in a point/],
    ["[0, 4, 5, 1]\n[0, 0, 3, 2]", /line 1: .*numbers in brackets/],
    ["xs = [0.5, 4, 5, 1]\nys = [0, 0, 3, 2]", /line 1: .*numbers in brackets/],
    [
      'x1 = ["0", "4", "5", "1"]\ny1 = ["0", "0", "3", "2"]',
      /line 1: .*numbers in brackets/,
    ],
    ["x,y0,0\n# note\n4,0\n5,3\n1,2", /line 1: .*ends in a point/],
    ["(0,0)\n(3,0)\n(1,1)\nOutput\n3 1 2", /line 4: /],
    ["[0. 4. 5. 1.]\n[0. 0. 3. 2.]", /line 1: .*numbers in brackets/],
    ...["Output\n3 1 2", "输出 #1\n```\n3 1 2\n```", "Output 1: 3 1 2"].map((
      end,
    ): [string, RegExp] => [
      `3\n0 0\n3 0\n1 1\n${end}`,
      /line 5: /,
    ]),
    ...[0, 2].map((indent): [string, RegExp] => [
      JSON.stringify(POINTS.map(([x, y]) => ({ x, y })), null, indent),
      /line 1: found no points/,
    ]),
    [",3\n4,0\n5,3\n1,4", /line 1: .*empty cell/],
    ["top left 0 0\nB 4 0\nC 5 3\nD 1 4", /line 1: "top left 0 0"/],
    ["A 0 0\nB 4 0\n#C 6 1\nD 5 3\nE 1 4", /line 3: .*point or a comment/],
    ["0 1\n0.5 0.0\n4.0 0.0\n5.0 3.0", /line 1: .*header/],
    ["|0|1|\n|---|---|\n|0|0|\n|4|0|\n|5|3|", /line 1: .*header/],
    [`${rows("PJ X Y")}\n2 3 4 5 1`, /line 6: .*an answer/],
    ["3\n0 0\n3 0\n1 1\n3 1 2", /line 5: .*an answer/],
    ["1 0 0\n2 3 0\n3 1 1\n3 1 2", /line 4: .*next row number/],
    ['x,y\n0,0\n"4,125.5",0\n1,"4,000.5"', /line 3: .*thousands/],
    ["x;y\n0;0\n4.125,5;0\n1;4.000,5", /line 3: .*thousands/],
    ["x,y\n0,0\n4 125.5,0\n1,4 000.5", /line 3: .*thousands/],
    ["x y\n0 0\n4 125.5 0\n1 4 000.5", /line 3: .*thousands/],
    ["id,x,y,z\n1,0,0,7\n2,0,7\n3,1,1,7", /line 3: .*same columns/],
    ["x,y\n3,\n0,\n0,\n4,\n0,\n1,\n1,", /line 1: found no points/],
    ["0,0,A\n4,0,B\n5,3,?,C\n2,5,D\n0,3,E", /line 3: /],
    [`# Y value X value\n${rows("Y X")}`, /line 1: .*names y before x/],
    ["name,x,y", /line 1: found no points/],
    ["0 0 4 0 5 3 1 4", /line 1: .*count is missing/],
    [`Y position X position\n${rows("Y X")}`, /line 1: .*names y before x/],
    ["x,y\n0.5,(0.25)\n4,0\n5,3", /line 2: .*minus sign/],
    ["(0,5);(0,25)\n(1,5);(0,75)\n(2,5);(7,5)", /line 1: .*minus sign/],
    ["3\t(0,25)\n4\t(0,75)\n9\t(7,5)", /line 1: /],
    ["[[0, 0], [4, 0], [5, 3],", /line 1: .*not closed/],
    ["[[0 0]\n [4 0]\n ...\n [1 4]]", /line 3: .*NumPy/],
    ["A(0,)\nB(4,0)\nC(5,3)\nD(1,4)", /line 1: "A\(0,\)"/],
    ["A(0,0)\nB\nC(5,3)\nD(1,4)", /line 2: .*found "B"/],
    ["(0,0)\n(4,0,7)\n(5,3)\n(1,4)", /line 2: .*"\(4,0,7\)"/],
    ...[
      "# max y, min x",
      "max y, min x",
      "# y-up, x-right",
      "# y最大，x最小",
    ].map((top): [string, RegExp] => [
      `${top}\n5\n${rows("X Y")}`,
      /line 1: .*names y before x/,
    ]),
    ...["// sort on y, x", "# Y坐标,X坐标"].map((
      top,
    ): [string, RegExp] => [
      `${top}\n${rows("(Y, X)")}`,
      /line 1: .*names y before x/,
    ]),
    [`   x  y note\n${rows("I X Y")} top`, /line 1: .*row numbers/],
    [`x y note\n${rows("I X Y top left")}`, /line 1: .*row numbers/],
    ["   x  y note\n7 0 0\n2 3 0\n9 1 1 top", /line 4: .*row numbers too/],
    ...["Vertex J: X, Y", "A X, Y", "J. X, Y"].map((
      row,
    ): [string, RegExp] => [
      rows(row),
      /line 1: .*after a label/,
    ]),
    ["Vertex 1: 0, 0\nVertex 2: 3, 0\nVertex 3: 1, 1", /after a label/],
    ["0,5 0.5\n3,5 0\n1,5 1,5", /two ways; .*no decimal commas/],
    ["x,y,z\n0,0,1\n3,0\n1,1,2", /line 3: .*same columns/],
    ["x y z\n0 0\n3 0\n1 1 2", /line 4: .*same columns/],
  ];
  for (const [input, message] of cases) {
    assert.throws(() => parse(input), message, input);
  }
});

Deno.test("above a count, a sentence about x and y is a title", () => {
  const titles = [
    "The top has the largest y; ties by x",
    "Sorted by x, then by y",
    "Hull, counterclockwise",
    "凸包，逆时针",
    "Version 1.5",
    "y = x^2",
  ];
  const points = ["X Y", "X,Y", "X, Y", "X;Y", "X\nY", "(X, Y)", "A X Y"];
  for (const title of titles) {
    for (const pattern of points) {
      const input = `${title}\n5\n${rows(pattern)}`;
      assert.deepEqual(solve(parse(input)).path, [4, 5, 1, 2, 3], input);
    }
  }
});

Deno.test("long text and deep brackets are refused by their limits", () => {
  const title = `标题 ${"-".repeat(200_000)}`;
  assert.throws(
    () => parse(`${title}\n${rows("X Y")}`),
    /line 1: .*limit of 100000/,
  );
  const list = JSON.stringify(POINTS);
  for (const deep of [list + "]".repeat(200), "[".repeat(200) + list]) {
    assert.throws(() => parse(deep), /line 1: brackets nest past the limit/);
  }
  const many = Array.from({ length: 20_000 }, (_, i) => [i, i * i]);
  assert.equal(parse(JSON.stringify(many)).n, 20_000);
});

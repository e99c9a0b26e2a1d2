// Advice must help: each program here gets a sentence, is changed just as that
// sentence says, and then passes.

import { legal, right, scoreClass } from "../../support/class.ts";
import { type Sandbox, unixTest, x86Test } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { bytes, utf16 } from "../../support/oracles.ts";
import { CONTESTANT, FILES, source, testOnce } from "../../support/testing.ts";

/** A program, what it must be told, and the program after the change. */
type Lesson = [string | Uint8Array, RegExp, string];

/** Scores both versions of each program, as one class. */
async function follow(box: Sandbox, lessons: Lesson[], line = "", data = {}) {
  const files = lessons.flatMap(([before, , after], i) => [
    [`c/${i}a.cpp`, before],
    [`c/${i}b.cpp`, after],
  ]);
  const all = { ...data, ...Object.fromEntries(files) };
  const { programs } = await scoreClass(box, all, line);
  for (const [i, [, advice]] of lessons.entries()) {
    const { score, failure, advice: causes, reservations } = programs[2 * i];
    assert.ok(score < 100, `${advice}`);
    assert.match([failure, ...causes, ...reservations].join("\n"), advice);
    assert.equal(programs[2 * i + 1].score, 100, `${advice}`);
  }
  Deno.removeSync(`${box.root}/c`, { recursive: true });
}

const IN = 'freopen("tree.in", "r", stdin);';
const OUT = 'freopen("tree.out", "w", stdout);';

/** A right program, with code at its start, after it has read n, and at its end. */
function program(start = "", afterN = "", end = ""): string {
  return `#include <cstdio>\n#include <iostream>\nint main() { ${start}
    int n = 0; double x, y; std::cin >> n; ${afterN}
    if (n && std::cin >> x >> y) std::cout << (y ? "1 2 3" : "3 1 2");
    ${end} }`;
}

const UNSYNC = "std::ios::sync_with_stdio(false);";

unixTest("the contest's calls go to the start of main", async (box) => {
  const advice = "For the contest, write `" + FILES + "` at the start of main";
  const told = (seen: string) =>
    new RegExp(`It calls ${seen}. ${advice}`.replace(/[().]/g, "\\$&"));
  const lateIn = `${IN.slice(0, -1)} after it has used stdin`;
  const lateOut = `${OUT.slice(0, -1)} after it has used stdout`;
  const guarded = `\n#ifndef ONLINE_JUDGE\n${FILES}\n#endif\n`;
  const faults: [string, string][] = [
    [program(IN, "", OUT), lateOut],
    [program(IN + UNSYNC, "", `std::cout << std::endl; ${OUT}`), lateOut],
    [program("", FILES), lateIn],
    [program(UNSYNC, FILES), lateIn],
    [program("", "", FILES), `${lateIn} and ${lateOut}`],
    [program("", "", guarded), `${lateIn} and ${lateOut}`],
    [program(FILES, "", OUT), lateOut],
    [program('freopen("a.in", "r", stdin);'), 'freopen("a.in", "r", stdin)'],
  ];
  const lessons = faults.map(([code, seen]): Lesson => {
    const changed = code.replace(/freopen\(.*?\);/g, "")
      .replace("main() {", `$& ${FILES}`);
    return [code, told(seen), changed];
  });
  await follow(box, lessons, "--judge contest");
});

unixTest("for Luogu, every call only has to go", async (box) => {
  const calls = ['freopen("a.in", "r", stdin);', IN, FILES];
  const lessons = calls.map((code): Lesson => [
    program(code),
    /^It calls (freopen\([^)]*\)( and )?)+\. For Luogu, use no freopen\.$/m,
    program(),
  ]);
  await follow(box, lessons, "--judge luogu");
});

/** A right program that reads and writes these, which are C expressions. */
function through(input: string, output: string): string {
  return `#include <cstdio>\nint main() { double y;
    FILE *in = ${input}, *out = ${output};
    if (in && out && fscanf(in, "%*d %*f %lf", &y) == 1)
      fputs(y ? "1 2 3" : "3 1 2", out); }`;
}

unixTest("advice on files names a pair that the judge has", async (box) => {
  const read = (name: string) => `fopen("${name}", "r")`;
  const write = (name: string) => `fopen("${name}", "w")`;
  const pairs = {
    contest: ["tree.in and tree.out", read("tree.in"), write("tree.out")],
    luogu: ["stdin and stdout", "stdin", "stdout"],
  };
  for (const [judge, [pair, input, output]] of Object.entries(pairs)) {
    const faults = [
      [through(read("a.in"), output), 'opens "a.in"'],
      [through(input, write("/no/a.out")), 'answers in "/no/a.out"'],
      [through(input, write("a.out")), "wrote a.out"],
      [
        through(read("tree.in"), "stdout"),
        "reads tree.in but writes to stdout",
      ],
      [through("stdin", write("tree.out")), "writes tree.out but reads stdin"],
      // With stdin alone it prints a path too, but not the same one.
      [
        program("", FILES, 'if (n && !std::cin) std::cout << "1 3 2";'),
        "mixes stdin or stdout with tree.in",
      ],
    ];
    const lessons = faults.map(([code, seen]): Lesson => [
      code,
      new RegExp(`${seen}.*use ${pair}\\.?$`, "im"),
      through(input, output),
    ]);
    lessons.push([
      through(input, read("tree.out")),
      judge === "luogu" ? /"r".* Use stdin and stdout\./ : /"r".* Write "w"\./,
      through(input, output),
    ]);
    await follow(box, lessons, `--judge ${judge}`);
  }
});

unixTest("advice on what is printed helps", async (box) => {
  const prints = (a: string, b: string) =>
    right().replace("1 2 3", a).replace("3 1 2", b);
  await follow(box, [
    [prints("0 1 2", "2 0 1"), /add 1 to each/, prints("1 2 3", "3 1 2")],
    [prints("2.000", "4.414"), /print the path's vertex numbers/, right()],
    [
      program(FILES + UNSYNC, "", "fclose(stdout);"),
      /Remove the fclose\./,
      program(FILES + UNSYNC),
    ],
  ]);
});

x86Test("long double, and no epsilon, finds the top", async (box) => {
  const exact = Deno.readTextFileSync(CONTESTANT);
  const inDoubles = exact.replace("long double read_x", "double read_x")
    .replace("%Lf %Lf", "%lf %lf");
  const withEpsilon = exact.replace("> read_y[top]", "$& + 1e-8");
  const copied = exact.replace(
    "read_y[i] > read_y[top]",
    "double(read_y[i]) > double(read_y[top])",
  );
  const orEqual = exact.replace("> read_y[top]", ">= read_y[top] + 1e-8");
  const advice = /If the program's y is a double, read .*long double \(%Lf/;
  await follow(
    box,
    [
      [inDoubles, advice, exact],
      [copied, /and keep it as long double/, exact],
      [withEpsilon, /no epsilon/, exact],
      [orEqual, /a tie goes to the smaller number/, exact],
    ],
    "",
    {
      "d/a.in": "3\n1.000000000 9397779.999999998\n" +
        "0.000000000 9397779.999999999\n0.000000000 0.000000000\n",
      "d/b.in": legal("3\n1 1\n0 1\n0 0\n"),
    },
  );
});

x86Test("long double finds the shorter of two close paths", async (box) => {
  const exact = Deno.readTextFileSync(CONTESTANT);
  const inDoubles = `#define REAL double\n${exact}`;
  await follow(box, [[inDoubles, /keep them as long double/, exact]], "", {
    "d/a.in": "3\n9416094.913739479 0.300000000\n" +
      "9416094.800000000 0.000000000\n9416095.027478957 0.000000000\n",
  });
});

unixTest("advice on a source that does not compile helps", async (box) => {
  const arrays = (size: string) =>
    right('if (y) scanf("%s%s", a, b);', `char a[${size}], b[${size}];`);
  const gbkSemicolon = Uint8Array.of(...bytes("int a"), 0xa3, 0xbb, 10);
  await follow(box, [
    [utf16(`\ufeff${right()}`, true), /Save it as UTF-8/, right()],
    [right("int a；"), /Type it again/, right("int a;")],
    [gbkSemicolon, /Type it again/, `int a;\n${right()}`],
    [arrays("1L << 32"), /Make them smaller/, arrays("1 << 20")],
  ]);
});

unixTest("a standard that is advised builds the source", async (box) => {
  const cases = [
    ["a.cpp", source("template <class T> concept A = true;"), "luogu"],
    ["a.cpp", source("static_assert(__cplusplus > 201402);", FILES), "contest"],
    ["a.c", source("typeof(1) gnu;", FILES), "contest"],
  ];
  for (const [name, code, judge] of cases) {
    box.write({ [name]: code });
    const { err } = await testOnce(box, [name, "--judge", judge]);
    const [flag] = /(?<=It builds if you add )[^,]+/.exec(err)!;
    const again = await testOnce(box, [name, "--judge", judge, flag]);
    assert.equal(again.code, 0, code);
  }
});

unixTest("C++ in a .c file is told to change its name", async (box) => {
  const code = `#include <cstdio>\n${source("", FILES)}`;
  box.write({ "a.c": code, "a.cpp": code });
  const { err } = await testOnce(box, ["a.c", "--judge", "contest"]);
  assert.match(err, /end its name in \.cpp\.\n$/);
  assert.equal((await testOnce(box, ["a.cpp", "--judge", "contest"])).code, 0);
});

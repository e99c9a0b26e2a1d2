// What stands beside the score.

import { type Sandbox, unixTest, x86Test } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import {
  SMALLEST,
  source,
  test,
  testOnce,
  timedTest,
  untimed,
} from "../../support/testing.ts";

unixTest("a point over 1 s is flagged, as this machine's time", async (box) => {
  box.write({ "d/a.in": SMALLEST });
  const slow = "grep -qx '0 1' && sleep 1.01; echo 1 2 3";
  const args = ["--data", "d", "--stress", "0", "--", "sh", "-c", slow];
  const { code, out } = await timedTest(box, args);
  assert.equal(code, 0);
  assert.match(out, /AC .*over the judge's 1 s on this machine\n/);
  assert.match(
    out,
    /Score: 100 .*\n1 accepted .* machine's speed it would score 0\./,
  );
  assert.doesNotMatch(untimed(out), /1 s|machine/);
});

x86Test("a narrow long double is named, if it may matter", async (box) => {
  const NARROW = { CXX: "c++ -mlong-double-64" };
  const SAID = /\nIt uses long double, which has 53 bits .* 64 on the judges/;
  const needsBits = source(
    "volatile long double tiny = 1e-18;",
    "if (1 + tiny == 1) return 0;",
  );
  const cases: [string, object, number, boolean][] = [
    [needsBits, NARROW, 1, true],
    [needsBits, {}, 0, false],
    [source("long double x;"), NARROW, 0, false],
    [source("long double x;", "return 0;"), {}, 1, false],
    [source("/* long double */", "return 0;"), NARROW, 1, false],
  ];
  for (const [code, env, exit, isSaid] of cases) {
    box.write({ "a.cpp": code });
    const result = await testOnce(box, ["a.cpp"], env);
    assert.deepEqual(
      [result.code, SAID.test(result.out)],
      [exit, isSaid],
      code,
    );
  }
  // It scores 100 on this one point, and fails in the hunt.
  box.write({ "a.cpp": source("long double x;") });
  const { out } = await test(box, ["a.cpp", "--data", "one", "--json"], NARROW);
  const { score, reservations } = JSON.parse(out);
  assert.equal(score, 100);
  assert.match(`\n${reservations}`, SAID);
});

/** Answers the sample and SMALLEST, if it gets to read them. */
function reader(top: string, opening = ""): string {
  return `#include <stdio.h>\n${top}\nint main() {\n${opening}
    double y; if (scanf("%*d %*f %lf", &y) != 1) return 0;
    puts(y == 1 ? "1 2 3" : "3 1 2"); }`;
}

const openFiles = (stem: string) =>
  `freopen("${stem}.in", "r", stdin); freopen("${stem}.out", "w", stdout);`;

/** The results for a source that must score 100 and exit 0. */
async function passing(box: Sandbox, code: string, line = "", env = {}) {
  box.write({ "a.cpp": code });
  const args = ["a.cpp", "--json", ...line.match(/\S+/g) ?? []];
  const { code: exit, out, err } = await testOnce(box, args, env);
  assert.equal(exit, 0, line + code + err);
  const result = JSON.parse(out);
  assert.equal(result.score, 100);
  return result;
}

unixTest("a macro that changes the code is named", async (box) => {
  const code = reader("", `#ifndef LOCAL\n${openFiles("three")}\n#endif`);
  box.write({ "flags.txt": "-O1 -DLOCAL" });
  const spellings: [string, string, object?][] = [
    ["-DLOCAL", "-DLOCAL"],
    ["-DUNUSED -D LOCAL=1 -UOTHER", "-D LOCAL=1"],
    ["--define-macro=LOCAL", "--define-macro=LOCAL"],
    ["-Wp,-DLOCAL", "-Wp,-DLOCAL"],
    ["@flags.txt", "-DLOCAL"],
    ["", "-DLOCAL", { CXX: "c++ -DLOCAL" }],
    ["-DLOCAL", "-DLOCAL", { CXX: "c++ -DLOCAL" }],
  ];
  for (const [line, named, env] of spellings) {
    const { reservations, otherJudge } = await passing(box, code, line, env);
    assert.deepEqual(
      reservations.map((sentence: string) => sentence.split(", which")[0]),
      [`It was built with ${named}`],
    );
    assert.equal(otherJudge, null, line);
  }
});

unixTest("a macro makes no false remark on the other judge", async (box) => {
  // It suits both judges, but not as the user's macro builds it.
  const both = reader("", `#ifndef ONLINE_JUDGE\n${openFiles("tree")}\n#endif`);
  const hidden = await passing(box, both, "-DONLINE_JUDGE");
  assert.deepEqual([hidden.reservations, hidden.otherJudge], [[], null]);

  const idle = await passing(box, reader(""), "-DLOCAL -D_GLIBCXX_DEBUG");
  assert.deepEqual(idle.reservations, []);
  assert.match(idle.otherJudge, /^It would score 0 in the contest/);
});

unixTest("what else a judge would not have is named", async (box) => {
  box.write({ "own.h": "", "b.cpp": "int b;", "my/bits/stdc++.h": "" });
  const ATTRIBUTE = /^It uses the optimize attribute, which Luogu's/;
  const cases: [string, string, RegExp?][] = [
    ['#include "own.h"', "", /^It includes "own\.h", which no judge has/],
    ["", "-include own.h", /^It was built with -include own\.h/],
    ["extern int b;", "b.cpp", /^It was built with b\.cpp/],
    ['#ifdef L\n#include "own.h"\n#endif', "-DL", /^It was built with -DL/],
    ["#pragma GCC optimize(2)", "", /^It uses #pragma GCC optimize, which/],
    ['_Pragma("GCC optimize(2)")', "", /^It uses #pragma GCC optimize/],
    ['__attribute__((cold, __optimize__("O3"))) void f();', "", ATTRIBUTE],
    ["[[gnu::optimize(2)]] void f();", "", ATTRIBUTE],
    ['#include "cstdio"', ""],
    ["#include <bits/stdc++.h>", "-Imy"],
    ['#ifdef LOCAL\n#include "own.h"\n#endif', ""],
    ["#ifndef ONLINE_JUDGE\n#pragma GCC optimize(2)\n#endif", ""],
    ["// #pragma GCC optimize(2)\n__attribute__((cold)) void optimize();", ""],
    ['auto text = "__attribute__((optimize(2)))";', ""],
  ];
  for (const [top, line, named] of cases) {
    const { reservations } = await passing(box, reader(top), line);
    assert.equal(reservations.length, named ? 1 : 0, top + reservations);
    if (named) assert.match(reservations[0], named);
  }
});

unixTest(
  "a flag is named if the judge's command fails without it",
  async (box) => {
    box.write({ "own.h": "" });
    const loose = "void *p; int *q = p;";
    const needed = await passing(box, reader(loose), "-fpermissive");
    assert.equal(needed.reservations.length, 1);
    assert.match(
      needed.reservations[0],
      /^It was built with -fpermissive, and Luogu's own command does not build it: .*error: /,
    );
    const idle = await passing(box, reader(""), "-fpermissive");
    assert.deepEqual(idle.reservations, []);

    const found = await passing(box, reader("#include <own.h>"), "-I .");
    assert.match(found.reservations[0], /^It was built with -I \., .*own\.h/);
    assert.match(found.reservations[1], /^It includes "own\.h"/);
  },
);

unixTest("a forced header does not reach tinsel's own code", async (box) => {
  box.write({ "debug.h": "void dump() {}\n" });
  const { reservations } = await passing(box, reader(""), "-include debug.h");
  assert.equal(reservations.length, 1);
  assert.match(reservations[0], /^It was built with -include debug\.h, which/);
});

unixTest("code stays the user's under any #line", async (box) => {
  const top = "#pragma GCC optimize(2)\n#ifdef LOCAL\nint local;\n#endif";
  for (const name of ["main.cpp", "/usr/include/stdio.h"]) {
    const code = reader(`#line 1 "${name}"\n${top}`);
    const { reservations } = await passing(box, code, "-DLOCAL");
    assert.equal(reservations.length, 2, name);
    assert.match(reservations[0], /^It was built with -DLOCAL/);
    assert.match(reservations[1], /^It uses #pragma GCC optimize/);
  }
});

unixTest("what works only on Windows is named", async (box) => {
  // With these, the compiler finds what it would find on Windows.
  const headers = ["bits\\stdc++.h", "windows.h", "Cstdio", "conio.h"];
  box.write(Object.fromEntries(headers.map((name) => [`win/${name}`, ""])));
  box.write({
    "Own.h": "",
    cxx: `exec c++ -D_WIN32 -isystem ${box.root}/win "$@"`,
  });
  const cases: [string, RegExp?][] = [
    [
      "#include <bits\\stdc++.h>",
      /^It includes <bits\\stdc\+\+\.h>\. .* Linux/,
    ],
    ['#include "windows.h"', /^It includes <windows\.h>/],
    ["#include <Cstdio>", /^It includes <Cstdio>/],
    ['auto name = "Tree.in";', /^It names the file "Tree\.in"\. .* Linux/],
    [
      '#define N "tree"\nauto name = N ".out ";',
      /^It names the file "tree\.out "/,
    ],
    ['#include "Own.h"', /^It includes "Own\.h", which no judge has/],
    ["#ifdef _WIN32\n#include <conio.h>\n#endif"],
    ['/*\n#include <conio.h>\n"Tree.in" */ auto name = "./tree.in";'],
  ];
  for (const [top, named] of cases) {
    const env = { CXX: "sh cxx" };
    const { reservations } = await passing(box, reader(top), "", env);
    assert.equal(reservations.length, named ? 1 : 0, top + reservations);
    if (named) assert.match(reservations[0], named);
  }
});

unixTest("a pragma is held against it by its own judge", async (box) => {
  const pragma = "#pragma GCC optimize(2)";
  const unlessLuogu = `#ifndef ONLINE_JUDGE\n${pragma}\n#endif`;
  const cases = [[pragma, "--judge contest"], [pragma, ""], [unlessLuogu, ""]];
  for (const [top, line] of cases) {
    const code = reader(top, openFiles("tree"));
    assert.deepEqual((await passing(box, code, line)).reservations, [
      "It uses #pragma GCC optimize, which the contest's rules of 2025 forbid.",
    ]);
  }
});

unixTest("a standard is compared with its own judge's", async (box) => {
  const judges = { "Luogu": "", "the contest": openFiles("tree") };
  for (const [who, opening] of Object.entries(judges)) {
    const result = await passing(box, reader("", opening), "-std=c++17");
    assert.deepEqual(result.reservations, [
      `It was built with -std=c++17, and not run with ${who}'s standard, C++14.`,
    ]);
  }
});

unixTest(
  "C keeps its score in the contest, with a reservation",
  async (box) => {
    box.write({ "a.c": reader("", openFiles("tree")), "b.c": reader("") });
    const onC = ["Its name ends in .c, but the contest takes only C++."];
    const cases = { "a.c --judge contest": onC, "a.c": onC, "b.c": [] };
    for (const [line, expected] of Object.entries(cases)) {
      const { out } = await testOnce(box, ["--json", ...line.split(" ")]);
      const { score, reservations } = JSON.parse(out);
      assert.deepEqual([score, reservations], [100, expected], line);
    }
  },
);

unixTest(
  "C99 is called Luogu's standard, and not the contest's",
  async (box) => {
    box.write({ "a.c": source(""), "b.c": source("typeof(1) gnu;") });
    const own = await testOnce(box, ["a.c", "-std=c11"]);
    assert.match(
      own.out,
      /Luogu's standard for C\. The contest takes only C\+\+/,
    );
    const fallback = await testOnce(box, ["b.c"]);
    assert.match(fallback.out, /-std=c99, so Luogu would not build it/);
  },
);

// ONLINE_JUDGE belongs to Luogu, and files to the contest.

import { type Sandbox, unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { FILES, testOnce } from "../../support/testing.ts";

const NAMES_MACRO = /needs the macro ONLINE_JUDGE.* with -DONLINE_JUDGE\./;

const withMacro = (code: string) => `\n#ifdef ONLINE_JUDGE\n${code}\n#endif\n`;
const without = (code: string) => `\n#ifndef ONLINE_JUDGE\n${code}\n#endif\n`;

/** Answers the sample and SMALLEST, whose first y is 1, if it gets to read them. */
function program(opening: string, closing = ""): string {
  return `#include <stdio.h>\nint main() { ${opening}
    double y; if (scanf("%*d %*f %lf", &y) != 1) return 0; ${closing}
    puts(y == 1 ? "1 2 3" : "3 1 2"); }`;
}

function run(box: Sandbox, code: string, ...flags: string[]) {
  box.write({ "a.cpp": code, "here.h": "" });
  return testOnce(box, ["a.cpp", ...flags]);
}

unixTest("what needs both the macro and files is told so", async (box) => {
  box.write({ "guard.h": withMacro(FILES) });
  const programs: [string, number, RegExp][] = [
    [program(withMacro(FILES)), 1, /Score: 0 /],
    [program('\n#include "guard.h"\n'), 1, /Score: 0 /],
    [program(FILES + without('puts("reading");')), 1, /found "reading"/],
    [
      program(FILES + without('freopen("my", "r", stdin);')),
      1,
      /calls freopen\("my"/,
    ],
    [program(without('#include "gone.h"') + FILES), 2, /compile:[^]*gone\.h/],
    [program(without('#include "here.h"') + FILES), 2, /includes "here\.h"/],
    // The sample does not show it, and the sanitizers need the contest's build.
    [
      program(
        FILES,
        without("int a[1]; if (y) { putchar(57); a[int(y)] = 0; }"),
      ),
      1,
      /a\.cpp:\d+: index 1 is out of bounds/,
    ],
  ];
  for (const [source, exit, seen] of programs) {
    const { code, out, err } = await run(box, source);
    assert.equal(code, exit, source);
    assert.match(out + err, NAMES_MACRO, source);
    assert.match(out + err, seen, source);
    const both = await run(box, source, "-DONLINE_JUDGE");
    assert.equal(both.code, 0, source);
    assert.match(both.out, /built with -DONLINE_JUDGE, which the contest's/);
  }
});

unixTest("the macro is blamed only where it helps", async (box) => {
  const wrong = program(FILES + without("// nothing\n;"), "y = !y;");
  const { code, out } = await run(box, wrong);
  assert.equal(code, 1);
  assert.doesNotMatch(out, /It needs the/);

  const script =
    'test "$ONLINE_JUDGE" && test -f tree.in && echo 1 2 3 > tree.out';
  const variable = await testOnce(box, ["--", "sh", "-c", script]);
  assert.equal(variable.code, 1);
  assert.match(variable.out, /needs the variable ONLINE_JUDGE/);
});

unixTest("a guard that suits one judge passes there", async (box) => {
  const programs: [string, string, RegExp][] = [
    [program(without(FILES)), "streams", /^null$/],
    [
      program(without('#include "gone.h"')),
      "streams",
      /contest: without .* not compile/,
    ],
    [program(without('#include "here.h"')), "streams", /contest: .*"here\.h"/],
    [program(FILES + withMacro("oops")), "files", /Luogu: with .* not compile/],
    [
      program(FILES + withMacro("return 0;")),
      "files",
      /Luogu: built with ONLINE/,
    ],
  ];
  for (const [source, channels, remark] of programs) {
    const { code, out } = await run(box, source, "--json");
    const result = JSON.parse(out);
    assert.deepEqual([code, result.channels], [0, channels], source);
    assert.match(`${result.otherJudge}`, remark, source);
  }
  const { code, err } = await run(box, program(withMacro("oops")));
  assert.equal(code, 2);
  assert.match(err, /oops[^]*That is with ONLINE_JUDGE, as on Luogu/);
});

unixTest(
  "a source is compiled twice only if the macro changes it",
  async (box) => {
    const cxx =
      'case "$*" in *a.cpp*" -o "*) echo >> builds;; esac; exec c++ "$@"';
    const programs: [string, number][] = [
      [program(FILES), 1],
      [program('\n#include "here.h"\n'), 1],
      [program(without(FILES)), 2],
    ];
    for (const [source, builds] of programs) {
      box.write({ cxx, builds: "", "a.cpp": source, "here.h": "" });
      const { code } = await testOnce(box, ["a.cpp"], { CXX: "sh cxx" });
      assert.deepEqual([code, box.read("builds").length], [0, builds], source);
    }
  },
);

unixTest("a named judge is used, whatever the program suits", async (box) => {
  const cases: [string, string, number, RegExp][] = [
    [program(""), "luogu", 100, /^$/],
    [
      program(""),
      "contest",
      0,
      /^It suits only Luogu: .* with stdin and stdout than with tree\.in/,
    ],
    [program(FILES), "contest", 100, /^$/],
    [program(FILES), "luogu", 0, /^It suits only the contest: /],
    [program(without(FILES)), "contest", 100, /^$/],
    [program(without(FILES)), "luogu", 100, /^$/],
    [
      program(without('puts("debug");')),
      "contest",
      0,
      /^It suits only Luogu: .* built with ONLINE_JUDGE/,
    ],
    [program(withMacro(FILES)), "luogu", 0, NAMES_MACRO],
    [
      program('freopen("tree.in", "r", stdin);'),
      "contest",
      0,
      /^It reads tree\.in but writes to stdout/,
    ],
  ];
  for (const [code, judge, score, told] of cases) {
    const json = JSON.parse(
      (await run(box, code, "--judge", judge, "--json")).out,
    );
    const channels = judge === "luogu" ? "streams" : "files";
    assert.deepEqual(
      [json.score, json.channels],
      [score, channels],
      code + judge,
    );
    assert.match(json.reservations.join(), told, code + judge);
  }
});

unixTest("a named judge's compiler has the last word", async (box) => {
  const { code, err } = await run(
    box,
    program(without("#error here")),
    "--judge",
    "contest",
  );
  assert.equal(code, 2);
  assert.match(err, /#error here[^]*It builds only for Luogu\.\n$/);

  const neither = program(
    without("#error files") + withMacro("#error streams"),
  );
  assert.match(
    (await run(box, neither, "--judge", "contest")).err,
    /#error files/,
  );
});

unixTest(
  "debug text on stdout is no sign of a missing channel",
  async (box) => {
    const script =
      "yes | head -c 2000000; test -f tree.in && echo 1 > tree.out";
    const { out } = await testOnce(box, [
      "--judge",
      "contest",
      "--",
      "sh",
      "-c",
      script,
    ]);
    assert.match(out, /^WA lost 100/m);
    assert.doesNotMatch(out, /no judge offers/);
  },
);

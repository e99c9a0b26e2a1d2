// `test` says why a program failed.

import { ROOT, unixTest, x86Test } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { generate } from "../../support/inputs.ts";
import {
  AMPLE_TIME,
  CONTESTANT,
  FLAGS,
  source,
  test,
  testOnce,
} from "../../support/testing.ts";

unixTest("the line at fault is named, for a wrong answer too", async (box) => {
  const faults: [string, RegExp][] = [
    [
      source("int a[20]; volatile int i = 20;", 'printf("%d ", a[i]);'),
      /\nWA: .*\nA sanitizer found .* may not be the cause:\nmine\.cpp:3: index 20 is out of bounds/,
    ],
    [
      source("int f() { putchar(57); }", "f();"),
      /compiler warned:\n[^]*\nmine\.cpp:2: .*without returning a value\n$/,
    ],
    [
      "#include <vector>\n" +
      source("std::vector<int> v(3);", 'printf("%d ", v[3]);'),
      /\nmine\.cpp:4: an (index|access) is out of bounds\n$/,
    ],
    [
      "#include <assert.h>\n" +
      source("int n;", 'freopen("log.txt", "w", stderr); assert(n > 0);'),
      /\nRE: killed by SIGABRT\n.*\nmine\.cpp:4: the assertion n > 0 failed\n$/,
    ],
    [source("", "putchar(57);"), /\nWA: .*\n$/],
  ];
  for (const [code, ending] of faults) {
    box.write({ "mine.cpp": code });
    assert.match((await testOnce(box, ["mine.cpp"])).out, ending);
  }
});

unixTest("a toolchain with no sanitizers adds nothing", async (box) => {
  box.write({
    "cxx": 'case "$*" in *-fsanitize*) exit 1;; esac; exec c++ "$@"',
    "mine.cpp": source("int *volatile none;", "*none = 1;"),
  });
  const { out, err } = await testOnce(box, ["mine.cpp"], { CXX: "sh cxx" });
  assert.match(out + err, /\nRE: killed by SIGSEGV\n$/);
});

unixTest("a failure that needs a large n is told by its size", async (box) => {
  const code = Deno.readTextFileSync(CONTESTANT)
    .replace("  for (int i = 0; i < n", "  if (n > 500) return 1;\n$&");
  box.write({ "mine.cpp": code });
  const { out } = await test(box, ["mine.cpp", "--stress", "0"]);
  assert.match(out, /\nIt fails at n = 501, and passed at 500\.\n$/);
  assert.doesNotMatch(out, /Input:|cut short/);
});

unixTest("stderr is shown and saved with a wrong answer", async (box) => {
  const script = "printf 'top \\033[2J' >&2; echo 3 2 1";
  const { out } = await testOnce(box, [
    "--save",
    "s",
    "--",
    "sh",
    "-c",
    script,
  ]);
  assert.match(out, /stderr:\ntop \\u\{1b\}\[2J\n\nWA: /);
  assert.equal(box.read("s/case1.err"), "top \x1b[2J");
});

unixTest("a verdict that varies is blamed on the program", async (box) => {
  const flag = `'${box.root}/flag'`;
  const script =
    `grep -qx "0 1" || exit; test -e ${flag} && exec echo 1 2 3; touch ${flag}; echo 2 1 3`;
  const { out } = await testOnce(box, ["--json", "--", "sh", "-c", script]);
  const { varies, message } = JSON.parse(out).counterexample;
  assert.equal(varies, true);
  assert.match(message, /^the program varies .* also got AC/);
});

unixTest("Ctrl-C while shrinking keeps the failure in hand", async (box) => {
  const input = generate("round", 9, 1);
  box.write({ "d/a.in": input });
  // Wrong at n = 9. On any smaller input but the sample it interrupts tinsel.
  const script =
    'read n; test "${n:-9}" = 9 || grep -q "^3.000000000 0" || { kill -INT $PPID; sleep 9999; }';
  const options = ["--data", "d", "--save", "s", ...AMPLE_TIME];
  const { code, out } = await box.run(
    ["test", ...options, "--", "sh", "-c", script],
    "",
    FLAGS,
  );
  assert.deepEqual([code, box.read("s/case1.in")], [130, input]);
  assert.ok(out.includes(`Input:\n${input}`));
});

unixTest(
  "the README's wrong solution gets a small counterexample",
  async (box) => {
    const { out } = await test(box, [`${ROOT}/fixtures/nearest.cpp`]);
    assert.match(out, /\nInput:\n4\n[^]*\nWA: length .* too long by/);
  },
);

unixTest("a cause is named on evidence, and only then", async (box) => {
  const solve = 'int n; if (!(std::cin >> n)) return 0; std::cout << "1 2 3";';
  const unsync = "std::ios::sync_with_stdio(false);";
  const programs: [string, RegExp][] = [
    [`${unsync} ${solve} fclose(stdout);`, /^It calls fclose/],
    [
      `freopen("tree.out", "r", stdout); ${solve}`,
      /^It calls freopen\("tree.out", "r", stdout\)/,
    ],
    [`OPEN(P9119); ${solve}`, /^It calls freopen\("P9119\.in", "r", stdin\)\./],
    [
      'FILE *in = fopen("a.in", "r"); if (!in) return 0;' +
      'if (FILE *out = fopen("b", "w")) fputs("1 2 3", out);',
      /^It opens "a\.in".* answers in "b"/,
    ],
    [
      'if (FILE *out = fopen("tree.out", "r")) fputs("1 2 3", out);',
      /^It opens tree.out with "r"/,
    ],
    [
      `OPEN(a); freopen("b", "w", stdout); ${solve}`,
      /^It calls freopen\("a\.in".* and freopen\("b"/,
    ],
    [
      'freopen("/no/a.in", "r", stdin); freopen("/no/a.out", "w", stdout);' +
      solve,
      /^It calls freopen\("\/no\/a\.in".* and freopen\("\/no\/a\.out"/,
    ],
    [
      `${unsync} OPEN(a); if (0) OPEN(b); ${solve} fclose(stdout);`,
      /^It calls fclose.*It calls freopen\("a\.in", "r", stdin\)\. For/,
    ],
    [`\n#ifdef LOCAL\nOPEN(a);\n#endif\n// ${unsync} fclose(stdout);\n`, /^$/],
    ['if (fopen("a.in", "r")) OPEN(a);', /^$/],
    [`${unsync} if (0) std::cout << std::endl; fclose(stdout);`, /^$/],
  ];
  for (const [body, advice] of programs) {
    const code = "#include <cstdio>\n#include <iostream>\n" +
      '#define OPEN(name) freopen(#name ".in", "r", stdin)\n' +
      `int main() { ${body} }\n`;
    box.write({ "mine.cpp": code });
    const { out } = await testOnce(box, ["mine.cpp", "--json"]);
    const found = JSON.parse(out).counterexample;
    assert.match(found.message, /; it printed nothing$/, body);
    assert.match(found.advice.join(), advice, body);
  }
});

unixTest("a call that never runs hides no finding", async (box) => {
  const globals = 'void file() { freopen(".in", "r", stdin); } ' +
    "int a[20]; volatile int i = 20;";
  box.write({ "mine.cpp": source(globals, "if (a[i] != 9119) return 0;") });
  const { out } = await testOnce(box, ["mine.cpp", "--json"]);
  const { advice, finding } = JSON.parse(out).counterexample;
  assert.deepEqual(advice, []);
  assert.match(finding, /^mine\.cpp:3: index 20 is out of bounds/);
});

unixTest("an fclose that does no harm is not blamed", async (box) => {
  // Its answers go through printf, so the fclose loses nothing.
  const code = "#include <iostream>\n" + Deno.readTextFileSync(CONTESTANT)
    .replace("  int n,", "  std::ios::sync_with_stdio(false);\n$&")
    .replace("  for (int i = 0; i < n", "  if (n > 18) return 0;\n$&")
    .replace('puts("");', 'std::cout << ""; fclose(stdout);');
  box.write({ "mine.cpp": code });
  const { out } = await test(box, ["mine.cpp", "--json"]);
  const { score, counterexample } = JSON.parse(out);
  assert.deepEqual([score, counterexample.n], [60, 19]);
  assert.deepEqual(counterexample.advice, []);
});

unixTest("the trace of an abort is enough to name the line", async (box) => {
  // As GCC 9's library does it: the assertion goes to stdout.
  const library = "#include <stdlib.h>\n" +
    "void __replacement_assert() { abort(); }\n" +
    "struct V { void operator[](int) { __replacement_assert(); } };\n";
  const endings: [string, RegExp][] = [
    ["V()[3];", /\ne\.cpp:4: an index is out of bounds\n$/],
    ["__replacement_assert();", /\ne\.cpp:4: a check in the library failed\n$/],
    ["abort();", /\ne\.cpp:4: it aborted\n$/],
  ];
  for (const [body, ending] of endings) {
    const code = '#include "the.cpp"\n' + source("", body);
    box.write({ "the.cpp": library, "e.cpp": code });
    assert.match((await testOnce(box, ["e.cpp"])).out, ending);
  }
});

unixTest("warnings of a bug are shown, and not those of style", async (box) => {
  const body = 'int unused; static long double x; sscanf("1", "%lf", &x);';
  box.write({ "mine.cpp": source("", body) });
  const { out } = await testOnce(box, ["mine.cpp"]);
  assert.match(out, /warned:\nmine\.cpp:3:.*-Wformat.*\n$/);
  assert.doesNotMatch(out, /unused/);
  const chosen = await testOnce(box, ["mine.cpp", "-Wunused"]);
  assert.match(chosen.out, /unused variable/);
});

unixTest(
  "a slip is named although a second one spoils the answer",
  async (box) => {
    const open = 'freopen("D:\\\\a.in", "r", stdin);';
    const read = 'int n; if (scanf("%d", &n) != 1) { puts(" "); return 0; }';
    const programs: [string, RegExp][] = [
      [`${open} ${read} puts("0 1");`, /^It calls freopen\("D:\\\\a\.in"/],
      [`${open} ${read} puts("");`, /^$/],
      [`if (0) ${open} ${read} puts("0 1");`, /^$/],
    ];
    for (const [body, advice] of programs) {
      box.write({ "mine.cpp": `#include <cstdio>\nint main() { ${body} }\n` });
      const { out } = await testOnce(box, ["mine.cpp", "--json"]);
      assert.match(JSON.parse(out).counterexample.advice.join(), advice, body);
    }
  },
);

/** Right for any triangle, but awk has only doubles. */
const TRIANGLE_IN_AWK = `
  function d(v) { return (x[v] - x[top]) ^ 2 + (y[v] - y[top]) ^ 2 }
  NR > 1 { v = NR - 1; x[v] = $1; y[v] = $2; if (!top || $2 > y[top]) top = v }
  END { a = top % 3 + 1; b = a % 3 + 1; print top, d(a) <= d(b) ? a " " b : b " " a }`;

x86Test(
  "doubles are blamed if they explain the path, in any language",
  async (box) => {
    // As doubles, the top is nearer to vertex 2. It is nearer to vertex 3.
    const nearTie = "3\n9416094.913739479 0.300000000\n" +
      "9416094.800000000 0.000000000\n9416095.027478957 0.000000000\n";
    const plainlyLonger = "3\n0.900000000 0.300000000\n" +
      "0.000000000 0.000000000\n1.000000000 0.000000000\n";
    async function adviceOn(input: string, ...program: string[]) {
      box.write({ "d/a.in": input });
      const { out } = await test(box, ["--data", "d", "--json", ...program]);
      return JSON.parse(out).counterexample.advice.join();
    }
    const blamed = /^Its path is a shortest one once .* doubles.*long double/;
    assert.match(await adviceOn(nearTie, CONTESTANT, "-DREAL=double"), blamed);
    assert.match(await adviceOn(nearTie, "--", "awk", TRIANGLE_IN_AWK), blamed);
    assert.equal(await adviceOn(plainlyLonger, "--", "echo", "1 2 3"), "");

    const greedy = await test(box, [`${ROOT}/fixtures/nearest.cpp`, "--json"]);
    assert.deepEqual(JSON.parse(greedy.out).counterexample.advice, []);
  },
);

// What `test` says of a source that does not compile.

import { compile } from "../../../lib/tester/building/compiler.ts";
import { linesNamed } from "../../../lib/tester/building/source_text.ts";
import { unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { bytes } from "../../support/oracles.ts";
import { source, testOnce } from "../../support/testing.ts";

const NOISE = "int f#() {}\n";

function repeated(line: string, times: number): string {
  return Array.from({ length: times }, (_, i) => line.replace("#", `${i}`))
    .join("");
}

unixTest("the first error is shown, with plain words for it", async (box) => {
  const utf16 = Uint8Array.from(
    [0xff, 0xfe, ...[...bytes(source(""))].flatMap((byte) => [byte, 0])],
  );
  const gbkSemicolon = Uint8Array.of(...bytes("\nint a = 1"), 0xa3, 0xbb);
  const sources: [string | Uint8Array, RegExp, RegExp?][] = [
    [
      `${repeated(NOISE, 30)}int a = oops;`,
      /compile:\n… \(\d+ earlier lines left out\)\n(.*\n)?.*:31:.*oops/,
    ],
    [repeated("int a# = oops;\n", 30), /:1:.*oops[^]*more lines left out\)\n$/],
    [
      "#include <optional>\nstd::optional<int> a;\nint b = oops;",
      /oops/,
      /optional/,
    ],
    [utf16, /saved as UTF-16/],
    ['// 注：\nauto s = "，";\nint a = 1；', /Line 3 has the full-width "；"/],
    [gbkSemicolon, /Line 2 has the full-width "；"/],
    ["#if 0\n注：\n#endif\nint a = oops;", /oops/, /full-width/],
    ["int a，b;\n\nint c = a;", /Line 1 has the full-width "，"/],
    ["\n#include《cstdio》\n", /Line 2 has the full-width "《"/],
    ["// 注：\nint a = oops;", /oops/, /full-width|-std/],
    [
      source("char a[1L << 32], b[1L << 32];", 'scanf("%s%s", a, b);'),
      /arrays are too large to link/,
    ],
  ];
  for (const [code, wanted, unwanted = /^$/] of sources) {
    box.write({ "a.cpp": code });
    const { code: exit, err } = await testOnce(box, ["a.cpp"]);
    assert.equal(exit, 2);
    assert.match(err, wanted);
    assert.doesNotMatch(err, unwanted);
  }
  box.write({ "a.cpp": source("template <class T> concept A = true;") });
  const { err } = await testOnce(box, ["a.cpp", "-std=c++17"]);
  assert.match(err, /builds if you add -std=c\+\+20/);
});

Deno.test("a line belongs to a source only under its whole name", () => {
  const trace =
    "#0 in new ../asan_new_delete.cpp:164\n#1 in f /a b/e.cpp:4:9\n" +
    "e.cpp:7: note\nC:\\x\\e.cpp:9\nmy-e.cpp:11\ne.cpp: In function";
  assert.deepEqual(linesNamed("src/e.cpp", trace), [4, 7, 9]);
});

unixTest("a compiler that is killed or hangs is named as such", async (box) => {
  const endings: [string, RegExp][] = [
    ["kill -9 $$", /did not finish: killed by SIGKILL\n$/],
    ["exit 137", /did not finish: exit code 137, and no message\n$/],
    [
      "echo c++: fatal error: Killed signal terminated program cc1plus >&2; exit 1",
      /did not finish: Killed signal/,
    ],
  ];
  for (const [script, message] of endings) {
    box.write({ "a.cpp": source(""), cxx: script });
    const { code, err } = await testOnce(box, ["a.cpp"], { CXX: "sh cxx" });
    assert.equal(code, 2);
    assert.match(err, message);
  }
  const workspace = { root: box.root, signal: new AbortController().signal };
  await assert.rejects(
    compile(["sleep", "99"], workspace, 100),
    /stopped after 0\.1 s/,
  );
});

unixTest(
  "messages are read alike, however the user has them shown",
  async (box) => {
    box.write({
      "bad.cpp": source("int a = ;"),
      "warned.cpp": source("long double x;", 'sscanf("1", "%lf", &x);'),
    });
    const said = async (...flags: string[]) => [
      (await testOnce(box, ["bad.cpp", ...flags])).err,
      (await testOnce(box, ["warned.cpp", ...flags])).out.split("warned:\n")[1],
    ];
    const plain = await said();
    assert.match(plain[0], /\nbad\.cpp:2:\d+: error: /);
    assert.match(plain[1], /^warned\.cpp:3:\d+: warning: format/);
    for (const flag of ["-fdiagnostics-color=always", "-fmessage-length=20"]) {
      assert.deepEqual(await said(flag), plain, flag);
    }

    // A wrapper's flags are out of our sight.
    box.write({ cxx: 'exec c++ -fdiagnostics-color=always "$@"' });
    const wrapped = await testOnce(box, ["bad.cpp"], { CXX: "sh cxx" });
    assert.equal(wrapped.err, plain[0]);
  },
);

unixTest("two programs are not blamed on the first", async (box) => {
  box.write({ "a.cpp": source(""), "b.cpp": source("") });
  const { code, err } = await testOnce(box, ["a.cpp", "b.cpp"]);
  assert.equal(code, 2);
  assert.match(err, /^tinsel: more than one .* has a main.*tinsel test DIR\n$/);
});

unixTest(
  "an input or a compiler among the words is a usage error",
  async (box) => {
    box.write({ "a.cpp": source(""), "a.in": "", "a.txt": "3 0 0 3 0 1 1" });
    const slips: [string, RegExp][] = [
      ["a.cpp a.in", /"a\.in" is an input; .*--data/],
      ["a.cpp a.txt", /"a\.txt" is an input; .*--data/],
      ["g++ a.cpp", /leave out "g\+\+".*: tinsel test a\.cpp;/],
      ["-- /bin/clang++-17 -O2 a.cpp -o a", /: tinsel test -O2 a\.cpp;/],
    ];
    for (const [line, message] of slips) {
      const { code, out, err } = await testOnce(box, line.split(" "));
      assert.deepEqual([code, out], [2, ""], line);
      assert.match(err, message);
    }
  },
);

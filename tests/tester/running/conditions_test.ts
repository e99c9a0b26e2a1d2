// `test` builds and runs a program as a judge would.

import { linuxTest, ROOT, type Sandbox, unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import {
  AMPLE_TIME,
  SMALLEST,
  source,
  testOnce,
} from "../../support/testing.ts";

/** The verdict of a source on one input, and all that was printed. */
async function judged(box: Sandbox, line: string, code: string, env = {}) {
  const args = line.split(" ");
  box.write({ [args[0]]: code });
  const { out, err } = await testOnce(box, args, env);
  return { verdict: /^a\.in +3 +(\w+)/m.exec(out)?.[1], text: out + err };
}

const DEEP = "int down(int n) { volatile char pad[99]; pad[0] = 0; " +
  "return n ? down(n - 1) + pad[0] : 0; }";

unixTest("a contestant's habits pass, as on a judge", async (box) => {
  const habits: [string, string, RegExp?][] = [
    [
      "a.cpp",
      `#ifndef ONLINE_JUDGE\n#include "debug.h"\n#endif\n${source("")}`,
    ],
    [
      "a.cpp",
      source(
        DEEP,
        "volatile long double f[1005][1005][2]; f[0][0][0] = down(1e6);",
      ),
    ],
    [
      "a.Cpp",
      "#include <vector>\nusing namespace std;\n" +
      source("int size, data;", "size = data;"),
    ],
    ["a.cc", source("", "if (fseek(stdin, 0, SEEK_END)) return 1;")],
    [
      "a.c",
      "#include <stdlib.h>\n" + source("", "int *new = malloc(4); free(new);"),
    ],
    [
      "a.C",
      source("template <class T> T f();"),
      /accepted\)\na\.C builds only as C\+\+/,
    ],
    [
      "a.cpp",
      "#include <optional>\n" + source("std::optional<int> best;"),
      /accepted\)\na\.cpp does not build with -std=c\+\+14, so the contest/,
    ],
    [
      "a.cpp -std=c++17 -D A=1 --seed 2 -DB=2",
      source("static_assert(__cplusplus == 201703 && A + B == 3);"),
    ],
    [
      "a.cpp --std=c++17",
      source("static_assert(__cplusplus == 201703);"),
      /accepted\)\nIt was built with --std=c\+\+17/,
    ],
    ["a.cpp -fsanitize=address", source("")],
  ];
  for (const [line, code, start = /^name /] of habits) {
    const { verdict, text } = await judged(box, line, code);
    assert.equal(verdict, "AC", code + text);
    assert.match(text, start);
  }
});

linuxTest("memory is limited, and named as the cause", async (box) => {
  const greedy = [
    source("", "for (;;) *(volatile char *)new char[1 << 16] = 1;"),
    source(
      'extern "C" void *malloc(size_t);',
      "for (;;) *(volatile char *)malloc(1 << 12) = 1;",
    ),
    source("volatile char big[1 << 27];", "big[0] = 1;"),
  ];
  for (const code of greedy) {
    const { verdict, text } = await judged(
      box,
      "a.cpp --memory-limit 64",
      code,
    );
    assert.equal(verdict, "MLE", code + text);
    assert.match(text, /over 64 MB of memory/);
  }
  const crash = source("int *volatile none;", "*none = 1;");
  assert.equal(
    (await judged(box, "a.cpp --memory-limit 64", crash)).verdict,
    "RE",
  );
});

unixTest("CXX may be quoted, or hold spaces or Chinese", async (box) => {
  box.write({ "我的 tools/cxx": '#!/bin/sh\nexec c++ -DWRAPPED "$@"\n' });
  const path = `${box.root}/我的 tools/cxx`;
  Deno.chmodSync(path, 0o755);
  const code = source("int ok = WRAPPED;");
  for (const CXX of [path, `${path} -g`, `"${path}" -g`]) {
    assert.equal(
      (await judged(box, "a.cpp", code, { CXX })).verdict,
      "AC",
      CXX,
    );
  }
  const lacking = "#include <bits/stdc++.h>\n";
  const { text } = await judged(box, "a.cpp -nostdinc", lacking);
  assert.match(text, /Only GCC has .* CXX/);
});

unixTest(
  "java is given its class path and Luogu's -D, or the user is told",
  async (box) => {
    // A stand-in, since Java may not be installed.
    const java = '#!/bin/sh\ntest "$1" = -cp && test -f "$2/$4.class" && ' +
      'test "$3" = -DONLINE_JUDGE && ' +
      'exec echo 1 2 3\necho "Error: Could not find or load main class $2" >&2\nexit 1';
    box.write({ "bin/java": java, "Main.class": "" });
    Deno.chmodSync(`${box.root}/bin/java`, 0o755);
    assert.equal((await testOnce(box, ["--", "bin/java", "Main"])).code, 0);
    const { code, err } = await testOnce(box, ["--", "bin/java", "Other"]);
    assert.equal(code, 2);
    assert.match(err, /"Other".*-cp \./);
  },
);

unixTest("deno task finds files where the user typed it", () => {
  const { stdout } = new Deno.Command("sh", {
    // An outer npm or deno task has set INIT_CWD already.
    args: ["-c", 'unset INIT_CWD; "$0" task tinsel sample.in', Deno.execPath()],
    cwd: `${ROOT}/fixtures`,
  }).outputSync();
  assert.equal(new TextDecoder().decode(stdout), "3 1 2\n");
});

unixTest("only the words that are paths are made absolute", async (box) => {
  box.write({
    "run/keep": "",
    "mine.js": 'console.log("1 2 3")',
    "my tools/right.txt": "1 2 3",
    "bare": "echo 1 2 3",
  });
  const commands = [
    [Deno.execPath(), "run", "mine.js"],
    ["sh", "bare"],
    ["sh", "bare", "mine.js"],
    ["sh", "-c", 'cat "./my tools/right.txt"'],
    ["sh", "-ec", "cat <'my tools'/right.txt"],
    ["sh", "-c", 'test "a mine.js b" = a\\ mine.js\\ b && echo 1 2 3'],
  ];
  for (const command of commands) {
    const { code, out, err } = await testOnce(box, ["--", ...command]);
    assert.equal(code, 0, command + out + err);
  }
});

linuxTest("a thread has the stack that it has by itself", async (box) => {
  const code = "#include <thread>\n" +
    source(DEEP, "std::thread(down, 30000).join(); down(1e6);");
  assert.equal((await judged(box, "a.cpp -pthread", code)).verdict, "AC");
  const args = ["-O2", "-pthread", "a.cpp", "-o", "built"];
  new Deno.Command("c++", { args, cwd: box.root }).outputSync();
  const roomy = await testOnce(box, ["--memory-limit", "1048576", "./built"]);
  assert.match(roomy.out, /Score: 100 .*\nIt was allowed 1048576 MB/);
});

linuxTest("a stack that cannot be raised is the shell's doing", (box) => {
  box.write({ "a.cpp": source(DEEP, "down(1e6);"), "d/a.in": SMALLEST });
  const script =
    'ulimit -s 8192; exec "$0" run -A "$1" test a.cpp --data d "$2" "$3"';
  const { stdout } = new Deno.Command("sh", {
    args: ["-c", script, Deno.execPath(), `${ROOT}/main.ts`, ...AMPLE_TIME],
    cwd: box.root,
  }).outputSync();
  assert.match(
    new TextDecoder().decode(stdout),
    /SIGSEGV\nIts stack was 8 MB, not 1024: .*new shell\.\n$/,
  );
});

linuxTest(
  "an answer that a full disk had no room for is no WA",
  async (box) => {
    // To tinsel, the disk is then as full as /dev/full.
    const script = 'printf 1 > tree.out; ln -s /dev/full "$PWD.room"';
    const args = ["--judge", "contest", "--", "sh", "-c", script];
    const { code, err } = await box.run(["test", ...AMPLE_TIME, ...args], "", [
      "-A",
    ]);
    assert.equal(code, 2);
    assert.match(err, /no room for temporary files\. The disk .* is full/);
  },
);

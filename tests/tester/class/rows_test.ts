// What a row says: all that a single test knows, and nothing that is no
// contestant's fault.

import { IF_NO_BWRAP } from "../../support/bwrap.ts";
import {
  legal,
  POINTS,
  right,
  scoreClass,
  scoresOf,
  testClass,
} from "../../support/class.ts";
import { linuxTest, ROOT, unixTest, x86Test } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import {
  AMPLE_TIME,
  CONTESTANT,
  FILES,
  source,
  timedTest,
  untimedOnly,
} from "../../support/testing.ts";

const CRASH = "*(volatile int *) 0 = 1;";

/** A record without what the machine's speed puts in it. */
function withoutTimes(
  { cases, reservations, ...rest }: Record<string, never[]>,
) {
  return {
    ...rest,
    judgeScore: undefined,
    reservations: untimedOnly(reservations),
    cases: cases.map((it: object) => ({ ...it, ms: 0, slow: false })),
  };
}

unixTest(
  "a row and a single test agree on every field that they share",
  async (box) => {
    const files = {
      "c/crash.cpp": source("int f() {}", CRASH),
      "c/files.c": right(FILES),
      "c/forgot.c": right(`/* ${FILES} */`),
      "c/half.c": source(""),
      "c/local.cpp": right('freopen("a.in", "r", stdin);'),
      "c/macro.c": right("if (ONE != 1) return 1;"),
    };
    const runs = {
      "-DONE=1": [0, 100, 100, 50, 0, 100],
      "-DONE=1 --judge contest": [0, 100, 0, 0, 0, 0],
    };
    for (const [line, scores] of Object.entries(runs)) {
      const summary = await scoreClass(box, files, line);
      assert.deepEqual(scoresOf(summary), scores);
      assert.match(summary.programs[5].reservations.join(), /-DONE=1/);
      for (const { name, file, error, ...row } of summary.programs) {
        const args = `${file} --json --data d --stress 0 ${line}`.split(" ");
        const alone = JSON.parse((await timedTest(box, args)).out);
        const shared = Object.keys(row).map((field) => [field, alone[field]]);
        assert.equal(error, null);
        assert.deepEqual(
          withoutTimes(row),
          withoutTimes(Object.fromEntries(shared)),
          name,
        );
      }
    }
  },
);

x86Test("a wrong top is explained by doubles, or by a tie", async (box) => {
  const code = Deno.readTextFileSync(CONTESTANT);
  const files = {
    "d/a.in":
      "3\n1.000000000 9999999.000000001\n0.000000000 9999999.000000002\n0.000000000 0.000000000\n",
    "d/b.in": legal("3\n1 1\n0 1\n0 0\n"),
    "c/doubles.cpp": code.replace(
      "read_y[i] > read_y[top]",
      "double(read_y[i]) > double(read_y[top])",
    ),
    "c/last.cpp": code.replace("read_y[i] > read", "read_y[i] >= read"),
  };
  const [doubles, last] = (await scoreClass(box, files)).programs;
  assert.match(
    doubles.failure,
    /^starts at vertex 1, but the top is 2.*equal as doubles/,
  );
  assert.match(last.failure, /^starts at vertex 2, but the top is 1.*tie/);
});

unixTest(
  "a warning that means a bug is shown if points were lost",
  async (box) => {
    const slip = 'long double x; sscanf("1", "%lf", &x);';
    const files = { "c/a.cpp": source("", slip), "c/b.cpp": right(slip) };
    const { out } = await testClass(box, files);
    assert.match(
      out,
      /^ {2}The compiler warned: c\/a\.cpp:3:\d+: warning: format/m,
    );
    assert.doesNotMatch(out, /b\.cpp:/);
  },
);

unixTest(
  "illegal data is told once, and blamed only where it is the cause",
  async (box) => {
    const crlf = Object.entries(POINTS).map((
      [name, text],
    ) => [name, text.replaceAll("\n", "\r\n")]);
    const files = {
      ...Object.fromEntries(crlf),
      "c/a.c": source("", CRASH),
      "c/b.c": right(
        "getchar(); if (getchar() != 10) return 1; rewind(stdin);",
      ),
    };
    const { programs: [crash, strict], remarks } = await scoreClass(
      box,
      files,
      "--summary s.csv",
    );
    assert.match(
      box.read("s.csv"),
      /^a,0,.*failed on a\.in, which is not legal/m,
    );
    assert.match(remarks.join("\n"), /^a\.in is not legal .* 1 more point\.$/);
    assert.deepEqual([crash.advice, crash.reservations], [[], []]);
    assert.ok(crash.cases[0].illegal);
    assert.match(strict.advice.join(), /^It passes the same polygon as legal/);
  },
);

linuxTest(
  "a small stack is told once, and in the sheet's rows",
  async (box) => {
    const deep = right(
      "f(50000);",
      "void f(int n) { volatile char a[999]; a[0] = 1; if (n) f(n - 1); a[1] = 1; }",
    );
    const files = { "c/a.cpp": deep, "c/b.cpp": deep };
    const ample = await scoreClass(box, files);
    assert.deepEqual([scoresOf(ample), ample.remarks], [[100, 100], []]);

    const tinsel = [Deno.execPath(), "run", "-A", `${ROOT}/main.ts`];
    const line = [...tinsel, "test", "c", "--data", "d", ...AMPLE_TIME];
    line.push("--summary", "s.csv", ...IF_NO_BWRAP);
    const { stdout } = await new Deno.Command("sh", {
      args: ["-c", 'ulimit -s 8192; exec "$@"', "sh", ...line],
      cwd: box.root,
    }).output();
    const said = new TextDecoder().decode(stdout).match(/stack was 8 MB/g);
    assert.equal(said?.length, 1);
    assert.equal(
      box.read("s.csv").match(/^\w,0,RE.*stack was 8 MB/gm)?.length,
      2,
    );
  },
);

unixTest("a compiler without bits/stdc++.h gives no score", async (box) => {
  const files = {
    // With -nostdinc, the compiler itself says that it lacks the header.
    cxx:
      'case "$*" in *c/[ab].cpp* | *_bits.cpp*) set -- -nostdinc "$@";; esac; exec c++ "$@"',
    "c/a.cpp": "#include <bits/stdc++.h>\n" + right(),
    "c/b.cpp": "#include <bits/stdc++.h>\n" + right(),
    "c/own.cpp": '#include "mine.h"\n' + right(),
    "c/typo.cpp": "#include <bits/stdc++.hpp>\n" + right(),
  };
  const summary = await scoreClass(box, files, "", { CXX: "sh cxx" });
  assert.deepEqual(scoresOf(summary), [null, null, 0, 0]);
  assert.match(summary.remarks.join("\n"), /^Only GCC has bits.*$/);
});

unixTest("a stray space in that header's name is a 0", async (box) => {
  const files = { "c/a.cpp": "#include < bits/stdc++.h>\n" + right() };
  const [{ score, error }] = (await scoreClass(box, files)).programs;
  assert.equal(score, 0);
  assert.match(error, /^c\/a\.cpp:1:\d+: fatal error: /);
});

unixTest(
  "a compiler's own failure costs one row, and gives no 0",
  async (box) => {
    const faults = {
      "kill -9 $$": /^the compiler did not finish: killed/,
      "echo ld: final link failed: No space left on device >&2; exit 1":
        /^there is no room for temporary files$/,
      "echo ld: write failed: Disc quota exceeded >&2; exit 1":
        /^there is no room for temporary files$/,
    };
    for (const [fault, error] of Object.entries(faults)) {
      const cxx = `case "$*" in *c/a.c*) ${fault};; esac; exec c++ "$@"`;
      const files = { cxx, "c/a.c": right(), "c/b.c": right() };
      const summary = await scoreClass(box, files, "", { CXX: "sh cxx" });
      assert.deepEqual(scoresOf(summary), [null, 100]);
      assert.match(summary.programs[0].error, error);
    }
  },
);

unixTest("a compiler that breaks midway gives nobody a 0", async (box) => {
  const cxx = `case "$*" in *c/a.c*) touch ${box.root}/broken;; esac
    [ -e ${box.root}/broken ] || exec c++ "$@"
    echo "fatal error: cannot execute cc1" >&2; exit 1`;
  const files = { cxx, "c/a.c": right() };
  const { code, out } = await testClass(box, files, "--no-sandbox", {
    CXX: "sh cxx",
  });
  assert.equal(code, 2);
  assert.match(out, /^a +- .*\n {2}not even an empty program builds: .*cc1/m);
});

linuxTest("a real-time signal is RE, alone and in a class", async (box) => {
  const files = {
    "c/a.cpp": "#include <signal.h>\n" + source("", "raise(SIGRTMIN);"),
    "c/b.c": right(),
  };
  const summary = await scoreClass(box, files);
  assert.deepEqual(scoresOf(summary), [0, 100]);
  assert.match(summary.programs[0].failure, /^killed by signal 3\d/);
  const { code, out } = await timedTest(box, ["c/a.cpp", "--data", "d"]);
  assert.equal(code, 1);
  assert.match(out, /^RE lost 100 points/m);
});

unixTest("a hint offers only what the named judge reads", async (box) => {
  const files = {
    "c/a.cpp": right('freopen("a.in", "r", stdin);'),
    "c/b.cpp": right(FILES.replace("tree.out", "b.out")),
    "c/c.cpp": right('if (!fopen("a.in", "r")) return 0;'),
  };
  const hints = async (line: string) => {
    const [a, b, c] = (await scoreClass(box, files, line)).programs;
    return [a.advice.join(), b.failure, c.advice.join()];
  };
  const [either, eitherPair, eitherInput] = await hints("");
  assert.match(either, /For the contest, write .* For Luogu, use no freopen/);
  assert.match(eitherPair, /use tree\.in and tree\.out, or stdin and stdout/);
  assert.match(eitherInput, /Use tree\.in and tree\.out, or stdin and stdout/);
  const [only, onlyPair, onlyInput] = await hints("--judge contest");
  assert.match(only, /For the contest, write [^L]*$/);
  assert.match(onlyInput, /Use tree\.in and tree\.out\./);
  assert.match(onlyPair, /use tree\.in and tree\.out$/);
});

linuxTest("a disk that fills during a run is told once", async (box) => {
  const fills = String.raw`system("ln -s /dev/full \"$PWD.room\"");`;
  const code = "#include <stdlib.h>\n" +
    source("", `${FILES} ${fills} return 0;`);
  box.write({ ...POINTS, "c/a.c": code, "c/b.c": code });
  const line =
    "test c --data d --judge contest --json --time-limit 600 --no-sandbox";
  const { programs, remarks } = JSON.parse(
    (await box.run(line, "", ["-A"])).out,
  );
  for (const { score, error } of programs) {
    assert.deepEqual([score, error], [
      null,
      "there is no room for temporary files",
    ]);
  }
  assert.match(remarks.join("\n"), /^The disk .* is full.*$/);
});

linuxTest(
  "a program that fills the disk leaves no file behind",
  async (box) => {
    const fills = String
      .raw`system("touch big; ln -s /dev/full \"$PWD.room\"");`;
    const finds =
      `if (system("find ${box.root}/tmp -name big | grep -q .") == 0) return 1;`;
    const files = {
      "c/a.c": source("", `${FILES} ${fills} return 0;`),
      "c/b.c": right(FILES + 'system("touch ../big");'),
      "c/c.c": right(FILES + finds),
    };
    for (const [name, code] of Object.entries(files)) {
      box.write({ [name]: `#include <stdlib.h>\n${code}` });
    }
    box.write({ ...POINTS, "tmp/.keep": "" });
    const line =
      "test c --data d --judge contest --json --time-limit 600 --no-sandbox";
    const { out } = await box.run(line, "", ["-A"], {
      TMPDIR: `${box.root}/tmp`,
    });
    assert.deepEqual(scoresOf(JSON.parse(out)), [null, 100, 100]);
  },
);

unixTest("the reservation on a file's place joins the others", async (box) => {
  const files = { "c/li/a.cpp": "#pragma GCC optimize(2)\n" + right() };
  const [{ reservations }] = (await scoreClass(box, files)).programs;
  assert.match(reservations[0], /^Its file is a\.cpp/);
  assert.match(reservations[1], /^It uses #pragma/);
});

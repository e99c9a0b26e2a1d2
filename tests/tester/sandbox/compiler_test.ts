// What a class's compiler can read.

import { bwrapTest } from "../../support/bwrap.ts";
import { POINTS, right, scoreClass, scoresOf } from "../../support/class.ts";
import { assert } from "../../support/deps.ts";
import { FLAGS } from "../../support/testing.ts";

const includes = (name: string) => `#include "${name}"\n`;

bwrapTest("it sees no classmate and no data, even under -I.", async (box) => {
  const files = {
    "d/jury.h": right(),
    "c/a/tree/tree.cpp": includes("../own.h"),
    "c/a/own.h": right(),
    "c/b/tree.cpp": includes("../a/own.h"),
    "c/c.cpp": includes("e.cpp"),
    "c/d.cpp": includes(`${box.root}/d/jury.h`),
    "c/e.cpp": right(),
  };
  for (const line of ["", "-I."]) {
    const summary = await scoreClass(box, files, line);
    assert.deepEqual(scoresOf(summary), [100, 0, 0, 0, 100]);
  }
  const trusted = await scoreClass(box, files, "--no-sandbox");
  assert.deepEqual(scoresOf(trusted), [100, 100, 100, 100, 100]);
});

bwrapTest(
  "it sees the paths that the user gives, and no others",
  async (box) => {
    const files = { "real/given.h": right(), "c/a.cpp": includes("given.h") };
    Deno.symlinkSync("real", `${box.root}/inc`);
    const ways: [string, object?][] = [
      ["-Iinc"],
      ["-isystem d/../real"],
      [`-Wp,-I,${box.root}/inc`],
      ["", { CPLUS_INCLUDE_PATH: `/nowhere:${box.root}/inc` }],
    ];
    for (const [line, env] of ways) {
      assert.deepEqual(scoresOf(await scoreClass(box, files, line, env)), [
        100,
      ]);
    }
    const unasked = { "c/a.cpp": includes("../real/given.h") };
    assert.deepEqual(scoresOf(await scoreClass(box, unasked)), [0]);
  },
);

bwrapTest(
  "the coach's links are followed, and a contestant's are not",
  async (box) => {
    box.write({ "far/tree.cpp": right(), "c/b/notes": "" });
    Deno.symlinkSync("../far", `${box.root}/c/a`);
    Deno.symlinkSync("../a/tree.cpp", `${box.root}/c/b/tree.cpp`);
    const summary = await scoreClass(box, {
      "c/c.cpp": includes("../far/tree.cpp"),
    }, "-I.");
    assert.deepEqual(scoresOf(summary), [100, null, 0]);
    assert.match(summary.programs[1].error, /through a link to a file outside/);
  },
);

bwrapTest(
  "a toolchain in the home folder shows nothing else of it",
  async (box) => {
    const home = `${box.root}/home`;
    box.write({
      "home/bin/cxx": `#!/bin/sh
      case $1 in -print-search-dirs) exec echo "install: ${home}/lib/gcc/t/9/";; esac
      exec c++ -isystem ${home}/t "$@"`,
      "home/t/its.h": "#include <unistd.h>",
      "home/lib/its.so": "",
      "home/jury.h": right(),
    });
    Deno.chmodSync(`${home}/bin/cxx`, 0o755);
    const sees = (path: string) =>
      includes("its.h") +
      right(`if (access("${home}/${path}", F_OK)) return 0;`);
    const files = {
      "c/a.cpp": sees("lib/its.so"),
      "c/b.cpp": sees("jury.h"),
      "c/c.cpp": includes(`${home}/jury.h`),
    };
    const summary = await scoreClass(box, files, "", {
      CXX: `${home}/bin/cxx`,
    });
    assert.deepEqual(scoresOf(summary), [100, 0, 0]);
  },
);

bwrapTest("the class and the data may be the current folder", async (box) => {
  box.write({
    "a.in": POINTS["d/a.in"],
    "a.c": right(),
    "b.c": includes("a.c"),
  });
  const { out } = await box.run(
    "test . --data . --json --time-limit 600",
    "",
    FLAGS,
  );
  assert.deepEqual(scoresOf(JSON.parse(out)), [100, 0]);
});

bwrapTest(
  "all of --data is hidden, not only the folders of inputs",
  async (box) => {
    box.write({
      "d/in/a.in": POINTS["d/a.in"],
      "d/jury.h": right(),
      "c/a.c": includes("d/jury.h"),
      "c/b.c": right(),
    });
    const line = "test c --data d -I. --json --time-limit 600";
    const { out } = await box.run(line, "", FLAGS);
    assert.deepEqual(scoresOf(JSON.parse(out)), [0, 100]);
  },
);

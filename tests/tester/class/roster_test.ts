// Who is in a class, and which file is each one's program.

import { listClass } from "../../../lib/tester/class/roster.ts";
import { right, scoreClass, scoresOf, testClass } from "../../support/class.ts";
import {
  cliTest,
  linuxTest,
  type Sandbox,
  unixTest,
} from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import {
  FILES,
  source,
  testOnce,
  timedTest,
  untimedOnly,
} from "../../support/testing.ts";
import { FOLDERS } from "./folders_table.ts";

/** The sources that solve this problem. */
const SOLVES =
  /^(?!.*\/(gen|spj|id)\.c).*(tree|\/(a|P9119|Project1|brute)\.cpp)/i;

/** Which column of the table holds under each option. */
const COLUMNS = { "": 0, "--judge luogu": 0, "--judge contest": 1 };

function writeAll(box: Sandbox, names: string[]) {
  box.write(Object.fromEntries(names.map((name) => [name, ""])));
}

function runShell(box: Sandbox, script: string) {
  new Deno.Command("sh", { args: ["-c", script], cwd: box.root }).outputSync();
}

function list(folder: string, paths = {}) {
  return listClass(folder, { ...paths, commandFor: (path) => `test ${path}` });
}

unixTest("each folder in the table has its score", async (box) => {
  for (const [judge, column] of Object.entries(COLUMNS)) {
    const code = right(judge.endsWith("luogu") ? "" : FILES);
    for (const [i, [holds]] of FOLDERS.entries()) {
      for (const file of holds.split(" ").map((name) => `c/${i}/${name}`)) {
        box.write({ [file]: SOLVES.test(file) ? code : "int main() {}" });
      }
    }
    const { programs } = await scoreClass(box, {}, judge);
    for (const [i, [holds, ...outcomes]] of FOLDERS.entries()) {
      const { score, error, reservations } = programs[i];
      const remarks = untimedOnly(reservations);
      const found = `${score ?? "-"}${remarks.length > 0 ? "!" : ""}`;
      const onC = judge.endsWith("luogu") ? "" : "!";
      assert.equal(
        found,
        outcomes[column].replace("C", onC),
        `${holds} ${judge}`,
      );
      const said = `${error} ${remarks}`;
      assert.ok(said.includes(outcomes[2]), `${holds} ${judge}: ${said}`);
    }
  }
});

cliTest(
  "of two files in place that differ, the row says which",
  async (box) => {
    box.write({ "li/tree/tree.cpp": "new", "li/tree.cpp": "old" });
    box.write({ "wu/tree.c": "", "wu/tree.cpp": "" });
    box.write({ "li/tree/tree.c": "new" });
    const [li, wu] = (await list(box.root)).contestants;
    assert.deepEqual(li.submission, {
      kind: "source",
      file: `${box.root}/li/tree/tree.cpp`,
      reservations: [
        "tree/tree.cpp was tested, and not tree.cpp, which differs from it.",
      ],
    });
    assert.deepEqual(wu.submission, {
      kind: "source",
      file: `${box.root}/wu/tree.cpp`,
    });
  },
);

unixTest("a skipped problem counts in the median", async (box) => {
  const files = { "c/a.c": right(), "c/b/paint/paint.cpp": "", "c/c.py": "" };
  const { out } = await testClass(box, files);
  assert.match(
    out,
    /^b +0 +no usable path\n[^]* 1 not tested\. Median: 50\.\n/m,
  );
});

unixTest("one contestant's folder is no class", async (box) => {
  const files = {
    "c/tree/tree.cpp": right(),
    "c/tree/old.c": right(),
    "c/tree.c": right(),
    "c/paint/paint.c": "int main() {}",
    "c/gen.c": "?",
  };
  const { code, out, err } = await testClass(box, files, "--judge contest");
  assert.deepEqual([code, out], [2, ""]);
  assert.match(err, /\n {2}tinsel test c\/tree\/tree\.cpp .*--judge contest/);
});

unixTest(
  "what is not there is not found, whatever the options",
  async (box) => {
    for (const options of [[], ["--summary", "s.csv"], ["--save", "s"]]) {
      const { code, err } = await timedTest(box, ["subs", ...options]);
      assert.equal(code, 2);
      assert.match(err, /subs: not found\n$/);
    }
  },
);

linuxTest("a folder that Deno hides gets Deno's refusal", async (box) => {
  box.write({ "subs/a.c": right() });
  // Deno guards this path as it guards a network path on Windows.
  const { code, err } = await timedTest(box, ["/proc/self/cwd/subs"]);
  assert.equal(code, 2);
  assert.match(err, /cannot read .*subs: Deno needs --allow-all \(-A\)/);

  // A program there needs no look, and runs.
  box.write({ mine: "#!/bin/sh\necho 1 2 3\n" });
  Deno.chmodSync(`${box.root}/mine`, 0o755);
  const program = await testOnce(box, [`/proc/self/root${box.root}/mine`]);
  assert.equal(program.code, 0);
});

cliTest(
  "a folder that is only for the data or the summary is left out",
  async (box) => {
    writeAll(box, ["li/tree.cpp", "data/tree/1.in", "data/tree/checker.cpp"]);
    writeAll(box, ["results/s.csv", "wu/notes.txt"]);
    const names = async (data: string, summary: string) => {
      const paths = { data: box.root + data, summary: box.root + summary };
      return (await list(box.root, paths)).contestants.map(({ name }) => name);
    };
    assert.deepEqual(await names("/data/tree", "/results/new/s.csv"), [
      "li",
      "wu",
    ]);
    assert.deepEqual(await names("/data", "/li/s.csv"), [
      "li",
      "results",
      "wu",
    ]);
  },
);

cliTest("everyone has a name of their own, in natural order", async (box) => {
  writeAll(box, [
    ...["s10.cpp", "s2/tree.cpp", "S3.c", "li.cpp", "li.c", "li/tree.cpp"],
    ...[
      "wu.py",
      "xu.zip",
      "v1.2/tree.cpp",
      "list.xlsx",
      ".DS_Store",
      "data/1.in",
    ],
  ]);
  const { contestants, skipped } = await list(box.root, {
    data: `${box.root}/data/`,
  });
  assert.deepEqual(
    contestants.map(({ name }) => name),
    ["li.c", "li.cpp", "li/", "s2", "S3", "s10", "v1.2", "wu", "xu"],
  );
  assert.deepEqual(skipped.map(({ name }) => name), ["data/", "list.xlsx"]);
});

linuxTest(
  "names that are not UTF-8 look alike, and each keeps a row",
  async (box) => {
    const script = String
      .raw`touch "$(printf '\325').cpp" "$(printf '\326').cpp"`;
    runShell(box, script);
    const { contestants } = await list(box.root);
    assert.equal(contestants.length, 2);
  },
);

unixTest("a source is the program if it prints a path", async (box) => {
  const answers = (text: string) => source("", `return puts("${text}") < 0;`);
  const files = {
    "c/broken/P9119.c": right(),
    "c/broken/gen.c": "?",
    "c/macro/macro/macro.c": right(
      "\n#ifdef ONLINE_JUDGE\nreturn 0;\n#endif\n" + FILES,
    ),
    "c/other/paint/paint.c": answers("1 1 1"),
    "c/stray/a/a.c": right('freopen("a.out", "w", stdout);'),
    "c/wrong/a/a.c": answers("1 2 3"),
    "c/zip/zip/li.c": right(),
    "c/zip/zip/wu.c": right(),
  };
  const summary = await scoreClass(box, files);
  assert.deepEqual(scoresOf(summary), [100, 100, 0, 0, 50, null]);
  const [, , other, stray, , zip] = summary.programs;
  assert.match(other.error, /^no tree\.cpp, .*paint\.c prints no path for the/);
  assert.equal(stray.file, "c/stray/a/a.c");
  assert.match(
    zip.error,
    /zip\/li\.c, zip\/wu\.c;.*\ntinsel test c\/zip\/zip --data/,
  );
});

cliTest("no more than 12 sources are tried in a folder", async (box) => {
  const sources = (count: number) =>
    Array.from({ length: count }, (_, i) => `${count}/${i}.cpp`);
  writeAll(box, [...sources(12), ...sources(13)]);
  const { contestants } = await list(box.root);
  const kinds = contestants.map(({ submission }) => submission.kind);
  assert.deepEqual(kinds, ["unnamed", "untestable"]);
});

unixTest("an archive that was unpacked is left out", async (box) => {
  writeAll(box, ["c/li.zip", "c/li/notes.txt", "c/wu.tar.gz", "c/wu.py"]);
  writeAll(box, ["c/xu.py.zip", "c/xu.py", "c/yu.zip", "c/yu.txt"]);
  const { out } = await testClass(box, {});
  assert.deepEqual(out.match(/^\S+(?= +-)/gm), ["li", "wu", "xu", "yu"]);
  assert.match(
    out,
    /^Left out, as an archive .*li\.zip,\swu\.tar\.gz,\sxu\.py\.zip$/m,
  );
});

unixTest("the jury's tree/tree.cpp does not hide a class", async (box) => {
  const classes: [string, string, number | null][] = [
    ["li/tree/tree.c", right(), 100],
    ["li/li.c", right(), 100],
    ["li.c", right(), 100],
    // Their names show what they are for, although they print no path.
    ["li/Tree.c", "?", 0],
    ["li/tree.py", "", null],
  ];
  for (const [file, code, score] of classes) {
    const files = { "c/tree/tree.c": right(), [`c/${file}`]: code };
    assert.deepEqual(
      scoresOf(await scoreClass(box, files)),
      [score, 100],
      file,
    );
    Deno.removeSync(`${box.root}/c`, { recursive: true });
  }
});

unixTest("what was not tried does not show one contestant", async (box) => {
  box.write({ "c/tree/tree.c": right() });
  for (let i = 0; i < 13; i++) box.write({ [`c/li/${i}.c`]: "" });
  assert.deepEqual(scoresOf(await scoreClass(box, {})), [null, 100]);
});

unixTest("a loose tree.c is a class of one", async (box) => {
  const summary = await scoreClass(box, { "c/tree.c": right() });
  assert.deepEqual(scoresOf(summary), [100]);
});

linuxTest("a folder that cannot be read costs only its row", async (box) => {
  box.write({ "c/tree/tree.c": right() });
  // Deno cannot open a name that is not UTF-8.
  runShell(box, String.raw`mkdir "c/$(printf '\325')"`);
  assert.deepEqual(scoresOf(await scoreClass(box, {})), [100, null]);
});

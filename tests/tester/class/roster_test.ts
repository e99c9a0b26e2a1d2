// Who is in a class, and which file is each one's program.

import { listClass } from "../../../lib/tester/class/roster.ts";
import { right, scoreClass, testClass } from "../../support/class.ts";
import {
  cliTest,
  linuxTest,
  type Sandbox,
  unixTest,
} from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { FILES, timedTest, untimedOnly } from "../../support/testing.ts";
import { FOLDERS } from "./folders_table.ts";

/** The sources that solve this problem. */
const SOLVES = /tree|\/a\.cpp/i;

function writeAll(box: Sandbox, names: string[]) {
  box.write(Object.fromEntries(names.map((name) => [name, ""])));
}

function list(folder: string, paths = {}) {
  return listClass(folder, { ...paths, commandFor: (path) => `test ${path}` });
}

unixTest("each folder in the table has its score", async (box) => {
  for (const [i, [holds]] of FOLDERS.entries()) {
    for (const file of holds.split(" ").map((name) => `c/${i}/${name}`)) {
      box.write({ [file]: SOLVES.test(file) ? right(FILES) : "int main() {}" });
    }
  }
  for (const [column, judge] of ["", "--judge contest"].entries()) {
    const { programs } = await scoreClass(box, {}, judge);
    for (const [i, [holds, ...outcomes]] of FOLDERS.entries()) {
      const { score, error, reservations } = programs[i];
      const remarks = untimedOnly(reservations);
      const found = `${score ?? "-"}${remarks.length > 0 ? "!" : ""}`;
      assert.equal(found, outcomes[column], `${holds} ${judge}`);
      const said = `${error} ${remarks}`;
      assert.ok(said.includes(outcomes[2]), `${holds} ${judge}: ${said}`);
    }
  }
});

cliTest(
  "of two files in place that differ, the row says which",
  async (box) => {
    box.write({ "li/tree/tree.cpp": "new", "li/tree.cpp": "old" });
    const [{ file, reservation }] = (await list(box.root)).contestants;
    assert.equal(file, `${box.root}/li/tree/tree.cpp`);
    assert.match(
      reservation!,
      /^tree\/tree\.cpp was tested, and not tree\.cpp/,
    );
  },
);

unixTest("a skipped problem counts in the median", async (box) => {
  const files = { "c/a.c": right(), "c/b/paint/paint.cpp": "", "c/c.py": "" };
  const { out } = await testClass(box, files);
  assert.match(out, /^b +0 +no tree\.cpp\n[^]* 1 not tested\. Median: 50\.\n/m);
});

unixTest("one contestant's folder is no class", async (box) => {
  const files = { "c/tree/tree.cpp": "", "c/paint/paint.cpp": "" };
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

cliTest(
  "a folder that is only for the data or the summary is nobody",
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
  assert.deepEqual(skipped, ["list.xlsx"]);
});

linuxTest(
  "names that are not UTF-8 look alike, and each keeps a row",
  async (box) => {
    const script = String
      .raw`touch "$(printf '\325').cpp" "$(printf '\326').cpp"`;
    new Deno.Command("sh", { args: ["-c", script], cwd: box.root })
      .outputSync();
    const { contestants } = await list(box.root);
    assert.equal(contestants.length, 2);
  },
);

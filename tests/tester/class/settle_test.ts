// What a row says of the sources that were tried.

import { right, scoreClass, scoresOf, testClass } from "../../support/class.ts";
import { unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { source, timedTest, untimedOnly } from "../../support/testing.ts";

const SILENT = "int main() {}";
const WRONG_FILE = right('freopen("P9119.in", "r", stdin);');

unixTest("a source that is scored hides none of the others", async (box) => {
  const files = {
    "c/li/tree/bf.c": source(""),
    "c/li/tree/main.c": "#error typo",
    "c/wu/tree/bf.c": source(""),
    "c/wu/tree/main.c": WRONG_FILE,
  };
  const summary = await scoreClass(box, files, "--summary s.csv");
  assert.deepEqual(scoresOf(summary), [50, 50]);
  const [li, wu] = summary.programs.map(({ reservations }: never) =>
    untimedOnly(reservations).join("\n")
  );
  assert.match(
    li,
    /^Its file is tree\/bf\.c, .*\ntree\/main\.c does not compile: .*typo$/,
  );
  assert.match(
    wu,
    /\ntree\/main\.c prints no path for the sample, or more than a path$/,
  );
  assert.match(box.read("s.csv"), /^li,50,.*tree\/main\.c does not compile/m);
});

unixTest("a path beside a debug line is not called no path", async (box) => {
  const files = {
    "c/li/sol.c": right('puts("dp done");'),
    "c/li/jury.c": right(),
    "c/wu/sol.c": right('puts("dp done");'),
    "c/wu/gen.c": SILENT,
  };
  const { out } = await testClass(box, files);
  const [li, wu] = out.replace(/\s+/g, " ").split(" wu ");
  assert.match(li, / li 100 .* sol\.c prints no path .*, or more than a path/);
  assert.match(
    wu,
    /^0 no usable path .* print no path .*, or more than a path/,
  );
});

unixTest("a long list is shortened, and keeps its errors", async (box) => {
  box.write({ "c/li/P9119.c": right() });
  for (const name of "abcde") box.write({ [`c/li/${name}.c`]: SILENT });
  for (const name of "vwxyz") {
    box.write({ [`c/li/old/${name}.c`]: `#error ${name.repeat(500)}` });
  }
  const notes = (await testClass(box, {})).out.replace(/\s+/g, " ");
  assert.deepEqual(
    notes.match(/\S+(?= does not compile: )/g),
    [..."vwxyz"].map((name) => `old/${name}.c`),
  );
  assert.match(notes, / a\.c, b\.c, c\.c and 2 more print no path /);
});

unixTest("if no source prints a path, the row tells of each", async (box) => {
  const files = {
    "c/li/T1/main.c": SILENT,
    "c/li/T2/main.c": SILENT,
    "c/li/T3/main.c": "#error typo",
    "c/wu/tree/build/id.c": SILENT,
    "c/wu/tree/main.c": WRONG_FILE,
  };
  const [li, wu] = (await scoreClass(box, files)).programs;
  assert.deepEqual([li.score, wu.score], [0, null]);
  assert.match(
    li.error,
    /; T3\/main\.c does not compile: .*typo; T1\/main\.c, T2\/main\.c print no path for the sample, or more than a path$/,
  );
  assert.match(wu.error, /; tree\/main\.c, tree\/build\/id\.c print no [^;]*$/);
  for (const { advice } of [li, wu]) {
    assert.match(advice.join(), /test this problem's source by itself/);
  }

  const { out } = await testClass(box, {}, "--judge contest");
  assert.match(out, /^name +score +verdicts .*\nli +0 +no tree\.cpp\n/);
});

unixTest("the only source that was tried gets its command", async (box) => {
  const files = { "c/li/P9119/P9119.c": WRONG_FILE };
  const [{ error, advice }] = (await scoreClass(box, files)).programs;
  assert.deepEqual(advice, []);
  const args = error.split("; to see why:\ntinsel test ")[1].split(" ");
  assert.match((await timedTest(box, args)).out, /It calls freopen\("P9119/);
});

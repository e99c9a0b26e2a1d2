// A class's summary is a grade sheet, which its coach may have edited.

import { right, testClass } from "../../support/class.ts";
import { ROOT, unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { bytes } from "../../support/oracles.ts";
import { source } from "../../support/testing.ts";

const ONE = { "c/a.c": right() };

unixTest("the CSV has each row with its note, as text", async (box) => {
  const files = {
    "c/=a.c": source(""),
    "c/b.py": "",
    "c/张,三.c": "#error no",
  };
  await testClass(box, files, "--summary out/s.csv");
  const saved = Deno.readFileSync(`${box.root}/out/s.csv`);
  assert.deepEqual(saved.subarray(0, 3), bytes("\ufeff"));
  const [header, half, python, broken] = box.read("out/s.csv").split("\n");
  assert.equal(header.replace("\ufeff", ""), "name,score,a.in,b.in,note");
  assert.match(
    half,
    /^'=a,50,AC,WA,"?WA lost 50 points: it starts at a vertex below/,
  );
  assert.match(python, /^b,,,,"?b\.py is neither C nor C\+\+/);
  assert.match(broken, /^"张,三",0,CE,CE,".*error: .*no/);

  const { out } = await testClass(box, files, "--json --summary s.json");
  assert.equal(box.read("s.json"), out);
});

unixTest(
  "an earlier sheet is moved aside, whatever its rows hold",
  async (box) => {
    const released = (name: string) =>
      Deno.readTextFileSync(`${ROOT}/tests/support/${name}`);
    const earlier = {
      "s.1.csv": released("class_without_notes.csv"),
      "s.2.csv":
        'name;score;a.in;b.in;note\r\nLi Lei;"72,5";AC;;"ill, see me"\r\n',
      "s.3.csv": '"name","score","tree1","tree2"\nother,100,AC,AC\n',
      "s.1.json": released("class_without_remarks.json"),
    };
    for (const [aside, text] of Object.entries(earlier)) {
      const name = aside.replace(/\.\d/, "");
      box.write({ [name]: text });
      const { code, err } = await testClass(box, ONE, `--summary ${name}`);
      assert.equal(code, 0);
      assert.ok(err.includes(`moved the earlier one to ${aside}`), err);
      assert.notEqual(box.read(name), text);
    }
    for (const [aside, text] of Object.entries(earlier)) {
      assert.equal(box.read(aside), text);
    }
  },
);

unixTest("the same sheet again is not copied", async (box) => {
  const files = { "c/a/paint/paint.cpp": "" };
  for (let run = 0; run < 2; run++) {
    assert.equal((await testClass(box, files, "--summary out/s.csv")).err, "");
  }
  assert.deepEqual(box.list("out"), ["s.csv"]);
});

unixTest("a file without our header or fields is refused", async (box) => {
  const foreign = {
    "list.csv": "name,score\nli,\n",
    "roster.csv": "name,score,class\nli,,3\n",
    "more.csv": "name,score,a.in,b.in,note,comment\nli,0,WA,WA,,ill\n",
    "other.json": '{"programs": []}',
  };
  box.write(foreign);
  for (const [name, text] of Object.entries(foreign)) {
    const { code, out, err } = await testClass(box, ONE, `--summary ${name}`);
    assert.deepEqual([code, out, box.read(name)], [2, "", text]);
    assert.match(err, /will not overwrite/);
  }
});

unixTest("a run that scores nobody writes nothing", async (box) => {
  const sheet = "name,score,a.in,b.in\nli,100,AC,AC\n";
  box.write({ "out/s.csv": sheet });
  for (const name of ["s.csv", "new.csv"]) {
    const line = `--summary out/${name}`;
    const { err } = await testClass(box, { "c/a.py": "" }, line);
    assert.match(err, /nobody was scored, so .* was not written/);
  }
  assert.deepEqual([box.list("out"), box.read("out/s.csv")], [
    ["s.csv"],
    sheet,
  ]);
});

unixTest(
  "Ctrl-C keeps the rows so far, and an earlier summary",
  async (box) => {
    const files = { "c/a.c": right(), "c/c.c": right() };
    await testClass(box, files, "--summary old.csv");
    const old = box.read("old.csv");
    const interrupts = "#include <signal.h>\n#include <unistd.h>\n" +
      "int main() { kill(getppid(), SIGINT); for (;;) pause(); }";
    box.write({ "c/b.cpp": interrupts });

    const table = await testClass(box, {}, "--summary old.csv");
    assert.deepEqual([table.code, box.read("old.csv")], [130, old]);
    assert.deepEqual(table.out.match(/^[abc] +\S+/gm)!.length, 1);
    assert.match(table.out, /1 scored 100, 0 scored less, 2 not tested/);

    const json = await testClass(box, {}, "--json --summary new.json");
    const { programs } = JSON.parse(json.out);
    assert.deepEqual(programs.map(({ score }: never) => score), [
      100,
      null,
      null,
    ]);
    assert.deepEqual([json.code, box.read("new.json")], [130, json.out]);
  },
);

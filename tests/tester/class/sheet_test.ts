// A class's summary is a grade sheet, which its coach may have edited.

import { POINTS, right, testClass } from "../../support/class.ts";
import { ROOT, unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { bytes } from "../../support/oracles.ts";
import { FLAGS, source } from "../../support/testing.ts";

const ONE = { "c/a.c": right() };

unixTest("the CSV has each row with its note, as text", async (box) => {
  const files = {
    "c/=a.c": source(""),
    "c/b.py": "",
    "c/c/paint/paint.c": "int main() {}",
    "c/张,三.c": `#error no${"o".repeat(40_000)}`,
  };
  await testClass(box, files, "--summary out/s.csv");
  const saved = Deno.readFileSync(`${box.root}/out/s.csv`);
  assert.deepEqual(saved.subarray(0, 3), bytes("\ufeff"));
  const [header, half, python, skipped, broken] = box.read("out/s.csv").split(
    "\n",
  );
  assert.equal(header.replace("\ufeff", ""), "name,score,a.in,b.in,note");
  assert.match(
    half,
    /^'=a,50,AC,WA,"?WA lost 50 points: it starts at a vertex below/,
  );
  assert.match(python, /^b,,,,"?b\.py is neither C nor C\+\+/);
  assert.match(skipped, /^c,0,,,"?no tree\.cpp/);
  assert.match(broken, /^"张,三",0,CE,CE,".*error: .*no{9,400}…"$/);

  const { out } = await testClass(box, files, "--json --summary s.json");
  assert.equal(box.read("s.json"), out);
});

unixTest(
  "an earlier sheet is moved aside, whatever it holds",
  async (box) => {
    const released = (name: string) =>
      Deno.readTextFileSync(`${ROOT}/tests/support/${name}`);
    const earlier = {
      "s.1.csv": released("class_without_notes.csv"),
      "s.2.csv":
        'name;score;a.in;b.in;note\r\nLi Lei;"72,5";AC;;"ill, see me"\r\n',
      "s.3.csv": '"name","score","tree1","tree2"\nother,100,AC,AC\n',
      "s.4.csv": "name,score,p.txt,note\nli,0,,no tree.cpp\n",
      "s.5.csv": "name,score,p,note\nli,100,AC,\n",
      "s.6.csv": "name\tscore\ta.in\tcomment\nli\t0\tWA\till\n",
      "s.1.json": released("class_without_remarks.json"),
      "s.2.json": '{"programs": []}',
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

unixTest("a sheet that differs only in times is not copied", async (box) => {
  for (const name of ["s.csv", "s.csv", "s.json", "s.json"]) {
    assert.equal((await testClass(box, ONE, `--summary out/${name}`)).err, "");
  }
  assert.deepEqual(box.list("out"), ["s.csv", "s.json"]);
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

    const table = await testClass(box, {}, "--summary old.csv --no-sandbox");
    assert.deepEqual([table.code, box.read("old.csv")], [130, old]);
    assert.deepEqual(table.out.match(/^[abc] +\S+/gm)!.length, 1);
    assert.match(table.out, /1 scored 100, 0 scored less, 2 not tested/);

    const json = await testClass(
      box,
      {},
      "--json --summary new.json --no-sandbox",
    );
    const { programs } = JSON.parse(json.out);
    assert.deepEqual(programs.map(({ score }: never) => score), [
      100,
      null,
      null,
    ]);
    assert.deepEqual([json.code, box.read("new.json")], [130, json.out]);
  },
);

const EARLIER = "name,score,a.in,b.in\nli,100,AC,AC\n";

unixTest(
  "a sheet that is locked during the run is saved beside it",
  async (box) => {
    const locks = `chmod("${box.root}/out/s.csv", 0444);`;
    const files = { "c/a.c": "#include <sys/stat.h>\n" + right(locks) };
    box.write({ "out/s.csv": EARLIER, "out/s.new.csv": "taken" });
    const { code, err } = await testClass(
      box,
      files,
      "--summary out/s.csv --no-sandbox",
    );
    assert.equal(code, 2);
    assert.match(
      err,
      /read-only; the new summary is in out\/s\.new\.1\.csv\n$/,
    );
    assert.deepEqual([box.read("out/s.csv"), box.read("out/s.new.csv")], [
      EARLIER,
      "taken",
    ]);
    assert.match(box.read("out/s.new.1.csv"), /^a,100,AC,AC/m);
  },
);

unixTest(
  "a sheet whose folder is gone is saved in a temporary one",
  async (box) => {
    const files = { "c/a.c": right(`remove("${box.root}/out");`) };
    box.write({ ...POINTS, ...files, "tmp/.keep": "" });
    const line =
      "test c --data d --time-limit 600 --summary out/s.csv --no-sandbox";
    const { err } = await box.run(line, "", FLAGS, {
      TMPDIR: `${box.root}/tmp`,
    });
    const [, path] = /the new summary is in (.*)/.exec(err)!;
    assert.match(Deno.readTextFileSync(path), /^a,100,AC,AC/m);
  },
);

unixTest("a sheet that cannot be moved aside is refused first", async (box) => {
  // Even root cannot make a name that is longer than this one.
  const name = `${"s".repeat(251)}.csv`;
  box.write({ [name]: EARLIER });
  const { code, out, err } = await testClass(box, ONE, `--summary ${name}`);
  assert.deepEqual([code, out, box.read(name)], [2, "", EARLIER]);
  assert.match(err, /cannot write s+\.1\.csv: /);
});

unixTest("a linked sheet has its target moved aside", async (box) => {
  box.write({ "real/t.csv": EARLIER });
  Deno.symlinkSync("real/t.csv", `${box.root}/s.csv`);
  await testClass(box, ONE, "--summary s.csv");
  assert.equal(Deno.readLinkSync(`${box.root}/s.csv`), "real/t.csv");
  assert.equal(box.read("real/t.1.csv"), EARLIER);
  assert.match(box.read("real/t.csv"), /^a,100/m);
});

// `test DIR`, from the command line.

import { widest } from "../../../lib/text/table.ts";
import { type Sandbox, unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { SMALLEST, source, timedTest } from "../../support/testing.ts";

const FILES =
  'freopen("tree.in", "r", stdin); freopen("tree.out", "w", stdout);';

/** The first y is 1 in point a, whose answer is 1 2 3, and 0 in point b and the sample. */
const POINTS = { "d/a.in": SMALLEST, "d/b.in": "3\n0 0\n3 0\n1 1\n" };

function right(opening = ""): string {
  return source(
    "double y;",
    `${opening} if (scanf("%*d %*f %lf", &y) != 1) return 0;
    if (y == 0) return puts("3 1 2") < 0;`,
  );
}

function testClass(box: Sandbox, files: object, line = "", env = {}) {
  box.write({ ...POINTS, ...files });
  return timedTest(box, ["c", "--data", "d", ...line.match(/\S+/g) ?? []], env);
}

const MIXED = {
  "c/half.c": source(""),
  "c/张三/tree/tree.cpp": right(FILES),
  "c/张三/paint/paint.cpp": "not a program",
  "c/li/Tree.cpp": right(),
  "c/=typo.cpp": "int main() { return x; }",
  "c/crash.cpp": source("", "*(volatile int *) 0 = 1;"),
  "c/flood.c": source("", 'for (;;) puts("1");'),
  "c/local.cpp": right('freopen("a.in", "r", stdin);'),
  "c/wu.py": "print(1, 2, 3)",
  "c/notes.txt": "",
};

unixTest("a class gets a row each, within 80 columns", async (box) => {
  const long = { [`c/${"欧阳".repeat(12)}.c`]: right() };
  const { code, out } = await testClass(box, { ...MIXED, ...long });
  assert.equal(code, 1);
  const rows = [
    /^=typo +0 +does not build\n {2}c\/=typo\.cpp:1:\d+: error: /,
    /^crash +0 {2}RR +luogu +RE on a\.in\n {2}killed by SIG/,
    /^flood +0 {2}OO +luogu +OLE on a\.in\n/,
    /^half +50 {2}\.W +\d+ {2}luogu +WA on b\.in\n {2}starts at vertex 1/,
    /^li +100 {2}\.\. +\d+ {2}luogu\n {2}Its file is Tree\.cpp/,
    /^local +0 {2}WW .*\n {2}it printed nothing\n {2}It opens "a\.in"/,
    /^wu +- +not tested\n {2}wu\.py is neither/,
    /^张三 +100 {2}\.\. +\d+ {2}contest\n/,
    /^Left out, .*: notes\.txt\n/,
    /^9 contestants: 3 scored 100, 5 scored less, 1 not tested\. Median: 25\.\n/,
    /^ {2}tinsel test c\/=typo\.cpp --data d --time-limit 600\n$/,
  ];
  const places = rows.map((row) => out.search(new RegExp(row, "m")));
  assert.ok(!places.includes(-1), `${rows[places.indexOf(-1)]}\n${out}`);
  assert.deepEqual(places, places.toSorted((a, b) => a - b));
  assert.ok(widest(out.split("\n")) <= 80, out);
});

unixTest(
  "each has the score of a single test, under either judge",
  async (box) => {
    const files = {
      "c/files.c": right(FILES),
      "c/forgot.c": right(`/* ${FILES} */`),
      "c/half.c": source(""),
      "c/macro.c": right("if (ONE != 1) return 1;"),
    };
    const runs = [["", "100,100,50,100"], ["--judge contest", "100,0,0,0"]];
    for (const [judge, scores] of runs) {
      const line = `--json -DONE=1 ${judge}`.trim();
      const { programs } = JSON.parse((await testClass(box, files, line)).out);
      assert.equal(programs.map(({ score }: never) => score).join(), scores);
      for (const inClass of programs) {
        const args = [
          inClass.file,
          "--data",
          "d",
          "--stress",
          "0",
          ...line.split(" "),
        ];
        const alone = JSON.parse((await timedTest(box, args)).out);
        for (const field of ["score", "channels", "buildNote", "warnings"]) {
          assert.deepEqual(inClass[field], alone[field], inClass.name + field);
        }
      }
    }
  },
);

unixTest("a program that hangs costs only its own row", async (box) => {
  const files = { "c/a.c": source("", "for (;;);"), "c/b.c": "?" };
  const { out } = await testClass(box, files, "--time-limit 0.1");
  assert.match(out, /^a +0 {2}TT .*TLE on a\.in\n[^]*^b +0 /m);
});

unixTest("nothing is compiled or run beside a program", async (box) => {
  const log = `${box.root}/log`;
  const mark = (sign: string) =>
    `{ FILE *f = fopen("${log}", "a"); fputs("${sign}", f); fclose(f); }`;
  const code = source("", `${mark("(")} ${mark(")")}`);
  const files = Object.fromEntries(
    [..."abcdefghij"].map((name) => [`c/${name}.c`, code]),
  );
  const cxx =
    `printf '<' >> ${log}; c++ "$@"; code=$?; printf '>' >> ${log}; exit $code`;
  await testClass(box, { ...files, cxx }, "", { CXX: "sh cxx" });
  const compiling = box.read("log").split(/(?:\(\))+/);
  assert.ok(compiling.length > 1);
  for (const stretch of compiling) {
    assert.match(stretch, /^[<>]*$/);
    assert.equal(stretch.split("<").length, stretch.split(">").length);
  }
});

unixTest(
  "the exit code is 0 only if all have 100, and 2 if none was tested",
  async (box) => {
    const python = await testClass(box, { "c/a.py": "" });
    assert.equal(python.code, 2);
    assert.equal((await testClass(box, { "c/b.c": right() })).code, 1);
    Deno.removeSync(`${box.root}/c/a.py`);
    assert.equal((await testClass(box, {})).code, 0);
  },
);

unixTest(
  "a fault of the machine or the call gives nobody a score",
  async (box) => {
    const faults: [string, object, RegExp][] = [
      ["", { CXX: "no-such-compiler" }, /cannot start no-such-compiler/],
      [
        "-fno-such-flag",
        {},
        /not even an empty program builds: .*-fno-such-flag/,
      ],
      ["--stress 5", {}, /--stress is for one program/],
      ["--seed 5", {}, /--seed is for one program/],
      ["--save s", {}, /--save is for one program/],
      ["--judge noi", {}, /--judge must be luogu or contest/],
      ["d", {}, /cannot start c: it is a folder\. .*--data/],
    ];
    for (const [line, env, message] of faults) {
      const { code, out, err } = await testClass(
        box,
        { "c/a.c": right() },
        line,
        env,
      );
      assert.deepEqual([code, out], [2, ""], line);
      assert.match(err, message);
    }
    const single = await timedTest(box, ["c/a.c", "--summary", "s.csv"]);
    assert.match(single.err, /--summary is for a folder/);
    assert.match((await timedTest(box, ["d"])).err, /d holds no source/);
  },
);

unixTest("a compiler that is killed gives no verdict", async (box) => {
  const cxx = 'case "$*" in *c/a.c*) kill -9 $$;; esac; exec c++ "$@"';
  const files = { cxx, "c/a.c": right(), "c/b.c": right() };
  const { out } = await testClass(box, files, "--json", { CXX: "sh cxx" });
  const [killed, other] = JSON.parse(out).programs;
  assert.deepEqual([killed.score, other.score], [null, 100]);
  assert.match(killed.error, /^the compiler did not finish/);
});

unixTest("a compiler that breaks midway gives nobody a 0", async (box) => {
  const cxx = `case "$*" in *c/a.c*) touch ${box.root}/full;; esac
    [ -e ${box.root}/full ] || exec c++ "$@"
    echo "fatal error: No space left on device" >&2; exit 1`;
  const files = { cxx, "c/a.c": right() };
  const { code, out, err } = await testClass(box, files, "", { CXX: "sh cxx" });
  assert.equal(code, 2);
  assert.doesNotMatch(out, /^a +0 /m);
  assert.match(err, /not even an empty program builds: .*No space left/);
});

unixTest(
  "a summary is saved, and replaces only an earlier one",
  async (box) => {
    const files = { "c/=a.c": source(""), "c/b.py": "", "c/张,三.c": "?" };
    const csv = 'name,score,a.in,b.in\n\'=a,50,AC,WA\nb,,,\n"张,三",0,CE,CE\n';
    for (let run = 0; run < 2; run++) {
      await testClass(box, files, "--summary out/s.csv");
      const saved = Deno.readFileSync(`${box.root}/out/s.csv`);
      assert.deepEqual(saved, new TextEncoder().encode(`\ufeff${csv}`));
      const { out } = await testClass(box, files, "--json --summary s.json");
      assert.equal(box.read("s.json"), out);
    }

    const edited = {
      "remark.csv": csv.replace("b,,,", "b,,absent,"),
      "mended.csv": csv.replace("50", "60"),
      "list.csv": "name,score\nli,\n",
      "note.json": box.read("s.json").replace('"file"', '"note":1,"file"'),
    };
    box.write(edited);
    for (const [name, text] of Object.entries(edited)) {
      const { code, err } = await testClass(box, {}, `--summary ${name}`);
      assert.deepEqual([code, box.read(name)], [2, text]);
      assert.match(err, /will not overwrite/);
    }
  },
);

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

unixTest("the marks of many points go on below", async (box) => {
  const more = Array.from({ length: 23 }, (_, i) => [`d/z${i}.in`, SMALLEST]);
  const { out } = await testClass(box, {
    "c/a.c": source(""),
    ...Object.fromEntries(more),
  });
  assert.match(out, /^a +96 {2}\.W\.{18} .*\n {13}\.{5}\n/m);
});

// `test DIR`, from the command line.

import { ClassTable } from "../../../lib/tester/class/table.ts";
import { widest } from "../../../lib/text/table.ts";
import { right, scoreClass, scoresOf, testClass } from "../../support/class.ts";
import { linuxTest, ROOT, unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { FILES, SMALLEST, source, timedTest } from "../../support/testing.ts";

const MIXED = {
  "c/half.c": source(""),
  "c/张三/tree/tree.cpp": right(FILES),
  "c/张三/paint/paint.cpp": "not a program",
  "c/li/Tree.cpp": right(),
  "c/=typo.cpp": "int main() { return x; }",
  "c/crash.cpp": source("", "*(volatile int *) 0 = 1;"),
  "c/flood.c": source("", 'for (int i = 0; i < 1e6; i++) puts("1");'),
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
    /^crash +0 {2}RR +luogu +RE on a\.in\n {2}RE lost 100 points: killed by SIG/,
    /^flood +0 {2}OO +luogu +OLE on a\.in\n/,
    /^half +50 {2}\.W +\d+ {2}luogu +WA on b\.in\n {2}WA lost 50 points: it starts at a vertex below/,
    /^li +100 {2}\.\. +\d+ {2}luogu\n {2}Its file is Tree\.cpp/,
    /^local +0 {2}WW .*\n {2}WA .*: it printed nothing\n {2}It calls freopen\("a\.in"/,
    /^wu +- +not tested\n {2}wu\.py is neither/,
    /^张三 +100 {2}\.\. +\d+ {2}contest\n/,
    /^Left out, .*: notes\.txt\n/,
    /^9 contestants: 3 scored 100, 5 scored less, 1 not tested\. Median: 25\.\n/,
    /^ {2}tinsel test c\/=typo\.cpp --data d --time-limit 600( --no-sandbox)?\n$/,
  ];
  const places = rows.map((row) => out.search(new RegExp(row, "m")));
  assert.ok(!places.includes(-1), `${rows[places.indexOf(-1)]}\n${out}`);
  assert.deepEqual(places, places.toSorted((a, b) => a - b));
  assert.ok(widest(out.split("\n")) <= 80, out);
});

unixTest("the README's class has the scores that it shows", async (box) => {
  const args = [`${ROOT}/fixtures/class`, "--judge", "contest"];
  const { out } = await timedTest(box, args);
  const scores = (text: string) => text.match(/^[\w-]+ +\d+ {2}[.W]{20}/gm);
  assert.equal(scores(out)!.length, 3);
  assert.deepEqual(
    scores(out),
    scores(Deno.readTextFileSync(`${ROOT}/README.md`)),
  );
});

Deno.test("max ms is the slowest point that passed", () => {
  const plan = { contestants: [], points: { names: ["a", "b", "c", "d"] } };
  const table = new ClassTable(plan as never, { colour: false, screen: 80 });
  const cases = [["AC", 7], ["AC", 31], ["AC", 12], ["TLE", 2000]]
    .map(([verdict, ms]) => ({ name: "d", verdict, ms }));
  const record = { score: 75, cases, kinds: [], reservations: [] };
  const standing = { name: "li", outcome: "scored", record };
  assert.match(table.row(standing as never), /^li +75 {2}\.\.\.T +31 /);
});

unixTest("the closing command keeps the compiler's flags", async (box) => {
  const { out } = await testClass(box, { "c/a.c": right() }, "-- --coverage");
  const command = /^ {2}tinsel test (.* -- --coverage)\n$/m.exec(out)![1];
  const again = await timedTest(box, ["--stress", "0", ...command.split(" ")]);
  assert.equal(again.code, 0);
});

unixTest("the contest has no other standard to fall back on", async (box) => {
  const files = {
    "c/a.cpp": "#include <optional>\n" + right(FILES, "std::optional<int> o;"),
    "c/b.c": "#include <cstdio>\n" + right(FILES),
  };
  assert.deepEqual(scoresOf(await scoreClass(box, files)), [100, 100]);
  const strict = await scoreClass(box, files, "--judge contest");
  assert.deepEqual(scoresOf(strict), [0, 0]);
  assert.match(strict.programs[0].advice.join(), /add -std=\w+\+\+17, but/);
  assert.match(
    strict.programs[1].advice.join(),
    /as C\+\+, with -std=.*, but Luogu uses C99 for C\. The contest takes only C\+\+/,
  );
  const alone = await timedTest(box, ["c/a.cpp", "--judge", "contest"]);
  assert.equal(alone.code, 2);
  assert.match(alone.err, /add -std=\w+\+\+17, but the contest uses C\+\+14/);
});

linuxTest(
  "what one contestant leaves running is gone for the next",
  async (box) => {
    const pids = `${box.root}/pids`;
    const leaves = `if (!fork()) { setsid(); FILE *f = fopen("${pids}", "a");
    fprintf(f, "%d ", getpid()); fclose(f); close(1); close(2); _exit(sleep(99)); }
    while (access("${pids}", 0));`;
    const isAlive =
      `for p in $(cat ${pids}); do grep -qs 'State:.S' /proc/$p/status && exit 1; done; exit 0`;
    const files = {
      "c/a.cpp": "#include <unistd.h>\n" + right(leaves),
      "c/b.cpp": "#include <stdlib.h>\n" +
        right(`if (system("${isAlive}")) return 1;`),
    };
    assert.deepEqual(scoresOf(await scoreClass(box, files, "--no-sandbox")), [
      100,
      100,
    ]);
  },
);

unixTest("a program that hangs costs only its own row", async (box) => {
  const files = {
    "c/a.c": source("", "for (;;);"),
    // A busy machine may make b too slow as well, so it leaves a mark.
    "c/b.c": right(`fopen("${box.root}/ran", "w");`),
  };
  const { out } = await testClass(box, files, "--time-limit 0.5 --no-sandbox");
  assert.match(out, /^a +0 {2}TT .*TLE on a\.in\n[^]*^b +\d+ {2}[.T]{2} /m);
  assert.ok(box.list(".").includes("ran"));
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
  await testClass(box, { ...files, cxx }, "--no-sandbox", { CXX: "sh cxx" });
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

unixTest("the marks of many points go on below", async (box) => {
  const more = Array.from({ length: 23 }, (_, i) => [`d/z${i}.in`, SMALLEST]);
  const { out } = await testClass(box, {
    "c/a.c": source(""),
    ...Object.fromEntries(more),
  });
  assert.match(out, /^a +96 {2}\.W\.{18} .*\n {13}\.{5}\n/m);
});

unixTest("the closing line names the judge that all got", async (box) => {
  const lines = {
    "": /^Each got the judge that it suits/m,
    "--judge luogu": /^All were run with stdin and stdout, as on Luogu\.$/m,
    "--judge contest": /^All were run with tree\.in .*, as in the contest\.$/m,
  };
  for (const [option, line] of Object.entries(lines)) {
    assert.match(
      (await testClass(box, { "c/a.c": right() }, option)).out,
      line,
    );
  }
});

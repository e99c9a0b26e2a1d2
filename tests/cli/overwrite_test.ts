import { cliTest, ROOT, unixTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { FIXTURES } from "../support/fixtures.ts";
import { generate } from "../support/inputs.ts";
import { NOT_REPORTS, REPORTS } from "../support/reports.ts";

const SAMPLE = FIXTURES["sample.in"];

const DATA = {
  "a.in": SAMPLE,
  "b.in": SAMPLE,
  "broken.IN": "oops",
  "a.ans": "3 1 2\n",
  "b.out": "3 2 1\n",
  "answer.txt": "3 1 2\n",
  "junk.txt": "oops",
  "points.csv": "x,y\n0,0\n3,0\n1,1\n",
  "unclear.csv": "row,col\n0,0\n3,0\n1,1\n",
};

cliTest("no slip overwrites test data", async (box) => {
  box.write(DATA);
  const slips = [
    ...["b.in", "broken.IN", "b.out", "answer.txt", "points.csv", "./a.ans"]
      .map((report) => `check a.in a.ans a.ans ${report}`),
    "check a.in junk.txt a.ans ./junk.txt",
    "check a.in new.txt a.ans new.txt",
    "solve a.in -o ./a.in --force",
    "solve -o a.in --force",
    "solve a.in -o points.csv",
    "solve a.in -o unclear.csv --force",
    "draw a.in -o unclear.csv --force",
    "solve a.in -o b.out",
    "gen -n 5 -o a.in",
    "draw a.in -o a.ans",
    "draw a.in junk.txt -o junk.txt",
    "batch a.in points.csv --summary ./points.csv --force",
  ];
  for (const line of slips) {
    const { code, err } = await box.run(line, SAMPLE);
    assert.equal(code, line.startsWith("check") ? 3 : 1, line);
    assert.match(err, /^.*will not overwrite.*\n$/, line);
  }
  assert.deepEqual(
    Object.fromEntries(box.list(".").map((name) => [name, box.read(name)])),
    DATA,
  );
});

unixTest("a link does not hide test data", async (box) => {
  box.write(DATA);
  Deno.symlinkSync("broken.IN", `${box.root}/soft`);
  Deno.linkSync(`${box.root}/junk.txt`, `${box.root}/hard`);
  for (const report of ["soft", "hard"]) {
    assert.match(
      (await box.run(`check a.in junk.txt a.ans ${report}`)).err,
      /^FAIL will not/,
    );
  }
  assert.equal((await box.run("check a.in a.ans a.ans /dev/null")).code, 0);
});

cliTest("earlier results are replaced, and data with --force", async (box) => {
  box.write(DATA);
  const steps: [string, string, string | RegExp][] = [
    ["check a.in a.ans a.ans r.out", "r.out", /^ok /],
    ["check a.in b.out a.ans r.out", "r.out", /^wrong answer /],
    ["check a.in a.ans a.ans junk.txt", "junk.txt", /^ok /],
    ["a.in -o a.ans", "a.ans", "3 1 2\n"],
    ["solve a.in --start 2 -o answer.txt", "answer.txt", "2 3 1\n"],
    ["solve a.in -o b.out --force", "b.out", "3 1 2\n"],
    ["gen -n 5 -o b.in --force", "b.in", generate("round", 5, 1)],
    ["draw a.in -o a.svg", "a.svg", /n = 3/],
    ["draw b.in -o a.svg", "a.svg", /n = 5/],
    ["batch a.in --summary s.csv", "s.csv", /solved/],
    ["batch a.in --summary s.csv", "s.csv", /kept/],
  ];
  for (const [line, file, content] of steps) {
    await box.run(line);
    if (typeof content === "string") {
      assert.equal(box.read(file), content, line);
    } else assert.match(box.read(file), content, line);
  }
  box.write({ "d/a.in": SAMPLE, "d/a.ans": "3 1 2", "d/report": "stale" });
  const scoped = ["--allow-read=d", "--allow-write=d"];
  assert.equal(
    (await box.run("check d/a.in d/a.ans d/a.ans d/report", "", scoped)).code,
    0,
  );
  assert.equal((await box.run("gen -n 5 -o new.in", "", ["-W"])).code, 0);
});

cliTest("a REPORT replaces only what could be a report", async (box) => {
  box.write({ ...DATA, ...NOT_REPORTS, ...REPORTS });
  const check = (report: string, flags?: string[]) =>
    box.run(`check a.in a.ans a.ans ${report}`, "", flags);
  for (const name of Object.keys(NOT_REPORTS)) {
    const before = box.read(name);
    assert.match((await check(name)).err, /^FAIL will not overwrite/, name);
    assert.equal(box.read(name), before);
  }
  for (const name of Object.keys(REPORTS)) {
    assert.equal((await check(name)).err, box.read(name), name);
  }

  const blind = ["--allow-read=a.in,a.ans", "-W"];
  assert.equal((await check("new", blind)).code, 0);
  assert.match((await check("tree.cpp", blind)).err, /^FAIL .*--allow-read/);
  // As `check *` gives them.
  assert.equal((await box.run("check a.ans a.in b.out tree.cpp")).code, 3);
  assert.equal(box.read("tree.cpp"), NOT_REPORTS["tree.cpp"]);
});

unixTest("-o leaves a whole file or none when the disk is full", (box) => {
  box.write({ "old.in": SAMPLE });
  const permissions = ["-R -W", "-R --allow-write=old.in,new.in"];
  for (const flags of permissions) {
    for (const file of ["old.in", "new.in"]) {
      const script = `trap '' XFSZ; ulimit -f 4096; ` +
        `exec "$0" run ${flags} "$1" gen -n 150000 --shape rails -o ${file} --force`;
      const { code, stderr } = new Deno.Command("sh", {
        args: ["-c", script, Deno.execPath(), `${ROOT}/main.ts`],
        cwd: box.root,
      }).outputSync();
      assert.match(
        new TextDecoder().decode(stderr),
        /cannot write .*too large/,
      );
      assert.deepEqual([code, box.list(".")], [1, ["old.in"]]);
      assert.equal(box.read("old.in"), SAMPLE);
    }
  }
});

unixTest("-o writes through a link, and keeps the mode", async (box) => {
  box.write({ "a.in": SAMPLE, "real": "1 2\n" });
  Deno.chmodSync(`${box.root}/real`, 0o600);
  Deno.symlinkSync("real", `${box.root}/link`);
  await box.run("a.in -o link");
  assert.equal(box.read("real"), "3 1 2\n");
  assert.equal(Deno.statSync(`${box.root}/real`).mode! & 0o777, 0o600);
  assert.equal((await box.run("a.in -o /dev/null")).code, 0);
  Deno.removeSync(`${box.root}/real`);
  await box.run("a.in -o link");
  assert.equal(box.read("real"), "3 1 2\n");
});

unixTest("--force replaces a link, and leaves its target", async (box) => {
  const commands = [
    ["batch d --force", "d/a.out"],
    ["gen --suite d --force", "d/tree7.ans"],
  ];
  box.write({ "d/a.in": SAMPLE, real: "mine", locked: "mine" });
  Deno.chmodSync(`${box.root}/locked`, 0o400);
  for (const [line, file] of commands) {
    for (const target of ["../real", "../locked", "../missing"]) {
      Deno.symlinkSync(target, `${box.root}/${file}`);
      assert.equal((await box.run(line)).code, 0, line);
      assert.ok(Deno.lstatSync(`${box.root}/${file}`).isFile);
      Deno.removeSync(`${box.root}/${file}`);
    }
  }
  assert.deepEqual(box.list("."), ["d", "locked", "real"]);
  assert.deepEqual([box.read("real"), box.read("locked")], ["mine", "mine"]);
});

unixTest("a link to a folder is followed, and not replaced", async (box) => {
  box.write({ "d/a.in": SAMPLE, "d/sub/b.in": SAMPLE, "o/x": "", "e/x": "" });
  Deno.symlinkSync("../e", `${box.root}/o/sub`);
  Deno.symlinkSync("../e", `${box.root}/o/a.out`);
  const { out } = await box.run("batch d --out-dir o --force");
  assert.match(out, /a\.out: not a regular file/);
  assert.equal(box.read("e/b.out"), "3 1 2\n");
});

unixTest("no command replaces a read-only file", async (box) => {
  const commands = [
    ["batch d --force", "d/a.out"],
    ["gen --suite d --force", "d/tree7.ans"],
    ["gen -n 3 -o d/one.txt --force", "d/one.txt"],
  ];
  for (const [line, file] of commands) {
    const path = `${box.root}/${file}`;
    box.write({ "d/a.in": SAMPLE, [file]: "old" });
    const listing = box.list("d");
    Deno.chmodSync(path, 0o400);
    const { code, out, err } = await box.run(line);
    assert.deepEqual([code, box.read(file), box.list("d")], [
      1,
      "old",
      listing,
    ]);
    assert.match(out + err, /read-only/, line);

    Deno.chmodSync(path, 0o600);
    assert.equal((await box.run(line)).code, 0, line);
    assert.notEqual(box.read(file), "old", line);
    assert.equal(Deno.statSync(path).mode! & 0o777, 0o600, line);
  }
});

unixTest("-o /dev/stdout is stdout, even where that is a log", (box) => {
  box.write({ "a.in": SAMPLE, log: "earlier\n" });
  const script = '"$0" run "$1" -o /dev/stdout < a.in >> log; ' +
    '"$0" run -A "$1" a.in -o /dev/stdout >> log';
  const args = ["-c", script, Deno.execPath(), `${ROOT}/main.ts`];
  new Deno.Command("sh", { args, cwd: box.root }).outputSync();
  assert.equal(box.read("log"), "earlier\n3 1 2\n3 1 2\n");
});

cliTest("-o replaces only what its own command writes", async (box) => {
  box.write({ "a.in": SAMPLE, wrong: "3 2 1\n" });
  const lines = ["a.in --start 2", "gen -n 1001", "draw a.in wrong"];
  const [path, input, svg] = await Promise.all(
    lines.map(async (line) => (await box.run(line)).out),
  );
  const json = (await box.run("a.in --json")).out;
  const released = Deno.readTextFileSync(`${ROOT}/docs/wire.svg`);
  const cases: [line: string, own: string[], others: string[]][] = [
    ["a.in", ["", path, json], [
      "1 2 2\n",
      "2 3 4\n",
      "3 1 2 # best\n",
      "3 1 2\n1 2 3\n",
      json.replace("}", ',"by":"me"}'),
      svg,
    ]],
    ["gen -n 3", [input], [
      "x,y\n0,0\n3,0\n1,1\n",
      "3\n0 0\n3 0\n1 1\n",
      `${input}# the hard one\n`,
      input.replace("1001", "1002"),
      path,
    ]],
    ["draw a.in", [svg, released], [
      '<svg xmlns="http://www.w3.org/2000/svg"></svg>\n',
      svg.replace("</svg>", "<text>look</text>\n</svg>"),
      svg.replace("<title>", "<!-- mine -->\n<title>"),
    ]],
  ];
  for (const [line, own, others] of cases) {
    for (const text of own) {
      box.write({ file: text });
      assert.equal((await box.run(`${line} -o file`)).code, 0, text);
      assert.notEqual(box.read("file"), text);
    }
    for (const text of [...others, "int main() {}"]) {
      box.write({ file: text });
      const { code, err } = await box.run(`${line} -o file`);
      assert.deepEqual([code, box.read("file")], [1, text]);
      assert.match(err, /which does not hold .*; --force overwrites it\n$/);
    }
    assert.equal((await box.run(`${line} -o file --force`)).code, 0);
    assert.equal(box.read("file"), (await box.run(line)).out);
  }
});

cliTest("a FAIL replaces only an empty file or a verdict", async (box) => {
  const files = { run: "./tree < tree.in\n", empty: "", old: "ok length 2\n" };
  box.write({ ...DATA, ...files });
  for (const name of Object.keys(files)) {
    const { code, err } = await box.run(`check a.ans a.in b.out ${name}`);
    assert.equal(code, 3);
    assert.match(err, /swapped/);
    assert.equal(box.read(name), name === "run" ? files.run : err);
  }
});

cliTest("a new suite names the answers that it left stale", async (box) => {
  await box.run("gen --suite d --for luogu");
  assert.equal((await box.run("gen --suite d --force")).err, "");
  const { err } = await box.run("gen --suite d --force --seed 2");
  assert.match(err, /differ from the new answers.* tree20\.out\n$/);
});

unixTest("Ctrl-C among the drafts leaves no draft, and no mix", (box) => {
  const script = `
    import { replaceFiles } from "${ROOT}/lib/io/destination.ts";
    function* files() {
      yield ["d/old", "new"];
      new Deno.Command("sh", { args: ["-c", "kill -INT $PPID"] }).outputSync();
      yield ["d/other", "new"];
    }
    await replaceFiles(files(), "follow");`;
  box.write({ "d/old": "old", "script.js": script });
  const args = ["run", "-A", "script.js"];
  const { code } = new Deno.Command(Deno.execPath(), { args, cwd: box.root })
    .outputSync();
  const expected = code === 130 ? [["old"], "old"] : [["old", "other"], "new"];
  assert.deepEqual([box.list("d"), box.read("d/old")], expected);
});

cliTest("Ctrl-C that misses one pause still changes no file", async (box) => {
  box.write({
    "a.txt": "1 2\n",
    // As on a busy machine, the signal is heard only after the first timer.
    "late.js": `const listeners = {};
      Deno.addSignalListener = (name, listener) => listeners[name] = listener;
      const { setTimeout } = globalThis;
      globalThis.setTimeout = (resume, ms) => setTimeout(() => {
        resume();
        setTimeout(listeners.SIGINT);
      }, ms);`,
  });
  const flags = ["-R", "-W", "--preload", "./late.js"];
  const { code } = await box.run("solve -o a.txt", SAMPLE, flags);
  assert.deepEqual([code, box.read("a.txt")], [130, "1 2\n"]);
  assert.deepEqual(box.list("."), ["a.txt", "late.js"]);
});

cliTest("inode numbers that may be rounded are not compared", async (box) => {
  for (const ino of ["2 ** 53", "0", "null"]) {
    box.write({
      "a.in": SAMPLE,
      "a.txt": "1 2\n",
      "ntfs.js": `const { statSync } = Deno;
        Deno.statSync = (path) => ({ ...statSync(path), ino: ${ino} });`,
    });
    const flags = ["-R", "-W", "--preload", "./ntfs.js"];
    await box.run("solve a.in -o a.txt", "", flags);
    assert.equal(box.read("a.txt"), "3 1 2\n");
    const { err } = await box.run("solve a.in -o ./a.in", "", flags);
    assert.match(err, /is also being read/);
  }
});

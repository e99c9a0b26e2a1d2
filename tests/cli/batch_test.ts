import type { Summary } from "../../lib/batch/summary.ts";
import { FileError } from "../../lib/io/access.ts";
import { parse, solve } from "../../lib/mod.ts";
import {
  cliTest,
  linuxTest,
  ROOT,
  type Sandbox,
  unixTest,
} from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { generate } from "../support/inputs.ts";

/** Two shortest paths: 3 4 1 2 and 3 2 1 4. */
const SQUARE = "4\n0 0\n1 0\n1 1\n0 1\n";

async function batch(box: Sandbox, line: string) {
  const { code, out, err } = await box.run(`batch ${line} --json`);
  assert.equal(err, "");
  const summary: Summary = JSON.parse(out);
  const outcomes = summary.files.map((row) => row.error ?? row.status);
  return { code, outcomes, ...summary };
}

unixTest("batch walks folders in natural order, in any case", async (box) => {
  const names = ["Sub/a.in", "tree2.IN", "Tree9.in", "tree10.in"];
  box.write(Object.fromEntries(names.map((name) => [`d/${name}`, SQUARE])));
  const { code, files, jobs } = await batch(
    box,
    "d --out-dir o --summary s.csv",
  );
  assert.deepEqual([code, jobs, files.map((row) => row.name)], [0, 1, names]);
  assert.deepEqual(box.list("o"), [
    "Sub",
    "Tree9.out",
    "tree10.out",
    "tree2.out",
  ]);
  assert.equal(box.read("o/Sub/a.out"), (await box.run("", SQUARE)).out);
  assert.deepEqual(box.list("d/Sub"), ["a.in"]);
  assert.match(box.read("s.csv"), /^name,.*\nSub\/a\.in,4,3,[\d.]+,solved,\n/);
});

cliTest(
  "an existing .out is judged and kept, short of --force",
  async (box) => {
    const outs = {
      "a.out": "3 4 1 2\r\n",
      "b.out": "3 2 1 4",
      "c.OUT": "3 1 2 4",
    };
    box.write({ ...outs, "a.in": SQUARE, "b.in": SQUARE, "c.IN": SQUARE });
    const { code, outcomes, solved } = await batch(box, ".");
    assert.deepEqual([code, solved, outcomes[0], outcomes[1]], [
      1,
      2,
      "kept",
      "kept",
    ]);
    assert.match(outcomes[2], /c\.OUT exists.*--force/);
    for (const [name, text] of Object.entries(outs)) {
      assert.equal(
        box.read(name),
        text,
      );
    }
    assert.equal((await batch(box, ". --force")).code, 0);
    assert.match(box.read("c.OUT"), /^3 [24] 1 [24]\n$/);
    assert.equal(box.list(".").length, 6);
  },
);

unixTest("a bad file or .ans fails alone", async (box) => {
  box.write({
    "1.in": SQUARE,
    "1.ans": "3 4 1 2",
    "2.in": SQUARE,
    "2.ans": "3 2 1 4",
  });
  box.write({
    "3.in": SQUARE,
    "3.ANS": "3 1 2 4",
    "4.in": "3\n0 0",
    "6.in": SQUARE,
  });
  box.write({ "6.out/x": "", "7.in": SQUARE });
  Deno.symlinkSync("nowhere", `${box.root}/5.in`);
  const { code, outcomes } = await batch(box, ".");
  assert.equal(code, 1);
  const expected = [
    /^solved/,
    /^solved/,
    /^3\.ANS disagrees/,
    /^line 2/,
    /cannot read/,
    /6\.out/,
    /^solved/,
  ];
  expected.forEach((pattern, i) => assert.match(outcomes[i], pattern));
  // A write that fails at its last step leaves no draft.
  assert.match((await batch(box, ". --force")).outcomes[5], /cannot write/);
  assert.ok(!box.list(".").some((name) => /tmp$|^[45]\.out/.test(name)));
});

unixTest("pipes and clashing names fail, and stall nothing", async (box) => {
  box.write({ "b.in": SQUARE, "c.in": SQUARE, "d.IN": SQUARE, "d.in": SQUARE });
  const args = ["a.in", "b.ans", "c.out"];
  new Deno.Command("mkfifo", { args, cwd: box.root }).outputSync();
  const { outcomes } = await batch(box, ".");
  for (const i of [0, 1, 2]) assert.match(outcomes[i], /not a regular file/);
  // A file system that ignores case holds only one d.in.
  if (outcomes.length > 4) {
    assert.match(outcomes[4], /d\.IN has the same \.out/);
  }
});

cliTest("any number of jobs writes the same paths", async (box) => {
  const inputs = Array.from(
    { length: 40 },
    (_, i) => generate("rails", 100 * i + 3, i),
  );
  inputs.forEach((input, i) => box.write({ [`d/${i}.in`]: input }));
  for (const jobs of [1, 3]) {
    const summary = await batch(box, `d --out-dir o${jobs} --jobs ${jobs}`);
    assert.equal(summary.jobs, jobs);
    inputs.forEach((input, i) => {
      assert.equal(summary.files[i].name, `${i}.in`);
      assert.equal(
        box.read(`o${jobs}/${i}.out`),
        `${solve(parse(input)).path.join(" ")}\n`,
      );
    });
  }
});

cliTest("no inputs or no permission is one message and exit 1", async (box) => {
  box.write({
    "empty/notes.txt": "",
    "d/a.in": SQUARE,
    "d/b.in": SQUARE,
    "z/data.zip": "PK",
  });
  const cases: [string, RegExp, string[]?][] = [
    ["empty", /no \.in files under empty; rename .*notes\.txt/],
    ["z", /unpack data\.zip/],
    ["z/data.zip", /archive; unpack/],
    ["d none.in", /cannot read none\.in/],
    ["d --summary d/a.in/s.csv", /cannot write/],
    ["d --out-dir o", /read o: .*--allow-read/, [
      "--allow-read=d",
      "--allow-write=o",
    ]],
    ["none", /cannot read none/],
    ["d", /--allow-read.*--allow-write.*before main\.ts/, []],
    ["d", /--allow-write/, ["-R"]],
    ["d --jobs 2", /--allow-read/, ["--allow-read=d", "-W"]],
  ];
  for (const [line, message, flags] of cases) {
    const { code, out, err } = await box.run(`batch ${line}`, "", flags);
    assert.deepEqual([code, out, err.split("\n").length], [1, "", 2]);
    assert.match(err, message);
  }
  assert.deepEqual(box.list("d"), ["a.in", "b.in"]);
  const scoped = ["--allow-read=d", "--allow-write=d"];
  assert.equal((await box.run("batch d", "", scoped)).code, 0);
});

unixTest(
  "a wrong answer that is read-only needs more than --force",
  async (box) => {
    box.write({ "d/a.in": SQUARE, "d/a.out": "wrong" });
    const error = async () =>
      JSON.parse((await box.run("batch d --json")).out).files[0].error;
    assert.match(await error(), /not an accepted .*; --force overwrites it$/);
    Deno.chmodSync(`${box.root}/d/a.out`, 0o444);
    assert.match(
      await error(),
      /not an accepted .*read-only: make it writable/,
    );
    Deno.chmodSync(`${box.root}/d/a.out`, 0o644);
    assert.equal((await box.run("batch d --force")).code, 0);
  },
);

unixTest("Ctrl-C leaves whole answers, and tells the failures", async (box) => {
  const input = generate("thin", 3000, 1);
  for (let i = 0; i < 400; i++) box.write({ [`d/${i}.in`]: input });
  box.write({ "d/0.in": "oops" });
  const child = box.spawn("batch d --jobs 2 --algorithm interval");
  const made = () => box.list("d").filter((name) => !name.endsWith(".in"));
  let ended = false;
  child.status.then(() => ended = true);
  while (!ended && made().length === 0) {
    await new Promise((go) => setTimeout(go, 5));
  }
  child.kill("SIGINT");
  await child.stdin.close();
  const { code, stdout } = await child.output();
  assert.equal(code, 130);
  const solved = made().length;
  assert.match(
    new TextDecoder().decode(stdout),
    new RegExp(
      `status\n0\\.in .*failed: .*oops.*\n\n` +
        `${solved + 1} of 400 files: ${solved} solved, 1 failed\n$`,
    ),
  );
  const { path } = solve(parse(input), { algorithm: "interval" });
  for (const name of made()) {
    assert.match(name, /^\d+\.out$/);
    assert.equal(box.read(`d/${name}`), `${path.join(" ")}\n`);
  }
});

cliTest("every fixture agrees with its .ans", async (box) => {
  const { code, out } = await box.run([
    "batch",
    `${ROOT}/fixtures`,
    "--out-dir",
    "o",
  ]);
  assert.equal(code, 0);
  assert.match(out, /\n30 files: 30 solved, 0 failed\nwall .*median .*slowest/);
});

cliTest(
  "batch takes several files and folders, and skips a Mac's litter",
  async (box) => {
    box.write({
      "a/1.in": SQUARE,
      "a/._1.in": "\0",
      "a/__MACOSX/1.in": "\0",
      "b/1.in": SQUARE,
      "b/2.txt": SQUARE,
      "b/3.in": SQUARE,
      "b/2.ans": "3 4 1 2",
    });
    const { code, files } = await batch(
      box,
      "a b/1.in b/2.txt b/2.ans a/1.in --out-dir o --summary new/s.json",
    );
    assert.deepEqual([code, files.map((row) => row.name)], [0, [
      "a/1.in",
      "b/1.in",
      "b/2.txt",
    ]]);
    assert.deepEqual([box.list("o/a"), box.list("o/b")], [["1.out"], [
      "1.out",
      "2.out",
    ]]);
    assert.equal(JSON.parse(box.read("new/s.json")).solved, 3);
    box.write({ "b/3.txt": SQUARE });
    assert.match(
      (await batch(box, "b b/3.txt")).outcomes.join(),
      /3\.in has the same \.out/,
    );
  },
);

cliTest("--ext ans renews answers only with --force", async (box) => {
  box.write({ "a.in": SQUARE, "b.in": SQUARE, "b.ans": "3 1 2" });
  assert.match(
    (await batch(box, ". --ext ans")).outcomes.join(),
    /^solved,b\.ans exists.*--force/,
  );
  assert.equal(box.read("b.ans"), "3 1 2");
  assert.equal((await batch(box, ". --ext ans --force")).code, 0);
  assert.equal(box.read("b.ans"), box.read("a.ans"));
  assert.deepEqual(box.list("."), ["a.ans", "a.in", "b.ans", "b.in"]);
});

cliTest("the advice on a stale .ans helps", async (box) => {
  const remedies = {
    "": "--ext ans --force",
    "--out-dir o": "--ext ans --force without --out-dir",
  };
  for (const [option, remedy] of Object.entries(remedies)) {
    box.write({ "a.in": SQUARE, "a.ans": "3 1 2" });
    const { code, outcomes } = await batch(box, `. --force ${option}`);
    assert.deepEqual([code, outcomes[0].split("; ")[1]], [
      1,
      `if the input was changed, ${remedy} writes the answers again`,
    ]);
    await batch(box, ". --ext ans --force");
    assert.equal((await batch(box, `. ${option}`)).code, 0);
  }
});

cliTest("an empty .out is called empty, and needs --force", async (box) => {
  box.write({ "a.in": SQUARE, "a.out": "" });
  const { code, outcomes } = await batch(box, ".");
  assert.deepEqual([code, box.read("a.out")], [1, ""]);
  assert.match(outcomes[0], /^a\.out .*the file is empty.*--force/);
  assert.deepEqual((await batch(box, ". --force")).outcomes, ["solved"]);
});

cliTest("what was skipped is said once for a batch", async (box) => {
  for (const name of "abc") box.write({ [`${name}.in`]: `Title\n${SQUARE}` });
  assert.match(
    (await box.run("batch .")).err,
    /^tinsel: a\.in: skipped .*2 more files\n$/,
  );
});

cliTest("the longest names work, and odd ones say what to do", async (box) => {
  box.write({
    [`${"a".repeat(251)}.in`]: SQUARE,
    [`${"b".repeat(252)}.in`]: SQUARE,
  });
  const shell = (line: string) =>
    new Deno.Command("sh", { args: ["-c", line], cwd: box.root }).outputSync();
  shell("touch $(printf 'c\\377.in')");
  const { outcomes } = await batch(box, ".");
  assert.match(
    outcomes.join(),
    /^solved,.*too long; shorten it,.*not UTF-8; rename/,
  );
}, Deno.build.os !== "linux");

unixTest(
  "Ctrl-C still stops a batch that is printing its summary",
  async (box) => {
    // The table is several times what a pipe holds.
    for (let i = 0; i < 1500; i++) {
      box.write({
        [`${"a".repeat(200)}${i}.in`]: "",
      });
    }
    const child = box.spawn("batch . --jobs 1"),
      reader = child.stdout.getReader();
    await reader.read();
    child.kill("SIGINT");
    // If the signal is swallowed, this ends the wait and fails the test.
    const giveUp = setTimeout(() => child.kill("SIGKILL"), 20_000);
    await child.status;
    clearTimeout(giveUp);
    await Promise.all([
      reader.cancel(),
      child.stderr.cancel(),
      child.stdin.close(),
    ]);
    assert.equal((await child.status).signal, "SIGINT");
  },
);

cliTest("of two files with one .out, the input is solved", async (box) => {
  const program = "int main() {}";
  box.write({ "a.cpp": program, "a.in": SQUARE, "a.py": program });
  box.write({ "b.cpp": program, "b.txt": SQUARE });
  const { out } = await box.run("batch a.py b.cpp a.cpp a.in b.txt --json");
  assert.deepEqual(
    JSON.parse(out).files.map(({ error }: { error: string | null }) =>
      error?.split(" has the same .out")[0] ?? "solved"
    ),
    ["a.in", "solved", "a.in", "b.txt", "solved"],
  );
});

cliTest("a pattern that the shell left is named as one", async (box) => {
  box.write({ "d/a.in": SQUARE });
  const calls = [
    ["batch *.in", "."],
    ["batch d/*.in", "d"],
    ["batch d/*", "d"],
    ["batch */a.in", "."],
    ["d/?.in", "d"],
  ];
  for (const [line, folder] of calls) {
    const { code, err } = await box.run(line);
    assert.equal(code, 1, line);
    assert.match(err, /the shell left the pattern as it is/, line);
    assert.ok(err.endsWith(`give the folder: "${folder}"\n`), err);
  }
  assert.doesNotMatch((await box.run("batch d/b.in")).err, /shell/);
});

Deno.test("so it is where Windows calls the name invalid", () => {
  const invalid = new Error(
    "文件名、目录名或卷标语法不正确。 (os error 123): stat",
  );
  const message = (path: string) =>
    new FileError("read", path, invalid).message;
  assert.match(message("C:\\data\\*.in"), /shell left.*"C:\\data"$/);
  assert.doesNotMatch(message("\\\\?\\C:\\a|b"), /shell/);
});

cliTest("the last line says what became of the answers", async (box) => {
  const last = async (line: string) =>
    (await box.run(`batch ${line}`)).out.trimEnd().split("\n").at(-1);
  box.write({ "d/a.in": SQUARE, "d/b.in": SQUARE, "d/c.in": "oops" });
  // A file that fails on its .ans has its .out all the same.
  box.write({ "d/b.ans": "1" });
  assert.match((await last("d"))!, /^wrote 2 \.out files under d.$/);
  box.write({ "d/a.out": "1", "d/c.in": SQUARE });
  assert.match(
    (await last("d"))!,
    /^wrote 1 \.out file under d.; 1 was already there, judged right and kept$/,
  );
  assert.match(
    (await last("d --out-dir o --ext ans"))!,
    /3 \.ans files under o.$/,
  );
});

unixTest("an editor's lock is no input", async (box) => {
  box.write({ "1.in": SQUARE });
  Deno.symlinkSync("user@host.123", `${box.root}/.#1.in`);
  assert.deepEqual((await batch(box, ".")).outcomes, ["solved"]);
});

cliTest("a verdict quotes the input after an answer was read", async (box) => {
  const answer = `1 2 3 4${" ".repeat(SQUARE.length)}`;
  box.write({ "a.in": SQUARE, "a.out": answer, "a.ans": answer });
  const [error] = (await batch(box, ".")).outcomes;
  const fault = "vertex 1 (y = 0), but must start at vertex 3 (y = 1)";
  assert.equal(error.split(fault).length, 3, error);
});

cliTest("a file's row does not depend on the file before it", async (box) => {
  box.write({
    "1.in": generate("thin", 50, 1),
    "2.in": "1\n5 5",
    "3.in": "0 0\n1",
  });
  box.write({ "4.in": `${SQUARE}\n7 7\n`, "5.in": SQUARE });
  const together = (await batch(box, ". --out-dir all")).outcomes;
  for (const [i, outcome] of together.entries()) {
    const alone = await batch(box, `${i + 1}.in --out-dir each`);
    assert.deepEqual(alone.outcomes, [outcome]);
  }
  assert.equal(box.read("all/2.out"), "1\n");
});

linuxTest("a table fits the terminal that it is printed on", (box) => {
  const name = `${"long-".repeat(6)}.in`;
  box.write({ [name]: SQUARE });
  const batch = `'${Deno.execPath()}' run -R -W '${ROOT}/main.ts' batch .`;
  const hasOwnLine = (columns: number) => {
    const args = [
      "-qec",
      `stty cols ${columns} rows 24; ${batch}`,
      "/dev/null",
    ];
    const { stdout } = new Deno.Command("script", { args, cwd: box.root })
      .outputSync();
    return new TextDecoder().decode(stdout).includes(`\n${name}\r\n`);
  };
  assert.deepEqual([hasOwnLine(50), hasOwnLine(80)], [true, false]);
});

import { cliTest, ROOT, unixTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { FIXTURES } from "../support/fixtures.ts";
import { generate } from "../support/inputs.ts";

const FILES = {
  in: FIXTURES["sample.in"],
  good: "3 1 2",
  long: "3 2 1",
  junk: "x",
  empty: "\n",
  seven: generate("round", 7, 1),
  // Also a triangle.
  lucky: "3 1 2 4 6 7 5",
};

cliTest("check speaks testlib's protocol", async (box) => {
  box.write(FILES);
  const cases: [string, number, string, string[]?][] = [
    ["in good", 0, "ok "],
    ["in good good", 0, "ok "],
    ["in long good report", 1, "wrong answer "],
    ["in junk", 2, "wrong output format "],
    ["in none", 2, "wrong output format "],
    ["in good long", 3, "FAIL "],
    ["in junk junk", 3, "FAIL "],
    ["in good none", 3, "FAIL "],
    ["in good good none/report", 3, "FAIL "],
    ["junk good", 3, "FAIL "],
    ["in", 3, "FAIL "],
    ["in good --loud", 3, "FAIL "],
    ["in good", 3, "FAIL ", []],
    ["good in", 3, "FAIL .*swapped"],
    ["lucky seven", 3, "FAIL .*swapped"],
    ["in good empty", 0, "ok "],
    ["in long empty", 1, "wrong answer "],
    ["--testset tests --group= in good", 0, "ok "],
  ];
  for (const [line, exit, prefix, flags] of cases) {
    const { code, out, err } = await box.run(`check ${line}`, "", flags);
    assert.deepEqual([code, out], [exit, ""], line);
    assert.match(err, new RegExp(`^${prefix}.+\n$`));
    if (line.endsWith(" report")) assert.equal(box.read("report"), err);
  }
});

cliTest("check speaks Kattis's protocol", async (box) => {
  box.write({ ...FILES, "fb/judgemessage.txt": "" });
  const cases: [string, string, number, RegExp][] = [
    ["good", FILES.good, 42, /^ok/],
    ["good", FILES.long, 43, /too long by/],
    ["good", FILES.junk, 43, /expected an integer/],
    ["empty", FILES.good, 42, /^ok/],
    ["long", "", 3, /^FAIL/],
  ];
  for (const [answer, output, exit, message] of cases) {
    assert.equal(
      (await box.run(
        `check --kattis in ${answer} fb/ case_sensitive --max n=9 -x`,
        output,
      )).code,
      exit,
    );
    assert.match(box.read("fb/judgemessage.txt"), message);
  }
});

cliTest("validate exits 0 or 3, or 42 or 43 for Kattis", async (box) => {
  assert.deepEqual(await box.run("validate", FILES.in, []), {
    code: 0,
    out: "valid: n = 3\ncould be test points 1-2, 3-6, 7-12, 17-20\n",
    err: "",
  });
  const { code, err } = await box.run("validate", FILES.in.trim());
  assert.equal(code, 3);
  assert.match(err, /line 4/);
  assert.equal((await box.run("validate --kattis", FILES.in)).code, 42);
  box.write(FILES);
  for (
    const [line, stdin, exit] of [
      ["--kattis max_n=9 --strict small", FILES.in, 42],
      ["--kattis in", "", 42],
      ["--testset tests --group 1", FILES.in, 0],
    ] as const
  ) {
    assert.equal((await box.run(`validate ${line}`, stdin)).code, exit, line);
  }
  assert.equal((await box.run("validate --kattis", "3")).code, 43);
  assert.equal((await box.run("validate --kattis none.in")).code, 3);
});

cliTest(
  "gen remakes the committed suite and overwrites nothing",
  async (box) => {
    box.write({ "s/tree20.ans": "mine" });
    const { code, err } = await box.run("gen --suite s");
    assert.deepEqual([code, box.list("s"), box.read("s/tree20.ans")], [1, [
      "tree20.ans",
    ], "mine"]);
    assert.match(err, /--force/);
    await box.run("gen --suite s --force");
    assert.equal(box.list("s").length, 40);
    for (const name of box.list("s")) {
      assert.equal(
        box.read(`s/${name}`),
        Deno.readTextFileSync(`${ROOT}/fixtures/suite/${name}`),
        name,
      );
    }
    const { out } = await box.run("gen --shape thin -n 9 --seed 5", "", []);
    assert.equal(out, generate("thin", 9, 5));
  },
);

cliTest("draw shows a given path beside the shortest", async (box) => {
  box.write(FILES);
  const { out } = await box.run("draw in long");
  assert.match(
    out,
    /^<svg [^]*Given: length 5\.236[^]*Shortest: length 4\.414[^]*<\/svg>\n$/,
  );
});

cliTest("draw shows an answer with a bad number, and exits 1", async (box) => {
  box.write(FILES);
  const { code, out, err } = await box.run("draw in -", "3 1 7");
  assert.equal(code, 1);
  assert.match(out, /Given: 2 of 3/);
  assert.match(err, /^tinsel: position 3: .*\n$/);
});

cliTest(
  "a random seed is named, and makes the same input again",
  async (box) => {
    const [first, second] = await Promise.all(
      [1, 2].map(() => box.run("gen -n 9 --seed random", "", [])),
    );
    assert.notEqual(first.out, second.out);
    assert.equal(
      first.out,
      generate("round", 9, Number(/--seed (\d+)/.exec(first.err)![1])),
    );
  },
);

cliTest("each judge gets the folder that it takes", async (box) => {
  const layouts = {
    oj: ["out"],
    luogu: ["out", "checker.cpp", "config.yml"],
    hydro: ["ans", "checker.cc", "config.yaml"],
    lemon: ["ans", "checker.cpp"],
  };
  const source = (path: string) => Deno.readTextFileSync(`${ROOT}/${path}`);
  for (const [judge, [ext, ...others]] of Object.entries(layouts)) {
    assert.match(
      (await box.run(`gen --suite ${judge} --for ${judge}`)).out,
      /\n1\. /,
    );
    const data = new RegExp(`^tree\\d+\\.(in|${ext})$`),
      names = box.list(judge);
    assert.deepEqual([names.length, names.filter((name) => !data.test(name))], [
      40 + others.length,
      others,
    ]);
    assert.equal(
      box.read(`${judge}/tree20.${ext}`),
      source("fixtures/suite/tree20.ans"),
    );
    if (others[0]) {
      assert.equal(
        box.read(`${judge}/${others[0]}`),
        source("lib/judge/checker.cpp"),
      );
    }
  }
  assert.equal(
    box.read("hydro/config.yaml"),
    "checker_type: testlib\nchecker: checker.cc\ntime: 1s\nmemory: 512m\n",
  );
  const limits =
    /^tree\d+\.in:\n {2}timeLimit: 1000\n {2}memoryLimit: 1048576$/gm;
  assert.equal(new Set(box.read("luogu/config.yml").match(limits)).size, 20);
});

cliTest("gen names the user's own files, and quotes a folder", async (box) => {
  box.write({ "my data/tree1.in": "", "my data/checker.cpp": "// mine" });
  const call = ["gen", "--suite", "my data", "--for", "lemon"];
  assert.match((await box.run(call)).err, /2 files, including checker\.cpp\n/);
  const { out } = await box.run([...call, "--force"]);
  assert.match(out, /replaced checker\.cpp\n1\. In "my data", [^]*data\/tree/);
});

cliTest("-appes makes the report XML", async (box) => {
  box.write({ ...FILES, markup: "<b>" });
  const { code, err } = await box.run("check in markup good report -appes");
  assert.deepEqual([code, err.startsWith("wrong output format ")], [2, true]);
  assert.match(
    box.read("report"),
    /^<\?xml .*<result outcome="presentation-error">[^<]*&#60;b&#62;"<\/result>\n$/,
  );
});

cliTest("validate gives a line to each of several files", async (box) => {
  box.write({
    "d/2.in": FILES.in,
    "d/10.in": FILES.in.trim(),
    "d/sub/a.in": FILES.seven,
    "d/2.out": "3 1 2",
    "none/a.txt": "",
  });
  const folder = await box.run("validate d");
  assert.equal(folder.code, 3);
  assert.match(
    folder.out,
    /^d.2\.in: valid: n = 3; could be .*\nd.10\.in: invalid: line 4: .*\nd.sub.a\.in: valid: n = 7.*\n$/,
  );
  const valid = await box.run("validate d/2.in d/sub");
  assert.deepEqual([valid.code, valid.out.match(/: valid: /g)!.length], [0, 2]);

  const missing = await box.run("validate gone.in none d/2.in");
  assert.equal(missing.code, 3);
  assert.match(missing.out, /^gone\.in: cannot read .*\nd\/2\.in: valid/);
  assert.match(missing.err, /^tinsel: no \.in files under none/);
});

unixTest(
  "validate fails on an empty folder, and waits for no pipe",
  async (box) => {
    box.write({ "none/a.txt": "", "a.in": FILES.in });
    assert.equal((await box.run("validate none")).code, 3);

    new Deno.Command("mkfifo", { args: [`${box.root}/pipe.in`] }).outputSync();
    // If tinsel opens the pipe, it gets a valid input and does not hang.
    const args = ["-c", "exec 3> pipe.in; cat a.in >&3; exec sleep 99 3>&-"];
    const writer = new Deno.Command("sh", { args, cwd: box.root }).spawn();
    const { code, out } = await box.run("validate a.in pipe.in");
    writer.kill();
    await writer.status;
    assert.equal(code, 3);
    assert.match(out, /^pipe\.in: cannot read .*not a regular file/m);
  },
);

cliTest("gen --suite names the other inputs in its folder", async (box) => {
  assert.equal((await box.run("gen --suite d --for luogu")).err, "");
  box.write({ "d/mine.in": FILES.in, "d/notes.txt": "" });
  const { code, err } = await box.run("gen --suite d --for luogu --force");
  assert.equal(code, 0);
  assert.match(err, /^tinsel: .* d holds 1 other \.in file: mine\.in\n$/);
});

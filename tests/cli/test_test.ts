import { cliTest, type Sandbox, unixTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { FIXTURES } from "../support/fixtures.ts";
import { generate } from "../support/inputs.ts";
import { verdict } from "../support/judging.ts";
import {
  AMPLE_TIME,
  CONTESTANT,
  FLAGS,
  SMALLEST,
  test,
} from "../support/testing.ts";

async function shell(box: Sandbox, script: string, limit = "600") {
  const options = [
    "--json",
    "--data",
    "d",
    "--stress",
    "0",
    "--time-limit",
    limit,
  ];
  const { code, out } = await test(box, [...options, "--", "sh", "-c", script]);
  return { code, ...JSON.parse(out) };
}

/** Whether any process whose id is in the file `pids` still runs. */
function anyAlive(box: Sandbox): boolean {
  const args = [
    "-o",
    "stat=",
    "-p",
    box.read("pids").trim().split("\n").join(),
  ];
  const { stdout } = new Deno.Command("ps", { args }).outputSync();
  return /^\s*[^Z\s]/m.test(new TextDecoder().decode(stdout));
}

unixTest(
  "a right program scores 100 and leaves nothing behind",
  async (box) => {
    const { code, out } = await test(box, [CONTESTANT, "--stress", "30"]);
    assert.equal(code, 0);
    assert.equal(out.match(/^tree\d+ +\d+ +AC +\d+ +length /gm)!.length, 20);
    assert.match(
      out,
      /Score: 100 \/ 100.*\n.*stdin and stdout.*\n.*0 in the contest.*\n.*stricter.*\n.*30 more inputs: all accepted\n$/,
    );
    assert.deepEqual(box.list("."), ["tmp"]);
  },
);

unixTest("the hunt catches doubles, and saves over nothing", async (box) => {
  box.write({ "s/case1.ans": "mine" });
  const { code, out } = await test(box, [
    CONTESTANT,
    "--json",
    "--save",
    "s",
    "--stress",
    "300",
  ], {
    CXX: "c++ -DREAL=double -DFILES",
  });
  const { score, cases, counterexample: found } = JSON.parse(out);
  assert.deepEqual([code, score, cases.length], [1, 100, 20]);
  assert.deepEqual(Object.keys(cases[0]), [
    "name",
    "n",
    "verdict",
    "ms",
    "message",
    "slow",
  ]);
  assert.deepEqual([found.n, found.verdict], [3, "WA"]);
  assert.equal(
    verdict(found.input, found.output),
    `wrong answer ${found.message}`,
  );
  assert.match(verdict(found.input, found.expected), /^ok/);
  assert.deepEqual(
    ["1.ans", "2.in", "2.out", "2.ans"].map((name) =>
      box.read(`s/case${name}`)
    ),
    ["mine", found.input, found.output, found.expected],
  );
  assert.match(box.read("s/case2.svg"), />WA: length/);
});

cliTest(
  "--data scores the share accepted, and paths stay good",
  async (box) => {
    box.write({
      "d/a.in": FIXTURES["sample.in"],
      "d/b.in": SMALLEST,
      "my program.js": 'console.log("3 1 2")',
    });
    const { code, out } = await test(box, [
      "--data",
      "d",
      "--",
      Deno.execPath(),
      "run",
      "my program.js",
    ]);
    assert.equal(code, 1);
    assert.match(
      out,
      /a\.in +3 +AC[^]*b\.in +3 +WA[^]*Score: 50 [^]*Input:[^]*Its answer:\n3 1 2[^]*right answer:\n1 2 3\n\nWA: /,
    );
  },
);

unixTest("each way to fail gets its verdict", async (box) => {
  box.write({ "d/a.in": SMALLEST, "right.txt": "1 2 3" });
  const cases: [string, string, RegExp, string?][] = [
    ["cat right.txt", "AC", /length 2/],
    ["echo debug; test -s tree.in && cat right.txt > tree.out", "AC", /length/],
    ["mkfifo tree.out; cat right.txt", "AC", /length/],
    ["yes | head -c 3000000 >&2; cat right.txt", "AC", /length/],
    ["true", "WA", /found 0; it printed nothing$/],
    ["echo 1,2,3", "WA", /only white space.*","/],
    ["echo 1 2 3 > P9119.out", "WA", /wrote P9119\.out.* use tree\.in/],
    [
      "echo 1 2 3 > log.txt; kill -ABRT $$",
      "RE",
      /^killed by SIGABRT$/,
    ],
    ["echo reading > log.txt", "WA", /it printed nothing$/],
    ["echo 0 > P9119.out", "WA", /left P9119\.out, with no answer in it$/],
    [
      "echo hi; echo 1 2 3 > a.txt",
      "WA",
      /wrote a\.txt, which holds an answer/,
    ],
    ["echo 3 2 1; echo 1 2 3 > a.out", "WA", /the largest y wins$/],
    ["echo 0", "WA", /found 1$/],
    ["echo 2.000", "WA", /not its length$/],
    [
      'test "$ONLINE_JUDGE" && test -f /dev/stdin && cat right.txt',
      "AC",
      /length/,
    ],
    [
      "cat right.txt; printf 'bad\\033[2J' >&2; exit 3",
      "RE",
      /code 3.*bad\\u\{1b\}/,
    ],
    ["cat right.txt; kill -SEGV $$", "RE", /SIGSEGV/],
    ["yes | head -c 2000000", "OLE", /1 MiB to stdout/],
    [
      "test -f tree.in && yes | head -c 2000000 && cp right.txt tree.out",
      "AC",
      /length/,
    ],
    ["yes > tree.out", "OLE", /1 MiB to tree\.out/],
    ["trap '' TERM; sleep 9999", "TLE", /0\.1 s/, "0.1"],
  ];
  for (const [script, expected, message, limit] of cases) {
    const { code, cases: [only], counterexample } = await shell(
      box,
      script,
      limit,
    );
    assert.deepEqual([code, only.verdict], [
      expected === "AC" ? 0 : 1,
      expected,
    ], script);
    assert.match(only.message, message);
    assert.equal(counterexample?.verdict ?? "AC", expected);
  }
});

unixTest("an unread stdin or a lingering child stalls nothing", async (box) => {
  const input = generate("thin", 20_000, 1);
  box.write({ "d/a.in": input, "right.txt": (await box.run("", input)).out });
  const escape = Deno.build.os === "linux" ? "setsid" : "";
  const start = (how: string) => `${how} & echo $! >> '${box.root}/pids'; `;
  const script = start("sleep 9999") + start(`${escape} sleep 9999`) +
    start(`${escape} sleep 9999 >&- 2>&-`);
  assert.equal((await shell(box, `${script} cat right.txt`)).score, 100);
  assert.ok(!anyAlive(box));
});

unixTest("Ctrl-C stops the program and removes its folders", async (box) => {
  box.write({ pids: "", "tmp/keep": "" });
  const script = `sleep 9999 & echo $! >> '${box.root}/pids'; wait`;
  const child = box.spawn(
    ["test", ...AMPLE_TIME, "--", "sh", "-c", script],
    FLAGS,
    { TMPDIR: `${box.root}/tmp` },
  );
  let ended = false;
  child.status.then(() => ended = true);
  while (!ended && !box.read("pids")) {
    await new Promise((go) => setTimeout(go, 5));
  }
  assert.ok(anyAlive(box));
  child.kill("SIGINT");
  await child.stdin.close();
  assert.equal((await child.output()).code, 130);
  assert.deepEqual([anyAlive(box), box.list("tmp")], [false, ["keep"]]);
});

unixTest(
  "a program that cannot be tested is exit 2, with the cause",
  async (box) => {
    box.write({
      "bad.cpp": "int main() { return oops; }",
      "a.py": "",
      "a.rs": "",
      "bad.txt": "",
      "d/a.in": "3\n0 0",
    });
    const cases: [string, RegExp][] = [
      ["bad.cpp", /does not compile:\n[^]*oops/],
      ["none.cpp", /cannot read none\.cpp/],
      ["./none", /cannot start .*none: not found/],
      ["a.py", /-- python3 a\.py/],
      ["a.rs", /only C and C\+\+ .* build it first/],
      ["./bad.txt", /not an executable/],
      ["true -x", /unknown option "-x"/],
      ["true --memory-limit 0", /--memory-limit/],
      ["-- sh none.sh", /cannot read none\.sh/],
      ["true --data d", /a\.in: line 2/],
      ["true --save a.py", /cannot write a\.py/],
      ["true --time-limit soon", /--time-limit/],
      ["--json", /missing PROGRAM/],
    ];
    for (const [line, message] of cases) {
      const { code, out, err } = await test(box, line.split(" "));
      assert.deepEqual([code, out], [2, ""], line);
      assert.match(err, message);
    }
  },
);

// The rows of the test points, and what is said after the score.

import { prepare, type Program } from "../../../lib/tester/building/program.ts";
import { type Solved, solved } from "../../../lib/tester/running/trial.ts";
import { score } from "../../../lib/tester/scoring/score.ts";
import { linuxTest, ROOT, type Sandbox, unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { generate } from "../../support/inputs.ts";
import { bytes } from "../../support/oracles.ts";
import { SMALLEST, source, test } from "../../support/testing.ts";

unixTest("no input is made while a program's clock runs", async (box) => {
  box.write({ log: "" });
  const script = `sleep 0.1; printf ran, >> ${box.root}/log; echo 1 2 3`;
  const { streams } = await prepare(
    { words: ["sh", "-c", script], limitMs: 600_000, memoryMb: 1024 },
    { root: box.root, signal: new AbortController().signal },
  );
  const names = ["a", "b", "c"];
  const inputs = names.values().map((name): [string, Solved] => {
    box.write({ log: `${box.read("log")}made,` });
    return [name, solved(bytes(SMALLEST))];
  });
  await score(streams as Program, { names, paths: [], inputs });
  assert.equal(box.read("log"), "made,ran,".repeat(3));
});

const FRAME = "  at a frame of a traceback, with a line that is long enough";

/** Too long a path at n = 3, and two kinds of exception above that. */
function writeThreeFaults(box: Sandbox) {
  box.write({
    "d/1.in": "3\n9000000 3000000\n0 0\n9999999 0\n",
    "d/2.in": generate("round", 4, 1),
    "d/3.in": generate("round", 5, 1),
    "d/4.in": generate("round", 6, 1),
    "mine.sh": `read n; [ $n = 3 ] && exec echo 1 2 3
      echo "${FRAME}" >&2
      if [ $n = 4 ]; then echo "KeyError: $n"; else echo "RecursionError: $n"; fi >&2
      exit 1`,
  });
}

unixTest("each kind of failure is told once, with its points", async (box) => {
  writeThreeFaults(box);
  const { out } = await test(box, ["--data", "d", "--", "sh", "mine.sh"]);
  const losses = out.match(/^\w+ lost .*\n.*/gm)!;
  assert.equal(losses.length, 3);
  assert.match(
    losses[0],
    /^RE lost 50 points, on 3\.in and 1 more:\n {2}exit code 1 \(RecursionError\)$/,
  );
  assert.match(out, /^ {2}On 3\.in: .*RecursionError: 5$/m);
  assert.match(
    losses[1],
    /^WA lost 25 points, on 1\.in:\n {2}length .* too long by \d/,
  );
  assert.match(
    losses[2],
    /^RE lost 25 points, on 2\.in:\n.*long enough \| KeyError: 4$/,
  );
  assert.deepEqual(out.match(/^Shrinking the failure on [^,]*/gm), [
    "Shrinking the failure on 3.in",
  ]);
});

unixTest(
  "a kind is a fault, and not what was printed before it",
  async (box) => {
    for (const n of [3, 4, 5, 6]) {
      box.write({
        [`d/${n}.in`]: generate("round", n, 1),
      });
    }
    async function kinds(body: string) {
      const globals = "int n; std::vector<int> v;";
      const start = 'scanf("%d", &n); fprintf(stderr, "%c\\n", 97 + n);';
      const includes = ["cassert", "string", "vector"].map((it) =>
        `#include <${it}>\n`
      );
      box.write({ "a.cpp": includes.join("") + source(globals, start + body) });
      const { out } = await test(box, ["a.cpp", "--data", "d"]);
      return out.match(/^\w+ lost \d+/gm)!.join();
    }
    const two = "RE lost 50,RE lost 50";
    assert.equal(await kinds("*(volatile int *) 0 = 1;"), "RE lost 100");
    assert.equal(await kinds('if (n < 5) v.at(n); std::stoi("x");'), two);
    assert.equal(await kinds("assert(n > 4); assert(n < 5);"), two);
    assert.equal(await kinds("return 1 + (n < 5);"), two);
    assert.equal(
      await kinds('return puts(n < 5 ? "" : "0 0 0 0 0 0" + 12 - 2 * n) < 0;'),
      "WA lost 50,WA lost 50",
    );
  },
);

linuxTest("a row that is cut keeps what matters", async (box) => {
  writeThreeFaults(box);
  const tinsel = `${Deno.execPath()} run -A ${ROOT}/main.ts`;
  const line = `stty cols 80 rows 24; ${tinsel} test --data d ` +
    "--time-limit 600 -- sh mine.sh";
  const { stdout } = await new Deno.Command("script", {
    args: ["-qec", line, "/dev/null"],
    cwd: box.root,
    env: { NO_COLOR: "1" },
  }).output();
  const rows = new TextDecoder().decode(stdout).match(/^\d\.in [^\r]*/gm)!;
  assert.ok(rows.every((row) => row.length < 80));
  assert.match(rows[0], / too long by 6324556\b/);
  assert.match(rows[1], / KeyError: 4; exit code 1/);
});

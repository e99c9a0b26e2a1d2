// What is said of a TLE.

import { prepare } from "../../../lib/tester/building/program.ts";
import { Progress } from "../../../lib/io/progress.ts";
import { areAlike } from "../../../lib/tester/choosing/rating.ts";
import { investigate } from "../../../lib/tester/explaining/counterexample.ts";
import { messageOf } from "../../../lib/tester/explaining/report.ts";
import { runTrial } from "../../../lib/tester/running/trial.ts";
import { type Sandbox, unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { bytes } from "../../support/oracles.ts";
import { SMALLEST } from "../../support/testing.ts";

async function versionsOf(box: Sandbox, script: string, limitMs: number) {
  const settings = { words: ["sh", "-c", script], limitMs, memoryMb: 1024 };
  const { signal } = new AbortController();
  // deno-lint-ignore no-explicit-any
  return await prepare(settings, { root: box.root, signal }) as any;
}

/** A run that hangs after the script. A busy machine gets as long as it needs. */
async function lateTrial(box: Sandbox, script: string, judge: string) {
  const program = (await versionsOf(box, script, 0))[judge];
  const done = `${box.root}/done`;
  const argv = ["sh", "-c", `${script}; touch '${done}'; sleep 9999`];
  for (let limitMs = 100;; limitMs *= 2) {
    const trial = await runTrial(
      { ...program, argv, limitMs },
      bytes(SMALLEST),
    );
    if (!box.list(".").includes("done")) continue;
    Deno.removeSync(done);
    return trial;
  }
}

const mebibytes = (count: number) => `head -c ${count * 2 ** 20} /dev/zero`;

unixTest("a TLE tells of much output that is no answer", async (box) => {
  const cases: [string, string, string?, string?][] = [
    [`${mebibytes(5)} >&2`, "streams", "5.0", "stderr"],
    [`${mebibytes(3)}; ${mebibytes(2)} >&2`, "files", "3.0", "stdout"],
    [`${mebibytes(1.5)} > debug.txt`, "files", "1.5", "debug.txt"],
    [`${mebibytes(1)} >&2`, "streams"],
    // An answer may be a little over 1 MiB.
    [`${mebibytes(1)}; echo`, "streams"],
    [`exec > tree.out; ${mebibytes(1)}; echo`, "files"],
  ];
  for (const [script, judge, amount, place] of cases) {
    const { verdict, message, reason } = await lateTrial(box, script, judge);
    const rest = (text: string) => text.replace(/^took over [\d.]+ s/, "");
    const wrote = place ? `, and wrote ${amount} MiB to ${place}` : "";
    assert.deepEqual(
      [verdict, rest(message), rest(reason)],
      ["TLE", wrote, ""],
    );
  }
});

Deno.test("two floods that time out are alike, whatever their size", () => {
  const flood = (message: string) =>
    ({ verdict: "TLE", message, reason: "took over 2 s", output: [] }) as never;
  assert.ok(areAlike(flood("5 MiB"), flood("6 MiB")));
});

unixTest("time is said to vary only on a scored point", async (box) => {
  const SCORED = SMALLEST;
  const SHRUNK = "3\n0 2\n0 0\n3 0\n";
  const TLE = { verdict: "TLE", message: "took over 2 s" };
  const RE = { verdict: "RE", message: "killed by SIGSEGV" };
  const causes = { inInput: [], inMacro: [], inCode: ["known"] };
  const VARIES = "; the program's time varies around the limit: tree9 also got";
  // The verdict at first, what the scored point and the shrunk one do when they
  // are run again, and the limit that they get.
  const cases: [object, string, string, number, string][] = [
    [TLE, "sleep 9999", "echo 1 2 3", 500, TLE.message],
    [TLE, "echo 1 2 3", "sleep 9999", 600_000, `${TLE.message}${VARIES} AC`],
    [RE, "sleep 9999", "sleep 9999", 100, `${RE.message}${VARIES} TLE`],
  ];
  for (const [outcome, onScored, onShrunk, limitMs, message] of cases) {
    const script = `if grep -qx "0 1"; then ${onScored}; else ${onShrunk}; fi`;
    const { streams: program } = await versionsOf(box, script, limitMs);
    const trialOn = (input: string) => ({ ...outcome, input: bytes(input) });
    const found = await investigate(
      { program } as never,
      { trial: trialOn(SHRUNK), edges: [] } as never,
      { trial: trialOn(SCORED), name: "tree9", causes } as never,
      new Progress(),
    );
    assert.equal(messageOf(found), message);
  }
});

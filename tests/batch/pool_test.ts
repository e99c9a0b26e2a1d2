import { solveAll } from "../../lib/batch/pool.ts";
import { drain } from "../../lib/batch/thread.ts";
import { assert } from "../support/deps.ts";

/** These fail without a look at the disk. */
const INPUTS = [..."abcdefghij"]
  .map((name) => ({ name, outName: name, problem: "bad" }));
const SETTINGS = {
  folder: "",
  outFolder: "",
  force: false,
  algorithm: "cuts",
} as const;

/** A test in which every file seems to take seconds, on any machine. */
function slowTest(name: string, test: () => Promise<void>) {
  Deno.test(name, async () => {
    const { now } = performance;
    let time = 0;
    performance.now = () => time += 1000;
    await test().finally(() => performance.now = now);
  });
}

slowTest("a thread claims no file until its last is reported", async () => {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const claimed: number[] = [];
  await drain({ inputs: INPUTS, settings: SETTINGS, next }, async (report) => {
    await new Promise((resume) => setTimeout(resume));
    if (report.length > 0) claimed.push(next[0]);
  });
  assert.deepEqual(claimed, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

slowTest("once aborted, a batch begins no more files", async () => {
  const controller = new AbortController();
  const { rows } = await solveAll(INPUTS, SETTINGS, {
    jobs: 1,
    signal: controller.signal,
    onProgress: (done) => done === 3 && controller.abort(),
  });
  assert.deepEqual(rows.map(({ name }) => name), ["a", "b", "c"]);
});

import { defaultJobs, solveAll } from "../../lib/batch/pool.ts";
import { drain } from "../../lib/batch/thread.ts";
import { cliTest } from "../support/cli.ts";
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

Deno.test("once aborted, a batch starts no more workers", async () => {
  const controller = new AbortController();
  let started = 0;
  /** Has nothing to do. A signal comes while the second one starts. */
  class IdleWorker {
    onmessage = (_: { data: null }) => {};
    postMessage() {
      if (++started === 2) setTimeout(() => controller.abort());
      queueMicrotask(() => this.onmessage({ data: null }));
    }
    terminate() {}
  }
  const real = globalThis.Worker;
  Object.assign(globalThis, { Worker: IdleWorker });
  await solveAll(INPUTS, SETTINGS, {
    jobs: 8,
    signal: controller.signal,
    onProgress: () => {},
  }).finally(() => globalThis.Worker = real);
  assert.equal(started, 2);
});

cliTest("there is a thread for each 16 MiB, up to the cores", (box) => {
  const MIB = 2 ** 20;
  function jobsFor(count: number, size: number) {
    box.write({ a: "" });
    Deno.truncateSync(`${box.root}/a`, size);
    const inputs = Array(count).fill({ name: "a", outName: "a.out" });
    return defaultJobs(`${box.root}/`, inputs);
  }
  const fourCores = { value: 4, configurable: true };
  Object.defineProperty(navigator, "hardwareConcurrency", fourCores);
  try {
    // Each file adds 8 KiB.
    const share = 16 * MIB - 8 * 1024;
    assert.deepEqual([1, 2, 3, 5].map((n) => jobsFor(n, share)), [1, 2, 3, 4]);
    assert.equal(jobsFor(2, share - 1), 1);
    assert.deepEqual([1, 4095, 4096].map((n) => jobsFor(n, 0)), [1, 1, 2]);
  } finally {
    Reflect.deleteProperty(navigator, "hardwareConcurrency");
  }
});

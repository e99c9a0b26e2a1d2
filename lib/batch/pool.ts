// Starts the threads of a batch, and collects their results.

import type { Input } from "../io/find_inputs.ts";
import { pause } from "../io/interrupt.ts";
import type { Answers, BatchSettings, Row } from "./solve_file.ts";
import { drain, type Report, type Work } from "./thread.ts";

/** Opening and writing a file takes about as long as solving this many bytes. */
const FILE_COST = 8 * 1024;

/** A thread saves time only if it gets this many bytes, since it starts slowly. */
const JOB_COST = 16 * 1024 * 1024;

/** How many threads are worth starting. At most one for each core. */
export function defaultJobs(folder: string, inputs: readonly Input[]): number {
  const cores = navigator.hardwareConcurrency;
  let cost = 0;
  for (const { name } of inputs) {
    try {
      cost += FILE_COST + Deno.statSync(folder + name).size;
    } catch {
      // The file's row will report the error.
    }
    if (cost >= cores * JOB_COST) return cores;
  }
  return Math.max(1, Math.floor(cost / JOB_COST));
}

/** How many threads run a batch, and how it is watched and stopped. */
interface Schedule {
  /** Threads, the main one included. */
  jobs: number;
  /** After this signal, threads finish their current file and take no more. */
  signal: AbortSignal;
  onProgress(done: number): void;
}

/** The files that were finished, in order. */
export interface Done extends Answers {
  rows: Row[];
}

/** Solves the inputs on `jobs` threads. */
export async function solveAll(
  inputs: readonly Input[],
  settings: BatchSettings,
  { jobs, signal, onProgress }: Schedule,
): Promise<Done> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const work: Work = { inputs, settings, next };
  signal.addEventListener("abort", () => Atomics.store(next, 0, inputs.length));

  const rows = new Array<Row>(inputs.length);
  const answers: Answers = { written: 0, kept: 0 };
  let done = 0;
  function collect(report: Report): void {
    for (const [index, { row, answer }] of report) {
      rows[index] = row;
      if (answer) answers[answer]++;
    }
    done += report.length;
    onProgress(done);
  }

  // Only the main thread hears Ctrl-C, and only while it waits. So it pauses
  // after each of its own reports, and after each worker that it starts.
  async function collectOwn(report: Report): Promise<void> {
    collect(report);
    await pause();
  }
  // Not a loop: a worker that failed during a later pause would have nobody
  // waiting for it, and Deno would end the run with a stack trace.
  async function runThreads(count: number): Promise<void> {
    if (count === 1 || signal.aborted) return drain(work, collectOwn);
    const worker = hire(work, collect);
    const others = pause().then(() => runThreads(count - 1));
    await Promise.all([worker, others]);
  }
  await runThreads(jobs);
  return { rows: rows.filter(Boolean), ...answers };
}

/** Starts a worker on main.ts, which recognises a worker by this name. */
function hire(work: Work, collect: (report: Report) => void): Promise<void> {
  const worker = new Worker(Deno.mainModule, {
    type: "module",
    name: "tinsel-worker",
  });
  worker.postMessage(work);
  return new Promise<void>((resolve, reject) => {
    worker.onmessage = ({ data }) => {
      if (data === null) resolve();
      else collect(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`a worker failed: ${event.message}`));
    };
  }).finally(() => worker.terminate());
}

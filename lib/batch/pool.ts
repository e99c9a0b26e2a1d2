import type { Input } from "../io/find_inputs.ts";
import { pause } from "../io/interrupt.ts";
import type { Answers, BatchSettings, Row } from "./solve_file.ts";
import { drain, type Report, type Work } from "./thread.ts";

/** Opening and writing a file costs about as much as this much input. */
const FILE_COST = 8 * 1024;

/** The bytes of input a thread needs to repay its start and its warm-up. */
const JOB_COST = 16 * 1024 * 1024;

/** How many threads the work pays for, up to one a core. */
export function defaultJobs(folder: string, inputs: readonly Input[]): number {
  const cores = navigator.hardwareConcurrency;
  let cost = 0;
  for (const { name } of inputs) {
    try {
      cost += FILE_COST + Deno.statSync(folder + name).size;
    } catch {
      // Its own row will say what is wrong with it.
    }
    if (cost >= cores * JOB_COST) return cores;
  }
  return Math.max(1, Math.floor(cost / JOB_COST));
}

/** How a batch is run, apart from what is done with each file. */
interface Schedule {
  /** Threads, the main one included. */
  jobs: number;
  /** Once aborted, only the files already begun are finished. */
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
  const workers = Array.from({ length: jobs - 1 }, () => hire(work, collect));
  // The timer runs out during the work, so waiting for it costs nothing.
  let timer = pause();
  const own = drain(work, async (report) => {
    collect(report);
    await timer;
    timer = pause();
  });
  await Promise.all([own, ...workers]);
  return { rows: rows.filter(Boolean), ...answers };
}

/** Runs a worker on the program's main module, which knows it by its name. */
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

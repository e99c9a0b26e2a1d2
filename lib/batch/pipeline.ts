import { type Lane, localLane, workerLane } from "./lane.ts";
import type { Input } from "./list_inputs.ts";
import type { Row, Settings } from "./solve_file.ts";

/** A chunk's cost, in bytes of input: a few milliseconds of work. */
const CHUNK_COST = 256 * 1024;

/** Opening and writing a file costs about as much as this much input. */
const FILE_COST = 8 * 1024;

/** The work that repays starting a worker and warming up its compiler. */
const JOB_COST = 4 * 1024 * 1024;

/** How many threads the work pays for, up to one a core. */
export function defaultJobs(inputs: readonly Input[]): number {
  const cost = inputs.reduce((sum, { size }) => sum + size + FILE_COST, 0);
  return Math.min(Math.ceil(cost / JOB_COST), navigator.hardwareConcurrency);
}

/** How a batch is run, apart from what is done with each file. */
interface Schedule {
  /** Threads, the main one included. */
  jobs: number;
  /** Once aborted, only the files already handed out are finished. */
  signal: AbortSignal;
  onProgress(done: number): void;
}

/**
 * Solves the inputs and returns their rows in order. A thread pulls a chunk
 * only when it has room for one and holds one file at a time, so memory does
 * not depend on how much data there is.
 */
export async function solveAll(
  inputs: readonly Input[],
  settings: Settings,
  { jobs, signal, onProgress }: Schedule,
): Promise<Row[]> {
  const ranges = ReadableStream.from(chunkRanges(inputs, jobs)).getReader();
  const rows: Row[] = [];
  let done = 0;
  async function feed(lane: Lane): Promise<void> {
    while (!signal.aborted) {
      const { value: range } = await ranges.read();
      if (!range) return;
      const chunk = { inputs: inputs.slice(...range), settings };
      const solved = await lane.solve(chunk);
      solved.forEach((row, i) => rows[range[0] + i] = row);
      onProgress(done += solved.length);
    }
  }

  const workers = Array.from({ length: jobs - 1 }, workerLane);
  const lanes = [...workers, localLane()];
  try {
    // Workers are fed twice over, to stay busy while the main thread is.
    await Promise.all([...lanes, ...workers].map(feed));
  } finally {
    for (const lane of lanes) lane.close();
  }
  return rows;
}

function* chunkRanges(
  inputs: readonly Input[],
  jobs: number,
): Generator<[number, number]> {
  const most = Math.ceil(inputs.length / jobs);
  for (let begin = 0, end = 0; begin < inputs.length; begin = end) {
    let cost = 0;
    while (end < Math.min(begin + most, inputs.length) && cost < CHUNK_COST) {
      cost += inputs[end++].size + FILE_COST;
    }
    yield [begin, end];
  }
}

// What each thread of a batch does: it streams files through the solver.

import { Arena } from "../arena.ts";
import type { Input } from "../io/find_inputs.ts";
import { InputGuard } from "./input_guard.ts";
import { type BatchSettings, type Outcome, solveFile } from "./solve_file.ts";

/** A batch, as every thread sees it. */
export interface Work {
  inputs: readonly Input[];
  settings: BatchSettings;
  /** The index of the first input that no thread has taken. All threads share it. */
  next: Int32Array;
}

/** Finished files, each with the index of its input. */
export type Report = [number, Outcome][];

/**
 * How long a thread works between reports, and so how long Ctrl-C may go
 * unheard. Each report costs the main thread a pause of about 2 ms.
 */
const REPORT_MS = 100;

/**
 * Does one thread's share of the work. The thread takes a new file only after
 * it has finished the last one and its report has been accepted. So it never
 * holds more than one file.
 */
export function drain(
  work: Work,
  write: (report: Report) => void | Promise<void>,
): Promise<void> {
  return ReadableStream.from(reports(work)).pipeTo(
    new WritableStream({ write }),
  );
}

/**
 * The whole job of a worker: it posts its reports, and then null to say that it
 * is done.
 */
export async function serve(
  work: Work,
  port: Pick<Worker, "postMessage">,
): Promise<void> {
  await drain(work, (report) => port.postMessage(report));
  port.postMessage(null);
}

function* reports({ inputs, settings, next }: Work): Generator<Report> {
  const arena = new Arena();
  const batch = { ...settings, guard: new InputGuard(settings.folder, inputs) };
  let report: Report = [];
  let due = performance.now() + REPORT_MS;
  while (true) {
    const claimed = Atomics.add(next, 0, 1);
    if (claimed >= inputs.length) break;
    report.push([claimed, solveFile(inputs[claimed], batch, arena)]);
    if (performance.now() < due) continue;
    yield report;
    report = [];
    due = performance.now() + REPORT_MS;
  }
  yield report;
}

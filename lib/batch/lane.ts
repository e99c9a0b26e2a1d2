import type { Input } from "./list_inputs.ts";
import { type Row, type Settings, solveFile } from "./solve_file.ts";

/** A few files, handed to a thread at once. */
export interface Chunk {
  inputs: Input[];
  settings: Settings;
}

/** A thread that solves chunks in the order given. */
export interface Lane {
  solve(chunk: Chunk): Promise<Row[]>;
  close(): void;
}

/** All that a worker does with a message. */
export function solveChunk({ inputs, settings }: Chunk): Row[] {
  return inputs.map((input) => solveFile(input, settings));
}

/** The main thread. Before each chunk it attends to workers and signals. */
export function localLane(): Lane {
  const { port1, port2 } = new MessageChannel();
  return {
    async solve(chunk) {
      // A message to itself: a timer would idle for a millisecond or more.
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      return solveChunk(chunk);
    },
    close: () => port1.close(),
  };
}

/** A worker on the program's own main module, which knows it by its name. */
export function workerLane(): Lane {
  const worker = new Worker(Deno.mainModule, {
    type: "module",
    name: "tinsel-worker",
  });
  const waiting: PromiseWithResolvers<Row[]>[] = [];
  worker.onmessage = ({ data }) => waiting.shift()!.resolve(data);
  worker.onerror = (event) => {
    event.preventDefault();
    for (const { reject } of waiting.splice(0)) {
      reject(new Error(`a worker failed: ${event.message}`));
    }
  };
  return {
    solve(chunk) {
      worker.postMessage(chunk);
      waiting.push(Promise.withResolvers());
      return waiting.at(-1)!.promise;
    },
    close: () => worker.terminate(),
  };
}

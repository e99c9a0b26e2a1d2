import { printError } from "./terminal.ts";

/** The exit code after Ctrl-C. */
export const INTERRUPTED = 130;

/** Each signal that stops a run, with its exit code. Windows has only some. */
const SIGNALS: [Deno.Signal, number][] = Deno.build.os === "windows"
  ? [["SIGINT", INTERRUPTED], ["SIGBREAK", INTERRUPTED]]
  : [["SIGINT", INTERRUPTED], ["SIGTERM", 143], ["SIGHUP", 129]];

/**
 * Runs `work` so that Ctrl-C leaves nothing behind. A signal only tells `work`
 * to stop. When `work` has cleaned up, the process prints `farewell` and exits.
 */
export async function holdInterrupts<T>(
  work: (signal: AbortSignal) => Promise<T>,
  farewell: string,
): Promise<T> {
  const controller = new AbortController();
  const releases = SIGNALS.map(([name, code]) => {
    const stop = (): void => controller.abort(code);
    Deno.addSignalListener(name, stop);
    return (): void => Deno.removeSignalListener(name, stop);
  });
  try {
    return await work(controller.signal);
  } finally {
    releases.forEach((release) => release());
    if (controller.signal.aborted) {
      printError(`\ntinsel: interrupted; ${farewell}\n`);
      Deno.exit(controller.signal.reason);
    }
  }
}

/**
 * Gives signal handlers a chance to run. Await it at once: a timer that has
 * already ended can leave them waiting for seconds, and so can `setImmediate`.
 */
export function pause(ms: number = 0): Promise<void> {
  return new Promise((resume) => setTimeout(resume, ms));
}

import { printError } from "../io/write.ts";

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/**
 * Runs `work` with Ctrl-C held off, so that no draft file is left behind: a
 * signal aborts `work`, and the process exits once it has wound down.
 */
export async function holdInterrupts<T>(
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const releases = (["SIGINT", "SIGTERM"] as const).map((name) => {
    const stop = (): void => controller.abort(EXIT_CODES[name]);
    Deno.addSignalListener(name, stop);
    return (): void => Deno.removeSignalListener(name, stop);
  });
  const result = await work(controller.signal)
    .finally(() => releases.forEach((release) => release()));
  if (!controller.signal.aborted) return result;
  printError("\ntinsel: interrupted; every .out written is complete\n");
  Deno.exit(controller.signal.reason);
}

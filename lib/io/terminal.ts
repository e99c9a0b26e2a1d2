// Stdout and stderr.

import { FileError } from "./access.ts";

export type Data = string | Uint8Array;

/** Writes to stdout. It is not an error if the reader, such as `head`, has exited. */
export function print(data: Data): void {
  try {
    writeAll(Deno.stdout, data);
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) return;
    throw new FileError("write", "stdout", error);
  }
}

export function printError(data: Data): void {
  try {
    writeAll(Deno.stderr, data);
  } catch {
    // We cannot report this anywhere. The exit code still shows the failure.
  }
}

/** Whether stdout is a terminal, and NO_COLOR is not set. */
export function usesColour(): boolean {
  return Deno.stdout.isTerminal() && !Deno.noColor;
}

/** The width of the terminal on stdout, or Infinity if there is none. */
export function screenWidth(): number {
  try {
    if (!Deno.stdout.isTerminal()) return Infinity;
    return Deno.consoleSize().columns || Infinity;
  } catch {
    // Some terminals do not know their size.
    return Infinity;
  }
}

// We treat a full non-blocking pipe as an error. Deno does not say how many
// bytes it wrote, so trying again could repeat some.
function writeAll(sink: Pick<Deno.FsFile, "writeSync">, data: Data): void {
  let rest = toBytes(data);
  while (rest.length > 0) {
    rest = rest.subarray(sink.writeSync(rest));
  }
}

export function toBytes(data: Data): Uint8Array {
  return typeof data === "string" ? new TextEncoder().encode(data) : data;
}

import { FileError } from "./file_error.ts";
import { whenReady } from "./when_ready.ts";

type Data = string | Uint8Array;

/** Writes to stdout. A reader that has gone, such as `head`, is no error. */
export function print(data: Data): void {
  try {
    writeAll(Deno.stdout, data);
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) return;
    throw new FileError("write", "stdout", error);
  }
}

export function printError(text: string): void {
  try {
    writeAll(Deno.stderr, text);
  } catch {
    // There is nowhere left to say so; the exit code still tells.
  }
}

/** Replaces a file all at once: a failure leaves it as it was. */
export function writeAtomically(path: string, data: Data): void {
  const draft = `${path}.${Math.random().toString(36).slice(2, 8)}.tmp`;
  try {
    Deno.writeFileSync(draft, toBytes(data));
    Deno.renameSync(draft, path);
  } catch (error) {
    try {
      Deno.removeSync(draft);
    } catch {
      // It was never made.
    }
    throw new FileError("write", path, error);
  }
}

/** Writes through the path, which may be a device, a pipe or a link. */
export function writeInPlace(path: string, data: Data): void {
  try {
    Deno.writeFileSync(path, toBytes(data));
  } catch (error) {
    throw new FileError("write", path, error);
  }
}

export function makeFolder(path: string): void {
  try {
    Deno.mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new FileError("write", path, error);
  }
}

function writeAll(sink: Pick<Deno.FsFile, "writeSync">, data: Data): void {
  let rest = toBytes(data);
  while (rest.length > 0) {
    rest = rest.subarray(whenReady(() => sink.writeSync(rest)));
  }
}

function toBytes(data: Data): Uint8Array {
  return typeof data === "string" ? new TextEncoder().encode(data) : data;
}

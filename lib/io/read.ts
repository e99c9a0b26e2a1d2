import { MAX_BYTES } from "../text/limits.ts";
import { FileError } from "./file_error.ts";
import { whenReady } from "./when_ready.ts";

// Reading stops one byte past MAX_BYTES, which is enough for the reader to
// refuse the data. So an endless stream ends too.

/** The bytes of a file. They are put in `buffer` if they fit. */
export function readFile(path: string, buffer?: Uint8Array): Uint8Array {
  let file: Deno.FsFile | undefined;
  try {
    file = Deno.openSync(path);
    if (buffer) return readAll(file, buffer);
    const { size } = file.statSync();
    // Never touched, so it takes neither time nor memory.
    if (size > MAX_BYTES) return new Uint8Array(MAX_BYTES + 1);
    return readAll(file, new Uint8Array(size + 1));
  } catch (error) {
    throw new FileError("read", path, error);
  } finally {
    file?.close();
  }
}

export function readStdin(): Uint8Array {
  try {
    return readAll(Deno.stdin, new Uint8Array(1 << 16));
  } catch (error) {
    throw new FileError("read", "stdin", error);
  }
}

/** Whether anything has this name, even a broken link. */
export function exists(path: string): boolean {
  try {
    Deno.lstatSync(path);
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw new FileError("read", path, error);
  }
}

function readAll(
  source: Pick<Deno.FsFile, "readSync">,
  buffer: Uint8Array,
): Uint8Array {
  let size = 0;
  while (size <= MAX_BYTES) {
    if (size === buffer.length) {
      const larger = new Uint8Array(Math.min(4 * size, MAX_BYTES + 1));
      larger.set(buffer);
      buffer = larger;
    }
    const count = whenReady(() => source.readSync(buffer.subarray(size)));
    if (count === null) break;
    size += count;
  }
  return buffer.subarray(0, size);
}

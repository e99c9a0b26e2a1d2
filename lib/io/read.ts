import { MAX_BYTES } from "../text/limits.ts";
import { FileError } from "./file_error.ts";
import { whenReady } from "./when_ready.ts";

// Past MAX_BYTES these return just one byte more, for the reader to refuse.
// So an endless stream ends too.

/** The bytes of a file. `size` is a hint that saves a system call. */
export function readFile(path: string, size?: number): Uint8Array {
  let file: Deno.FsFile | undefined;
  try {
    file = Deno.openSync(path);
    size ??= file.statSync().size;
    // Never touched, so it takes neither time nor memory.
    if (size > MAX_BYTES) return new Uint8Array(MAX_BYTES + 1);
    return readAll(file, size + 1);
  } catch (error) {
    throw new FileError("read", path, error);
  } finally {
    file?.close();
  }
}

export function readStdin(): Uint8Array {
  try {
    return readAll(Deno.stdin, 1 << 16);
  } catch (error) {
    throw new FileError("read", "stdin", error);
  }
}

function readAll(
  source: Pick<Deno.FsFile, "readSync">,
  capacity: number,
): Uint8Array {
  let buffer = new Uint8Array(capacity), size = 0;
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

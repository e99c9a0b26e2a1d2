import { MAX_BYTES } from "../text/limits.ts";
import { entryAt, FileError } from "./access.ts";

type Source = Pick<Deno.FsFile, "readSync">;

/**
 * The buffer for a stream grows from 64 KiB to 2 MiB, 64 MiB and the limit.
 * Smaller steps would copy more. The full size at once can be more than
 * `ulimit -d` allows.
 */
const GROWTH = 32;

// Reading stops one byte past MAX_BYTES, which is enough for the reader to
// refuse the data. So an endless stream ends too.

/** The bytes of a file. They are put in `buffer` if they fit. */
export function readFile(path: string, buffer?: Uint8Array): Uint8Array {
  // Not `using`, which Deno could not parse in a bundle before 2.2.
  let file: Deno.FsFile | undefined;
  try {
    file = Deno.openSync(path);
    return readAll(file, buffer, () => file!.statSync().size);
  } catch (error) {
    throw new FileError("read", path, error);
  } finally {
    file?.close();
  }
}

/** Deno would open /dev/stdin only with --allow-all. */
export function isStdin(path: string): boolean {
  return path === "-" || path === "/dev/stdin";
}

export function readStdin(): Uint8Array {
  try {
    return readAll(Deno.stdin);
  } catch (error) {
    throw new FileError("read", "stdin", error);
  }
}

/** Returns the path if it leads to a regular file. A named pipe would block a batch. */
export function regularFile(path: string): string {
  try {
    if (Deno.statSync(path).isFile) return path;
  } catch (error) {
    throw new FileError("read", path, error);
  }
  throw new FileError("read", path, "not a regular file");
}

/** Whether this name is taken, even by a broken link. */
export function exists(path: string): boolean {
  return entryAt(path, "write") !== undefined;
}

function readAll(
  source: Source,
  buffer: Uint8Array = new Uint8Array(1 << 16),
  knownSize: () => number = () => 0,
): Uint8Array {
  let size = 0;
  while (size <= MAX_BYTES) {
    if (size === buffer.length) {
      const known = knownSize();
      // Nobody reads or writes this array, so it takes no time and no real
      // memory.
      if (known > MAX_BYTES) return new Uint8Array(MAX_BYTES + 1);
      const room = known > size ? known : GROWTH * size;
      const larger = new Uint8Array(Math.min(room, MAX_BYTES) + 1);
      larger.set(buffer);
      buffer = larger;
    }
    const count = readSome(source, buffer.subarray(size));
    if (count === null) break;
    size += count;
  }
  return buffer.subarray(0, size);
}

/** Waits on a pipe or terminal that the parent process left non-blocking. */
export function readSome(source: Source, into: Uint8Array): number | null {
  while (true) {
    try {
      return source.readSync(into);
    } catch (error) {
      if ((error as Error).name !== "WouldBlock") throw error;
      sleep(1);
    }
  }
}

/** Blocks the thread, by waiting for a change that never comes. */
function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

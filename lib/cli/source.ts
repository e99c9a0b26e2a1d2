import { readFile, readStdin } from "../io/read.ts";
import { printError } from "../io/write.ts";
import { InputError } from "../text/error.ts";
import { printable } from "../text/printable.ts";

/** Reads a file, or stdin for `-`. A wait for the keyboard is explained. */
export function readSource(path: string, expected: string): Uint8Array {
  // Deno would open /dev/stdin only with --allow-all.
  if (path !== "-" && path !== "/dev/stdin") return readFile(path);
  if (Deno.stdin.isTerminal()) {
    const end = Deno.build.os === "windows" ? "Ctrl-Z, Enter" : "Ctrl-D";
    printError(
      `tinsel: waiting for ${expected} on stdin. End with ${end}, or see --help.\n`,
    );
  }
  return readStdin();
}

/** Reads an input with `parse`, and puts the file's name on its errors. */
export function readInput<T>(
  path: string,
  parse: (bytes: Uint8Array) => T,
  expected: string = "a polygon (n, then n lines of x y)",
): T {
  const bytes = readSource(path, expected);
  try {
    return parse(bytes);
  } catch (error) {
    if (path === "-" || !(error instanceof InputError)) throw error;
    throw new InputError(`${printable(path)}: ${error.message}`);
  }
}

import { isStdin, readFile, readStdin } from "../io/read.ts";
import { printError } from "../io/terminal.ts";
import { readClean } from "../reader/points.ts";
import { isPlainlyConvex, type Polygon } from "../polygon/polygon.ts";
import { InputError, printable } from "../text/message.ts";

/** Reads a file, or stdin for `-`. A wait for the keyboard is explained. */
export function readSource(
  path: string,
  expected: string = "a polygon (n, then n lines of x y)",
): Uint8Array {
  if (!isStdin(path)) return readFile(path);
  if (Deno.stdin.isTerminal()) {
    const end = Deno.build.os === "windows" ? "Ctrl-Z, Enter" : "Ctrl-D";
    printError(
      `tinsel: waiting for ${expected} on stdin. End with ${end}, or see --help.\n`,
    );
  }
  return readStdin();
}

/** Reads an input with `parse`, and puts the file's name on its errors. */
export async function readInput<T>(
  path: string,
  parse: (bytes: Uint8Array) => T | Promise<T>,
): Promise<T> {
  const bytes = readSource(path);
  try {
    return await parse(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(about(path, error.message));
  }
}

/** `parsePolygon`, but contest data does not wait for its rarer steps to load. */
export async function parseLazily(bytes: Uint8Array): Promise<Polygon> {
  const clean = readClean(bytes);
  if (!clean) {
    const { parseNormalizing } = await import("../reader/parse.ts");
    return parseNormalizing(bytes);
  }
  if (isPlainlyConvex(clean)) return clean;
  const { checkPolygon } = await import("../polygon/convexity.ts");
  return checkPolygon(clean);
}

/** Prints a note about a file on stderr, if there is one. */
export function tell(path: string, note?: string): void {
  if (note) printError(`tinsel: ${about(path, note)}\n`);
}

function about(path: string, message: string): string {
  return path === "-" ? message : `${printable(path)}: ${message}`;
}

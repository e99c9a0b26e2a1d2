import { isStdin, readFile, readStdin } from "../io/read.ts";
import { printError } from "../io/terminal.ts";
import { InputError, printable } from "../text/message.ts";

const POLYGON = "a polygon (n, then n lines of x y)";
const END_KEY = Deno.build.os === "windows" ? "Ctrl-Z, Enter" : "Ctrl-D";

/** Reads a file, or stdin for `-`. If stdin is a keyboard, it says what to type. */
export function readSource(
  path: string,
  expected: string = POLYGON,
): Uint8Array {
  if (!isStdin(path)) return readFile(path);
  if (Deno.stdin.isTerminal()) tellWaiting(expected, `End with ${END_KEY}`);
  return readStdin();
}

/** Like `readSource`, but typed input ends after the polygon's last point. */
export async function readPromptly(path: string): Promise<Uint8Array> {
  if (!isStdin(path) || !Deno.stdin.isTerminal()) return readSource(path);
  tellWaiting(POLYGON, `Without n, end with ${END_KEY}`);
  const { INTERRUPTED } = await import("../io/interrupt.ts");
  const { readKeyboard } = await import("../io/keyboard.ts");
  const { lastPointFinder } = await import("./typed_input.ts");
  const isLast = lastPointFinder((fault) =>
    tell("-", `${fault}, so the input now ends with ${END_KEY}`)
  );
  return await readKeyboard(isLast) ?? Deno.exit(INTERRUPTED);
}

function tellWaiting(expected: string, howToEnd: string): void {
  printError(
    `tinsel: waiting for ${expected} on stdin. ${howToEnd}, or see --help.\n`,
  );
}

/** Reads an input with `parse`, and puts the file's name on its errors. */
export async function readInput<T>(
  path: string,
  parse: (bytes: Uint8Array) => T | Promise<T>,
  read: (path: string) => Uint8Array | Promise<Uint8Array> = readSource,
): Promise<T> {
  const bytes = await read(path);
  return await naming(path, () => parse(bytes));
}

/** Does work on an input, and puts the file's name on its errors. */
export async function naming<T>(
  path: string,
  work: () => T | Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(about(path, error.message));
  }
}

/** Prints a note about a file on stderr, if there is one. */
export function tell(path: string, note?: string): void {
  if (note) printError(`tinsel: ${about(path, note)}\n`);
}

/** Prints a remark on stderr. It may hold file names. */
export function tellUser(message: string): void {
  printError(`tinsel: ${printable(message)}\n`);
}

function about(path: string, message: string): string {
  return path === "-" ? message : `${printable(path)}: ${message}`;
}

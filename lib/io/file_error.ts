import { InputError } from "../text/error.ts";
import { printable } from "../text/printable.ts";

type Access = "read" | "write";

/** A file that could not be read or written. `cause` is what Deno threw. */
export class FileError extends InputError {
  constructor(access: Access, path: string, cause: unknown) {
    super(`cannot ${access} ${printable(path)}: ${reason(access, cause)}`, {
      cause,
    });
  }
}

/** Whether the error is about a file that does not exist. */
export function isMissing(error: unknown): boolean {
  return error instanceof FileError &&
    error.cause instanceof Deno.errors.NotFound;
}

/** Asks once for a whole folder, where each file would ask or fail again. */
export function requireAccess(access: Access, path: string): void {
  if (
    Deno.permissions.requestSync({ name: access, path }).state === "granted"
  ) {
    return;
  }
  throw new FileError(access, path, new Deno.errors.NotCapable());
}

function reason(access: Access, cause: unknown): string {
  if (cause instanceof Deno.errors.NotCapable) {
    // Some paths under /dev and /proc take more than --allow-read.
    const flag = cause.message.includes("--allow-all") ? "all" : access;
    return `Deno needs the flag --allow-${flag} (-${flag[0].toUpperCase()})`;
  }
  // Deno appends the error number, the call and the path.
  const text = cause instanceof Error ? cause.message : String(cause);
  const [first] = text.split(" (os error");
  return printable(first.charAt(0).toLowerCase() + first.slice(1));
}

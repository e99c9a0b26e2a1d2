// Whether a file may be used, and what to say when it cannot.

import { InputError, printable } from "../text/message.ts";

type Access = "read" | "write";

/** `*` or `?`, but not the `?` of a long path on Windows: `\\?\C:\`. */
const WILDCARD = /\*|(?<!^\\\\)\?/;
/**
 * Windows gives this error for a name with a wildcard. Only the number is the
 * same in every language.
 */
const INVALID_ON_WINDOWS = /\(os error 123\)/;
/** The last part of a path, with its slash unless that is the root. */
const LAST_NAME = /((?<=[^:])[/\\])?[^/\\]*$/;

/** A file that could not be read or written. `cause` is what Deno threw. */
export class FileError extends InputError {
  constructor(access: Access, path: string, cause: unknown) {
    const why = reason(access, path, cause);
    super(`cannot ${access} ${printable(path)}: ${why}`, { cause });
  }
}

/** Whether the error is about a file that does not exist. */
export function isMissing(error: unknown): boolean {
  return error instanceof FileError &&
    error.cause instanceof Deno.errors.NotFound;
}

/** The system's name for an error, such as EBUSY. Deno has no class for many. */
export function codeOf(error: unknown): string {
  return (error as { code?: string }).code ?? "";
}

function reason(access: Access, path: string, cause: unknown): string {
  if (cause instanceof Deno.errors.NotCapable) {
    // Network paths, and some under /dev and /proc, need more than --allow-read.
    return needsFlags([cause.message.includes("--allow-all") ? "all" : access]);
  }
  // Deno turns the bytes that it cannot decode into this character.
  if (cause instanceof Deno.errors.NotFound && path.includes("\ufffd")) {
    return "its name is not UTF-8; rename it, or unpack its zip again with " +
      "the right encoding";
  }
  if (access === "read" && isPattern(path, cause)) return whyNoMatch(path);
  // Deno appends the error number, the call and the path.
  const text = cause instanceof Error ? cause.message : String(cause);
  const [first] = text.split(" (os error");
  const advice = first.endsWith("name too long") ? "; shorten it" : "";
  return printable(first.charAt(0).toLowerCase() + first.slice(1)) + advice;
}

/** cmd and PowerShell never expand `*.in`, and other shells only if it matches. */
function isPattern(path: string, cause: unknown): boolean {
  const isNotThere = cause instanceof Deno.errors.NotFound ||
    INVALID_ON_WINDOWS.test(String(cause));
  return isNotThere && WILDCARD.test(path);
}

function whyNoMatch(pattern: string): string {
  const fixedPart = pattern.slice(0, pattern.search(WILDCARD));
  const folder = fixedPart.replace(LAST_NAME, "") || ".";
  return "nothing has this name, and the shell left the pattern as it is; " +
    "write the name in full or, for batch or --data, give the folder: " +
    `"${printable(folder)}"`;
}

/** A permission, and the file or folder that it is needed for. */
export type Need = [name: "read" | "write" | "run", path?: string];

const FLAGS = {
  read: "--allow-read (-R)",
  write: "--allow-write (-W)",
  run: "--allow-run",
  all: "--allow-all (-A)",
} as const;

const ENTRY = import.meta.url.endsWith(".js") ? "tinsel.js" : "main.ts";

/** Users often put Deno's flags last. There they go to tinsel, and not to Deno. */
export const WHERE_FLAGS_GO = `before ${ENTRY}, right after "deno run"`;

/**
 * Asks for the permissions once, at the start. Otherwise Deno would ask, or
 * fail, for each file.
 */
export function requirePermissions(needs: Need[]): void {
  const missing: Need[] = [];
  for (const [name, path] of needs) {
    // After one refusal, the user is not prompted for the rest.
    const { state } = missing.length === 0
      ? Deno.permissions.requestSync({ name, path })
      : Deno.permissions.querySync({ name, path });
    const isListed = missing.some(([other]) => other === name);
    if (state !== "granted" && !isListed) missing.push([name, path]);
  }
  if (missing.length === 0) return;
  const tasks = missing.map(describeNeed).join(" or ");
  const advice = needsFlags(missing.map(([name]) => name));
  throw new InputError(`cannot ${tasks}: ${advice}`);
}

function describeNeed([name, path]: Need): string {
  if (path !== undefined) return `${name} ${printable(path)}`;
  return name === "run" ? "run programs" : `${name} files`;
}

/** Says which of Deno's flags grant these permissions, and where they go. */
export function needsFlags(names: (keyof typeof FLAGS)[]): string {
  const flags = names.map((name) => FLAGS[name]).join(" and ");
  return `Deno needs ${flags}; its flags go ${WHERE_FLAGS_GO}`;
}

/**
 * The permissions for writing in a folder. Making a hard link to a temporary
 * file needs read permission too.
 */
export function toWriteIn(folder: string): Need[] {
  return [["read", folder], ["write", folder]];
}

/** Whether a path may be used without a prompt. */
export function isGranted(name: Access, path: string | URL): boolean {
  // Deno keeps a record of each path that it is asked about, which costs memory.
  if (isGrantedEverywhere(name)) return true;
  return Deno.permissions.querySync({ name, path }).state === "granted";
}

/** With --deny-read=PATH, the whole permission is still "granted", but partial. */
function isGrantedEverywhere(name: Access): boolean {
  const { state, partial } = Deno.permissions.querySync({ name });
  return state === "granted" && !partial;
}

/** What a path leads to, if it exists and may be seen without a prompt. */
export function peek(
  path: string,
  stat: typeof Deno.statSync = Deno.statSync,
): Deno.FileInfo | undefined {
  try {
    return isGranted("read", path) ? stat(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Like `peek`, but a symbolic link is not followed. */
export function peekEntry(path: string): Deno.FileInfo | undefined {
  return peek(path, Deno.lstatSync);
}

export function isFolder(path: string): boolean {
  return peek(path)?.isDirectory === true;
}

/** What has this name, even if it is a broken link. Throws if we may not look. */
export function entryAt(path: string, why: Access): Deno.FileInfo | undefined {
  try {
    return Deno.lstatSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw new FileError(why, path, error);
  }
}

/** The path with its links followed, or as it is if they cannot be. */
export function realPath(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    // This needs permission to read the current folder, which a judge may not
    // give.
    return path;
  }
}

/** A key that two paths share if they lead to the same file. */
export function identityOf(
  path: string,
  info: Deno.FileInfo | undefined = peek(path),
): string {
  if (!info) return path;
  // On Windows, older Denos have no inode numbers, and newer ones round large ones.
  const hasExactInode = info.ino !== 0 && Number.isSafeInteger(info.ino);
  return hasExactInode ? `${info.dev}:${info.ino}` : realPath(path);
}

// Creates and replaces the user's files safely. The data goes first to a draft:
// a temporary file in the same folder. The draft then gets the real name, so a
// failure never leaves half a file.

import { codeOf, FileError, isGranted, peek, realPath } from "./access.ts";
import { exists, readFile } from "./read.ts";
import { type Data, toBytes } from "./terminal.ts";
import { removeAll, writeInPlace } from "./write.ts";

/** The last part of a path. Only Windows also splits a path at a backslash. */
const FILE_NAME = Deno.build.os === "windows" ? /[^/\\]*$/ : /[^/]*$/;

const ABSOLUTE = /^([a-z]:)?[/\\]/i;

const ANY_WRITE_BIT = 0o222;

/**
 * The folders where Deno lets us write a draft. Asking for each file would slow
 * a batch.
 */
const grantedFolders = new Set<string>();

/** New content for a file. The file does not change until `commit` is called. */
export interface Draft {
  commit(): void;
  discard(): void;
}

/**
 * Prepares to replace a file, or to create it. It follows a symbolic link and
 * keeps the file's mode. It throws if the file is read-only, or is not a
 * regular file. After the rename, the current user owns the file, and any other
 * hard link keeps the old content.
 *
 * `protect` may throw to keep the file. It is asked only if the write can change
 * a file of another name: through a symbolic link, or in place.
 */
export function draftFor(
  path: string,
  data: Data,
  protect?: (target: string) => void,
): Draft {
  const { target, mode } = inspect(path);
  if (target !== path) protect?.(target);
  function commitInPlace(): void {
    protect?.(target);
    rewrite(path, data);
  }
  const inPlace = { commit: commitInPlace, discard: () => {} };
  const draft = draftName(target);
  if (!mayUse(draft)) return inPlace;
  const discard = (): void => removeAll(draft);
  try {
    writeWithMode(draft, toBytes(data), mode);
  } catch (error) {
    discard();
    const isOldInClosedFolder = mode !== undefined && isRefusal(error);
    if (isOldInClosedFolder) return inPlace;
    throw new FileError("write", path, error);
  }

  function commit(): void {
    try {
      Deno.renameSync(draft, target);
    } catch (error) {
      discard();
      if (!isRefusal(error)) throw new FileError("write", path, error);
      inPlace.commit();
    }
  }
  return { commit, discard };
}

/** Some drives have no chmod. There the first try creates the file, and then fails. */
function writeWithMode(path: string, bytes: Uint8Array, mode?: number): void {
  try {
    Deno.writeFileSync(path, bytes, { mode });
  } catch {
    // Any other error will happen again here.
    Deno.writeFileSync(path, bytes);
  }
}

/** The file that a path leads to, and its mode if it exists. */
export function inspect(path: string): { target: string; mode?: number } {
  try {
    const own = Deno.lstatSync(path);
    const info = own.isSymlink ? peek(path) : own;
    if (!info) return { target: brokenLinkTarget(path) };
    if (!info.isFile) throw new Error("not a regular file");
    // Check this here, because a rename would replace even a read-only file.
    if (isReadOnly(info)) throw new Error("it is read-only");
    Deno.openSync(path, { write: true }).close();
    const target = own.isSymlink ? realPath(path) : path;
    return { target, mode: modeOf(info) };
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return { target: path };
    throw new FileError("write", path, error);
  }
}

export function isReadOnly(info: Deno.FileInfo): boolean {
  return (modeOf(info) & ANY_WRITE_BIT) === 0;
}

/** A system may give no mode. The file then counts as writable. */
function modeOf({ mode }: Deno.FileInfo): number {
  return mode ?? 0o666;
}

function brokenLinkTarget(link: string): string {
  const target = Deno.readLinkSync(link);
  return ABSOLUTE.test(target) ? target : link.replace(FILE_NAME, () => target);
}

/** The folder may be read-only, or the file may be locked or be a mount point. */
function isRefusal(error: unknown): boolean {
  return error instanceof Deno.errors.PermissionDenied ||
    codeOf(error) === "EBUSY";
}

/**
 * Used if we cannot use a draft. Writes directly, and restores the old content
 * if that fails.
 */
function rewrite(path: string, data: Data): void {
  if (createInPlace(path, data)) return;
  const old = readFile(path);
  try {
    writeInPlace(path, data);
  } catch (error) {
    writeInPlace(path, old);
    throw error;
  }
}

/** Creates a file, but never replaces one. Returns false if the name is taken. */
export function createFile(path: string, data: Data): boolean {
  const draft = draftName(path);
  if (!mayUse(draft)) return createInPlace(path, data);
  try {
    Deno.writeFileSync(draft, toBytes(data));
    // Unlike a rename, a link never replaces anything.
    Deno.linkSync(draft, path);
    return true;
  } catch {
    // Some file systems have no hard links. Any other error will happen again
    // below.
    return !exists(path) && createInPlace(path, data);
  } finally {
    removeAll(draft);
  }
}

function createInPlace(path: string, data: Data): boolean {
  try {
    Deno.openSync(path, { write: true, createNew: true }).close();
  } catch (error) {
    if (error instanceof Deno.errors.AlreadyExists) return false;
    throw new FileError("write", path, error);
  }
  try {
    writeInPlace(path, data);
  } catch (error) {
    removeAll(path);
    throw error;
  }
  return true;
}

/** Throws now if writing the file would fail later. It cannot foresee a full disk. */
export function expectWritable(path: string): void {
  draftFor(path, "").discard();
}

/** A random name in the same folder. The file's own name may be too long to add to. */
function draftName(path: string): string {
  return path.replace(FILE_NAME, `.${Math.random().toString(36).slice(2)}.tmp`);
}

/** Deno's permissions may allow only the file itself, and not a draft beside it. */
function mayUse(draft: string): boolean {
  const folder = draft.replace(FILE_NAME, "");
  if (grantedFolders.has(folder)) return true;
  const granted = isGranted("read", draft) && isGranted("write", draft);
  if (granted) grantedFolders.add(folder);
  return granted;
}

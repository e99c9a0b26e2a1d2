// Creates and replaces the user's files safely. The data goes first to a draft:
// a temporary file in the same folder. The draft then gets the real name, so a
// failure never leaves half a file.

import {
  codeOf,
  FileError,
  isFolder,
  isGranted,
  peek,
  peekEntry,
  realPath,
} from "./access.ts";
import { FILE_NAME, linkTarget } from "./links.ts";
import { exists, readFile } from "./read.ts";
import { type Data, toBytes } from "./terminal.ts";
import { removeAll, writeInPlace } from "./write.ts";

const ANY_WRITE_BIT = 0o222;

const SHARED = "it is a link, so writing into it would change another file, " +
  "and no new file could take its place; remove it first";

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
 * What to do if the file's name is a symbolic link. We follow a link that the
 * user named. Where tinsel chose the name, the user may not know of the link.
 */
export type OnLink = "follow" | "replace";

/** The file that gets the new content. */
interface Place {
  target: string;
  /** Its mode, if it is a file already. */
  mode?: number;
}

/**
 * Prepares to replace a file, or to create it. It keeps the file's mode. It
 * throws if the file is read-only, or is not a regular file. After the rename,
 * the current user owns the file, and any other hard link keeps the old content.
 */
export function draftFor(path: string, data: Data, onLink: OnLink): Draft {
  const { target, mode } = inspect(path, onLink);
  function commitInPlace(): void {
    expectOneName(path, onLink);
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

export function inspect(path: string, onLink: OnLink): Place {
  try {
    const own = Deno.lstatSync(path);
    const replacesLink = own.isSymlink && onLink === "replace" &&
      !isFolder(path);
    if (replacesLink) return { target: path };
    const info = own.isSymlink ? peek(path) : own;
    if (!info) return { target: linkTarget(path) };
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

/** Throws if a write into the file would also change a file of another name. */
function expectOneName(path: string, onLink: OnLink): void {
  const info = onLink === "follow" ? peek(path) : peekEntry(path);
  const hasOtherNames = (info?.nlink ?? 1) > 1;
  if (!info?.isSymlink && !hasOtherNames) return;
  throw new FileError("write", path, SHARED);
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
  draftFor(path, "", "follow").discard();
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

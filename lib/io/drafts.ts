// A file that the user keeps is made or replaced through a draft, so that a
// failure leaves no half of it.

import { codeOf, FileError, isGranted, peek, realPath } from "./access.ts";
import { exists, readFile } from "./read.ts";
import { type Data, toBytes } from "./terminal.ts";
import { removeAll, writeInPlace } from "./write.ts";

/** The last part of a path. Only Windows parts a path at a backslash too. */
const FILE_NAME = Deno.build.os === "windows" ? /[^/\\]*$/ : /[^/]*$/;

const ABSOLUTE = /^([a-z]:)?[/\\]/i;

const ANY_WRITE_BIT = 0o222;

/** Where drafts are allowed. Asking Deno for each file would slow a batch. */
const grantedFolders = new Set<string>();

/** New content for a file, which is untouched until `commit`. */
export interface Draft {
  commit(): void;
  discard(): void;
}

/**
 * The one way to replace a file, or to make it if there is none. It follows a
 * link and keeps the mode, and throws if the file is read-only or special.
 */
export function draftFor(path: string, data: Data): Draft {
  const inPlace = { commit: () => rewrite(path, data), discard: () => {} };
  const { target, mode } = inspect(path);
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

/** Some drives have no chmod. The first try still made the file with that mode. */
function writeWithMode(path: string, bytes: Uint8Array, mode?: number): void {
  try {
    Deno.writeFileSync(path, bytes, { mode });
  } catch {
    // Any other fault shows again here.
    Deno.writeFileSync(path, bytes);
  }
}

/** The file behind a path, and its mode if it exists. */
export function inspect(path: string): { target: string; mode?: number } {
  try {
    const own = Deno.lstatSync(path);
    const info = own.isSymlink ? peek(path) : own;
    if (!info) return { target: brokenLinkTarget(path) };
    if (!info.isFile) throw new Error("not a regular file");
    // A rename would replace even a file that may not be written.
    const mode = info.mode ?? 0o666;
    if ((mode & ANY_WRITE_BIT) === 0) throw new Error("it is read-only");
    Deno.openSync(path, { write: true }).close();
    return { target: own.isSymlink ? realPath(path) : path, mode };
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return { target: path };
    throw new FileError("write", path, error);
  }
}

function brokenLinkTarget(link: string): string {
  const target = Deno.readLinkSync(link);
  return ABSOLUTE.test(target) ? target : link.replace(FILE_NAME, () => target);
}

/** The folder may be closed to us. The file may be mounted on its own, or locked. */
function isRefusal(error: unknown): boolean {
  return error instanceof Deno.errors.PermissionDenied ||
    codeOf(error) === "EBUSY";
}

/** Where no draft will do: writes in place, and undoes that if it fails. */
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

/** Makes a file, but never replaces one: if the name is taken, returns false. */
export function createFile(path: string, data: Data): boolean {
  const draft = draftName(path);
  if (!mayUse(draft)) return createInPlace(path, data);
  try {
    Deno.writeFileSync(draft, toBytes(data));
    // Unlike a rename, a link never replaces anything.
    Deno.linkSync(draft, path);
    return true;
  } catch {
    // Some file systems have no links. Any other fault shows again here.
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

/** Throws now what writing the file would throw later, but for a full disk. */
export function expectWritable(path: string): void {
  draftFor(path, "").discard();
}

/** Beside the file, but not named after it: that name may be at the limit. */
function draftName(path: string): string {
  return path.replace(FILE_NAME, `.${Math.random().toString(36).slice(2)}.tmp`);
}

/** Deno's permissions may cover the file alone. */
function mayUse(draft: string): boolean {
  const folder = draft.replace(FILE_NAME, "");
  if (grantedFolders.has(folder)) return true;
  const granted = isGranted("read", draft) && isGranted("write", draft);
  if (granted) grantedFolders.add(folder);
  return granted;
}

// Faults of this machine, which must cost no program its score.

import { codeOf, FileError } from "../../io/access.ts";
import type { Data } from "../../io/terminal.ts";
import { makeFolder, writeInPlace } from "../../io/write.ts";
import { InputError } from "../../text/message.ts";

/** The system's words for a lack of room. macOS writes "Disc". */
export const NO_ROOM = /No space left on device|Dis[ck] quota exceeded/;
/** Deno gives a used-up quota no code, but starts its message with those words. */
const NO_ROOM_ERROR = new RegExp(`^Error: (${NO_ROOM.source})`);

/** This machine cannot do what a judge can. A class shows the `advice` only once. */
export class MachineError extends InputError {
  constructor(readonly fault: string, readonly advice: string) {
    super(`${fault}. ${advice}`);
  }
}

export class DiskFullError extends MachineError {
  constructor() {
    super(
      "there is no room for temporary files",
      "The disk with the temporary folder, or your quota on it, is full. Free " +
        "some room, or name another folder in TMPDIR (TMP on Windows).",
    );
  }
}

export function writeTemporary(path: string, data: Data): void {
  noticingFullDisk(() => writeInPlace(path, data));
}

export function makeTemporary(folder: string): void {
  noticingFullDisk(() => makeFolder(folder));
}

function noticingFullDisk(write: () => void): void {
  try {
    write();
  } catch (error) {
    const isFull = error instanceof FileError && meansNoRoom(error.cause);
    throw isFull ? new DiskFullError() : error;
  }
}

function meansNoRoom(cause: unknown): boolean {
  return codeOf(cause) === "ENOSPC" || NO_ROOM_ERROR.test(String(cause));
}

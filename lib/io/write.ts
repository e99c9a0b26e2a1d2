// Plain writes, for cases where no file of the user's can be lost.

import { FileError } from "./access.ts";
import { type Data, toBytes } from "./terminal.ts";

/** Writes directly to the path: for a device, a pipe or a temporary file. */
export function writeInPlace(path: string, data: Data): void {
  try {
    Deno.writeFileSync(path, toBytes(data));
  } catch (error) {
    throw new FileError("write", path, error);
  }
}

/** Removes a temporary file or folder, if it can. */
export function removeAll(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch {
    // It does not exist, or it is in use and will be removed with its parent
    // folder.
  }
}

export function makeFolder(path: string): void {
  try {
    Deno.mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new FileError("write", path, error);
  }
}

export function makeTemporaryFolder(): string {
  try {
    return Deno.makeTempDirSync({ prefix: "tinsel-" });
  } catch (error) {
    throw new FileError("write", "a temporary folder", error);
  }
}

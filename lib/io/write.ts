// Writing to the disk, where nothing that the user has is at stake.

import { FileError } from "./access.ts";
import { type Data, toBytes } from "./terminal.ts";

/** Writes through the path: for a device, a pipe or a scratch file. */
export function writeInPlace(path: string, data: Data): void {
  try {
    Deno.writeFileSync(path, toBytes(data));
  } catch (error) {
    throw new FileError("write", path, error);
  }
}

/** Removes a draft or a temporary folder, if it can. */
export function removeAll(path: string): void {
  try {
    Deno.removeSync(path, { recursive: true });
  } catch {
    // It was never made, or is in use and goes with the folder above it.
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

// Writing to files that the user named: by `-o`, as a REPORT, or as a folder.

import { isGranted, type Need, peek, requirePermissions } from "./access.ts";
import { createFile, type Draft, draftFor, type OnLink } from "./drafts.ts";
import { holdInterrupts, pause } from "./interrupt.ts";
import {
  keepAllBut,
  keepOtherData,
  type Objection,
  protect,
} from "./overwrite.ts";
import type { OwnOutput } from "./own_output.ts";
import { isStdin } from "./read.ts";
import { type Data, print, printError, toBytes } from "./terminal.ts";
import { writeInPlace } from "./write.ts";

/** Writes a command's whole result. */
export type Writer = (data: Data) => void | Promise<void>;

/**
 * We write to these streams directly. Opening them by name would empty a log
 * file that the output is being added to.
 */
const STREAMS = new Map<string, (data: Data) => void>([
  ["/dev/stdout", print],
  ["/dev/fd/1", print],
  ["/proc/self/fd/1", print],
  ["/dev/stderr", printError],
  ["/dev/fd/2", printError],
  ["/proc/self/fd/2", printError],
]);

/** Asks for permission to read these operands and to write `file`. */
export function requireAccess(operands: string[], file: string): void {
  const files = operands.filter((path) => !isStdin(path));
  const reads = files.map((path): Need => ["read", path]);
  const writes: Need[] = STREAMS.has(file) ? [] : [["write", file]];
  requirePermissions([...reads, ...writes]);
}

/**
 * Returns the writer for a command's result: to stdout, or to the FILE of `-o`.
 * It never replaces a file that one of the `objections` protects. Without
 * `force`, it replaces only the command's `own` output, and no other test data.
 */
export function outputTo(
  { o: file = "-", force }: { o?: string; force?: true },
  own: OwnOutput,
  operands: string[] = [],
  objections: Objection[] = [],
): Writer {
  const stream = file === "-" ? print : STREAMS.get(file);
  if (stream) return stream;
  requireAccess(operands, file);
  return async (data) => {
    const fresh = toBytes(data);
    if (createUnseen(file, fresh)) return;
    const unlessForced = force ? [] : [keepOtherData(fresh), keepAllBut(own)];
    protect(file, operands, [...objections, ...unlessForced]);
    const isDeviceOrPipe = peek(file)?.isFile === false;
    if (isDeviceOrPipe) writeInPlace(file, fresh);
    else await replaceFiles([[file, fresh]], "follow");
  };
}

/**
 * Writes every temporary file before the first rename, so a full disk or Ctrl-C
 * changes no file.
 */
export function replaceFiles(
  files: Iterable<[path: string, data: Data]>,
  onLink: OnLink,
): Promise<void> {
  return holdInterrupts(async (signal) => {
    const drafts: Draft[] = [];
    try {
      for (const [path, data] of files) {
        drafts.push(draftFor(path, data, onLink));
      }
      // This is Ctrl-C's last chance, and a busy machine can cut one pause short.
      await pause();
      await pause();
      while (drafts.length > 0 && !signal.aborted) drafts.shift()!.commit();
    } finally {
      for (const draft of drafts) draft.discard();
    }
  }, "no file was changed");
}

/** Writes directly into the file, since a judge may have it open. */
export function writeReport(
  file: string,
  text: string,
  operands: string[],
  objections: Objection[],
): void {
  const stream = STREAMS.get(file);
  if (stream) return stream(text);
  if (createUnseen(file, text)) return;
  protect(file, operands, objections);
  writeInPlace(file, text);
}

/**
 * Without read permission we can create a new file, but we cannot check an old
 * one. Returns true if it created the file. If it returns false, we have read
 * permission.
 */
function createUnseen(file: string, data: Data): boolean {
  if (isGranted("read", file)) return false;
  if (createFile(file, data)) return true;
  requirePermissions([["read", file]]);
  return false;
}

// Writing to files that the user named: by `-o`, as a REPORT, or as a folder.

import { isGranted, type Need, peek, requirePermissions } from "./access.ts";
import { createFile, type Draft, draftFor } from "./drafts.ts";
import { holdInterrupts, pause } from "./interrupt.ts";
import {
  keepOtherData,
  keepProgram,
  type Objection,
  protect,
} from "./overwrite.ts";
import { isStdin } from "./read.ts";
import { type Data, print, printError, toBytes } from "./terminal.ts";
import { writeInPlace } from "./write.ts";

/** Takes a command's whole result. */
export type Writer = (data: Data) => void | Promise<void>;

/** Opened by these names, a log that is being appended to would be emptied. */
const STREAMS = new Map<string, (data: Data) => void>([
  ["/dev/stdout", print],
  ["/dev/fd/1", print],
  ["/proc/self/fd/1", print],
  ["/dev/stderr", printError],
  ["/dev/fd/2", printError],
  ["/proc/self/fd/2", printError],
]);

/** How long a signal is given to arrive. A later one finds the work done. */
const SIGNAL_MS = 2;

/** Asks for leave to read these operands and to write `file`. */
export function requireAccess(operands: string[], file: string): void {
  const files = operands.filter((path) => !isStdin(path));
  const reads = files.map((path): Need => ["read", path]);
  const writes: Need[] = STREAMS.has(file) ? [] : [["write", file]];
  requirePermissions([...reads, ...writes]);
}

/**
 * Where a command's result goes: stdout, or the FILE of `-o`. Beyond the
 * `objections`, a file named as test data or a program needs `force`.
 */
export function outputTo(
  { o: file = "-", force }: { o?: string; force?: true },
  operands: string[] = [],
  objections: Objection[] = [],
): Writer {
  const stream = file === "-" ? print : STREAMS.get(file);
  if (stream) return stream;
  requireAccess(operands, file);
  return async (data) => {
    const fresh = toBytes(data);
    if (createUnseen(file, fresh)) return;
    const unlessForced = force ? [] : [keepOtherData(fresh), keepProgram];
    protect(file, operands, [...objections, ...unlessForced]);
    const isDeviceOrPipe = peek(file)?.isFile === false;
    if (isDeviceOrPipe) writeInPlace(file, fresh);
    else await replaceFiles([[file, fresh]]);
  };
}

/** Drafts every file first, so that a full disk or Ctrl-C changes none. */
export function replaceFiles(
  files: Iterable<[path: string, data: Data]>,
): Promise<void> {
  return holdInterrupts(async (signal) => {
    const drafts: Draft[] = [];
    try {
      for (const [path, data] of files) drafts.push(draftFor(path, data));
      await pause(SIGNAL_MS);
      while (drafts.length > 0 && !signal.aborted) drafts.shift()!.commit();
    } finally {
      for (const draft of drafts) draft.discard();
    }
  }, "no file was changed");
}

/** Writes in place, since a judge may be holding the file open. */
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
 * Without leave to read, a file can be made, but an old one cannot be guarded.
 * Returns whether it was made; if not, the leave has been given.
 */
function createUnseen(file: string, data: Data): boolean {
  if (isGranted("read", file)) return false;
  if (createFile(file, data)) return true;
  requirePermissions([["read", file]]);
  return false;
}

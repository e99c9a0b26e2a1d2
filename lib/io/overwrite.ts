// Decides which files may be overwritten. A mistake on the command line must
// not destroy the user's work.

import { holdsDoubtfulPoints, tryPolygon } from "../reader/parse.ts";
import { normalize } from "../text/decode.ts";
import { InputError, printable } from "../text/message.ts";
import { identityOf, peek, realPath } from "./access.ts";
import type { OwnOutput } from "./own_output.ts";
import { readFile } from "./read.ts";

/** A file that is about to be replaced. It is not empty. */
export interface OldFile {
  bytes: Uint8Array;
  /** The start of its text, without white space at the end. */
  head: string;
  /** Its name as given, and with links followed. */
  names: string[];
}

/** Says why a file must be kept. Returns nothing if it may be replaced. */
export type Objection = (old: OldFile) => string | undefined;

/** Enough bytes to tell what a file is. No report is longer. */
const HEAD_BYTES = 4096;

const DATA_NAME = /\.(in|ans|out)$/i;
const PROGRAM_NAME =
  /\.(c|cc|cpp|cxx|c\+\+|h|hpp|py|java|kt|cs|pas|js|ts|rb|sh|bat|rs|go|exe)$/i;

/** `3 1 2`, but not `1 0 0`, which is a polygon. */
const VERTEX_LINE = /^ *[1-9]\d*( +[1-9]\d*)*$/;
const WHOLE_NUMBERS = /^[\d\s]+$/;

/** How our reports start: `wrong answer …`, or testlib's XML. */
const VERDICT =
  /^(ok |wrong answer |wrong output format |FAIL |<\?xml.*<result)/;
/** Two letters in a row. The `e` of `1e5` is not a word. */
const WORD = /[a-z\P{ASCII}]{2}/iu;
/**
 * Test data starts with two numbers, as in `3 1 2 # best`. testlib's
 * `3 numbers` does not.
 */
const TWO_NUMBERS = /^[\s"]*[-+.\d]+[\s,;"]+[-+.\d]+($|[\s,;"])/;
/** A line break, or a byte that only a binary file holds. */
const CONTROL = /[^\t\P{Cc}]/u;

const NOT_A_REPORT = "is not an earlier report; check takes one INPUT, and " +
  "its fourth operand is a REPORT to write";

/** Throws if `path` is one of the operands, or if an objection protects it. */
export function protect(
  path: string,
  operands: string[],
  objections: Objection[] = [],
): void {
  const reason = whyKeep(path, operands, objections);
  if (reason === undefined) return;
  throw new InputError(
    `will not overwrite ${printable(path)}, which ${reason}`,
  );
}

function whyKeep(
  path: string,
  operands: string[],
  objections: Objection[],
): string | undefined {
  const info = peek(path);
  // Writing to a device or a pipe destroys nothing.
  if (info && !info.isFile) return undefined;
  const identity = identityOf(path, info);
  const isOperand = operands.some((it) => identityOf(it) === identity);
  if (isOperand) return "is also being read";
  if (!info?.size || objections.length === 0) return undefined;

  const bytes = readFile(path);
  const start = normalize(bytes.subarray(0, HEAD_BYTES));
  const head = new TextDecoder().decode(start);
  const old = { bytes, head, names: [path, realPath(path)] };
  for (const objection of objections) {
    const reason = objection(old);
    if (reason !== undefined) return reason;
  }
}

/** Keeps a polygon under any name, also one that the reader finds ambiguous. */
export function keepInput(old: OldFile): string | undefined {
  // A line of vertex numbers may happen to be a valid polygon too.
  if (VERTEX_LINE.test(old.head)) return undefined;
  if (tryPolygon(old.bytes)) return "holds an input";
  if (holdsDoubtfulPoints(old.bytes)) return "may hold an input";
}

/** Keeps inputs and answers, known by name or by content. */
export function keepData(old: OldFile): string | undefined {
  if (isNamed(old, DATA_NAME)) return "holds test data";
  if (WHOLE_NUMBERS.test(old.head)) return "holds test data";
  return keepInput(old);
}

/** Keeps a file that is named as test data, unless it holds `fresh` already. */
export function keepOtherData(fresh: Uint8Array): Objection {
  return (old) => {
    if (!isNamed(old, DATA_NAME)) return undefined;
    if (areEqual(old.bytes, fresh)) return undefined;
    return "holds other test data; --force overwrites it";
  };
}

/** Keeps every file but an earlier result of the same command. */
export function keepAllBut(own: OwnOutput): Objection {
  return ({ bytes }) => {
    if (own.matches(new TextDecoder().decode(bytes))) return undefined;
    return `does not hold ${own.name}; --force overwrites it`;
  };
}

/**
 * Used when the new verdict is FAIL. The arguments may then be in the wrong
 * order, so it keeps more files.
 */
export function keepAllButVerdict(old: OldFile): string | undefined {
  if (old.head !== "" && !VERDICT.test(old.head)) return NOT_A_REPORT;
  return keepAllButReport(old);
}

export function keepAllButReport(old: OldFile): string | undefined {
  return mayBeReport(old) ? undefined : NOT_A_REPORT;
}

/** Whether the file may be the report of any checker. checker.cpp has the same rule. */
function mayBeReport(old: OldFile): boolean {
  const { bytes, head } = old;
  const isOneLine = bytes.length <= HEAD_BYTES && !CONTROL.test(head);
  if (!isOneLine) return false;
  if (VERDICT.test(head)) return true;
  if (isNamed(old, DATA_NAME) || isNamed(old, PROGRAM_NAME)) return false;
  if (head === "") return true;
  return WORD.test(head) && !TWO_NUMBERS.test(head) && !keepInput(old);
}

function isNamed({ names }: OldFile, pattern: RegExp): boolean {
  return names.some((name) => pattern.test(name));
}

export function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

// Words for what one run printed, and for what it left in its folder.

import { readAnswer } from "../../judge/answer.ts";
import { printable, printableLines, quote } from "../../text/message.ts";
import { channelsOf, type Judge, OUTPUT_FILE } from "../judges.ts";
import type { Files } from "./folder.ts";

/** Anything but an integer's characters and what testlib splits at. */
const NOT_IN_AN_ANSWER = /[^0-9 \t\r\n+\-]/u;
const NAMED_AS_ANSWER = /\.(out|ans)$/i;

/** A message quotes this much of the end of stderr, but keeps the last line whole. */
const END_LINES = 4;
const END_BYTES = 240;
const LONGEST_LINE = 1000;

/** Whether the bytes are n vertex numbers, right or wrong. */
export function isAnswer(bytes: Uint8Array, n: number): boolean {
  return !readAnswer(bytes, n).fault;
}

/** The end of stderr on one line, if there is any. */
export function lastWords(stderr: Uint8Array): string | undefined {
  const lines = printableLines(
    new TextDecoder().decode(stderr.subarray(-END_BYTES)),
  );
  const before = lines.slice(-END_LINES, -1).map((line) => line.trim());
  const end = [...before, lastLine(stderr)].join(" | ");
  return end ? `stderr ends: ${end}` : undefined;
}

/** The last line of stderr, where Python and C++ name an exception, or "". */
export function lastLine(stderr: Uint8Array): string {
  const text = new TextDecoder().decode(stderr.subarray(-LONGEST_LINE));
  return printableLines(text).at(-1)!.trim();
}

export function isBlank(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes).trim() === "";
}

/** A message if the numbers have commas or the like between them, as no judge allows. */
export function wrongSeparator(output: Uint8Array): string | undefined {
  const found = NOT_IN_AN_ANSWER.exec(new TextDecoder().decode(output));
  if (!found) return undefined;
  return `expected only white space between the numbers, found ${
    quote(found[0])
  }`;
}

/** The name of a file that holds an answer, and that no judge reads. */
export function findStrayAnswer(files: Files, n: number): string | undefined {
  return unreadNames(files).find((name) => isAnswer(files.get(name)!, n));
}

/** For a run that gave no answer: says if it left one, or an .out file, elsewhere. */
export function describeFiles(
  files: Files,
  n: number,
  allowed: Judge[],
): string | undefined {
  const stray = findStrayAnswer(files, n);
  if (stray !== undefined) {
    return `it wrote ${printable(stray)}, which holds an answer but is not ` +
      `read: use ${channelsOf(allowed)}`;
  }
  const name = unreadNames(files).find((each) => NAMED_AS_ANSWER.test(each));
  return name && `it left ${printable(name)}, with no answer in it`;
}

function unreadNames(files: Files): string[] {
  return [...files.keys()].filter((name) => name !== OUTPUT_FILE);
}

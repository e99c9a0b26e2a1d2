// Words for what went wrong in one run.

import {
  InputError,
  printable,
  printableLines,
  quote,
} from "../text/message.ts";
import { INPUT_FILE, OUTPUT_FILE } from "./channels.ts";

const WINDOWS_CRASHES: Record<string, string> = {
  "0xC0000005": "access violation: a bad index or pointer",
  "0xC0000094": "integer division by zero",
  "0xC00000FD": "stack overflow: deep recursion, or a large local array",
  "0xC0000135": "a DLL is missing: link with -static",
};

/** Anything but an integer's characters and what testlib splits at. */
const NOT_IN_AN_ANSWER = /[^0-9 \t\r\n+\-]/u;
const ANSWER_FILE = /\.(out|ans)$/i;
const NO_JAVA_CLASS = /^Error: Could not find or load main class (\S+)/m;

/** The signal or exit code that ended a program. */
export function nameCrash({ code, signal }: Deno.CommandStatus): string {
  if (signal) return `killed by ${signal}`;
  const unsigned = code >>> 0;
  if (unsigned <= 255) return `exit code ${code}`;
  // Windows reports a crash as a code that is known in hex.
  const hex = `0x${unsigned.toString(16).toUpperCase()}`;
  const meaning = WINDOWS_CRASHES[hex];
  return meaning ? `exit code ${hex} (${meaning})` : `exit code ${hex}`;
}

/** The end of stderr on one line, if there is any. */
export function lastWords(stderr: Uint8Array): string | undefined {
  const lines = printableLines(new TextDecoder().decode(stderr.subarray(-240)));
  const end = lines.slice(-4).map((line) => line.trim()).join(" | ");
  return end ? `stderr ends: ${end}` : undefined;
}

/** `check` also splits at commas and the like. A real judge does not. */
export function wrongSeparator(output: Uint8Array): string | undefined {
  const found = NOT_IN_AN_ANSWER.exec(new TextDecoder().decode(output));
  if (!found) return undefined;
  return `expected only white space between the numbers, found ${
    quote(found[0])
  }`;
}

/** Names a file in the run's folder that the answer may have gone to. */
export function wrongFile(
  files: string[],
  output: Uint8Array,
): string | undefined {
  const others = files
    .filter((name) => name !== INPUT_FILE && name !== OUTPUT_FILE);
  // Beside some output, a file of any other name is likelier a log.
  const name = others.find((each) => ANSWER_FILE.test(each)) ??
    (output.length === 0 ? others[0] : undefined);
  if (name === undefined) return undefined;
  return `it wrote ${printable(name)}, which is not read: use ` +
    `${INPUT_FILE} and ${OUTPUT_FILE}, or stdin and stdout`;
}

export const PRINTED_NOTHING: string =
  "it printed nothing; the likely cause is a freopen of another name than " +
  `${INPUT_FILE} or ${OUTPUT_FILE}`;

/** Throws if Java did not get as far as the program: that is no verdict. */
export function expectJavaClass(stderr: Uint8Array): void {
  const found = NO_JAVA_CLASS.exec(new TextDecoder().decode(stderr));
  if (!found) return;
  throw new InputError(
    `java cannot find the class ${quote(found[1])}; compile it with javac, ` +
      'and add "-cp ." or the folder that holds it',
  );
}

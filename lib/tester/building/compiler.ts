// Which compiler to call, and calling it once.

import { peek } from "../../io/access.ts";
import { InputError, printable } from "../../text/message.ts";
import { nameCrash } from "../processes/crash.ts";
import { DiskFullError, NO_ROOM } from "../processes/machine.ts";
import {
  execute,
  type Exit,
  StartError,
  type Workspace,
} from "../processes/process.ts";
import { variable } from "../processes/system.ts";

export const C_SOURCE = /\.c$/i;

/** `g++`, `"C:\my tools\g++"` or `-DNAME='a b'`. */
const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
const QUOTED = /"([^"]*)"|'([^']*)'/g;

/** How GCC's driver and Clang's say that the compiler proper was killed. */
const KILLED =
  /(?<=error: ).* signal terminated program \S+|unable to execute command: .*/;

/** A full disk, in any tool's message. Quoted source is indented, so it cannot match. */
const DISK_FULL = new RegExp(String.raw`^\S.*(${NO_ROOM.source})`, "m");

/** A colour, or a link around a flag's name, as a terminal takes them. */
const STYLING = /\p{Cc}\[[\d;]*[mK]|\p{Cc}\]8;;\P{Cc}*\p{Cc}\\?/gu;

/** The compiler's time limit. A contest source needs only a few seconds. */
const LIMIT_MS = 60_000;
/** Enough output for a preprocessed source, or for an error after many warnings. */
const MOST_BYTES = 64 * 2 ** 20;

/** What a compiler made of a source. */
interface CompilerOutput {
  success: boolean;
  messages: string;
  stdout: Uint8Array;
}

/** Runs a compiler. Throws if it fails for a reason other than the source. */
export async function compile(
  argv: string[],
  { root, signal, sandbox, submitted }: Workspace,
  limitMs: number = LIMIT_MS,
): Promise<CompilerOutput> {
  // We parse the compiler's messages, so they must be in English.
  const env = { LANGUAGE: "en" };
  const limits = { limitMs, maxBytes: MOST_BYTES };
  const launch = { argv, root, signal, submitted, env, ...limits };
  const start = sandbox?.compile ?? execute;
  const exit = await start(launch).catch(refuseMissingCompiler);
  const messages = new TextDecoder().decode(exit.stderr).replace(STYLING, "");
  const lackedRoom = !exit.status.success && DISK_FULL.test(messages);
  if (lackedRoom) throw new DiskFullError();
  const fault = ownFault(exit, messages, limitMs);
  if (fault) throw new InputError(`the compiler did not finish: ${fault}`);
  return { success: exit.status.success, messages, stdout: exit.stdout };
}

function refuseMissingCompiler(error: unknown): never {
  if (!(error instanceof StartError)) throw error;
  throw new InputError(
    `${error.message}; install a C++ compiler, or name one in CXX`,
  );
}

/** What went wrong with the compiler itself, if anything did. */
function ownFault(
  { status, broke }: Exit,
  messages: string,
  limitMs: number,
): string | undefined {
  if (status.success) return undefined;
  if (broke === "TLE") return `it was stopped after ${limitMs / 1000} s`;
  if (status.signal) return nameCrash(status);
  if (messages.trim() === "") return `${nameCrash(status)}, and no message`;
  const killed = KILLED.exec(messages);
  return killed ? printable(killed[0]) : undefined;
}

/** The compiler that CXX names, with any flags that it adds, or else `c++`. */
export function findCompiler(): string[] {
  const command = variable("CXX").trim();
  if (command === "") return ["c++"];
  // A path with spaces may lack its quotes: take the longest that exists.
  let end = command.length;
  while (end > 0) {
    const path = command.slice(0, end);
    if (isProgramFile(path)) return [path, ...splitWords(command.slice(end))];
    end = path.lastIndexOf(" ");
  }
  return splitWords(command);
}

/** Whether the path leads to a file, as it is or with `.exe` added. */
export function isProgramFile(path: string): boolean {
  return [path, `${path}.exe`].some((name) => peek(name)?.isFile);
}

export function splitWords(line: string): string[] {
  const words = line.match(WORD) ?? [];
  return words.map(unquote);
}

export function unquote(word: string): string {
  return word.replace(QUOTED, "$1$2");
}

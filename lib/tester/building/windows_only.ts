// What works on Windows, where many coaches test, but not on the judges' Linux.

import { basename } from "../../io/path.ts";
import { readFile } from "../../io/read.ts";
import { CONTEST_FILE, type Judge } from "../judges.ts";
import type { Workspace } from "../processes/process.ts";
import type { CompilerWords } from "./compiler_words.ts";
import { type Listing, preprocess } from "./preprocess.ts";
import { joinStrings } from "./source_text.ts";

/** Each name is spelled as the source has it. */
export interface WindowsOnly {
  headers: string[];
  /** Names that Windows takes for tree.in or tree.out. */
  files: string[];
}

const INCLUDED = /(?<=^\s*#\s*include\s*[<"])[^>"\n]+/gm;
/** A string that holds "tree." in any letter case. */
const FILE_NAME = /(?<=")[^"\n]*tree\.[^"\n]*(?=")/gi;

/** Windows headers that contestants use. A compiler there cannot tell what Linux lacks. */
const WINDOWS_HEADER =
  /^(win\w+|conio|direct|dir|dos|intrin|io|mem|process|psapi|tchar)\.h$/;

/** Flags that list each #include, and take the #if branches that Linux would take. */
const AS_ON_LINUX = [
  "-dI",
  ...["-U_WIN32", "-U_WIN64", "-UWIN32", "-UWIN64", "-U__WIN32__"],
  ...["-U__MINGW32__", "-U__MINGW64__", "-D__linux__", "-D__unix__"],
];

/** Finds Windows-only headers and file names. `submitted` is the listing of `words`. */
export async function findWindowsOnly(
  submitted: Listing,
  words: CompilerWords,
  judge: Judge,
  workspace: Workspace,
): Promise<WindowsOnly> {
  const text = new TextDecoder().decode(readFile(words.source));
  const seen = findIn(`${text}\n${submitted.code}`, submitted.headers);
  if (seen.headers.length + seen.files.length === 0) return seen;
  // What was seen may be in a comment or under `#ifdef _WIN32`, so preprocess
  // as on Linux. MinGW's headers report errors then, but the listing is whole.
  const onLinux = await preprocess(words, judge, workspace, AS_ON_LINUX);
  return findIn(onLinux.code, submitted.headers);
}

function findIn(code: string, ownHeaders: string[]): WindowsOnly {
  const own = ownHeaders.map(lastPart);
  const headers = [...new Set(code.match(INCLUDED))]
    .filter((name) => isWindowsHeader(name) && !own.includes(lastPart(name)));
  const files = [...new Set(joinStrings(code).match(FILE_NAME))]
    .filter(isWindowsSpelling);
  return { headers, files };
}

function isWindowsHeader(name: string): boolean {
  return name !== asWindowsReads(name) || WINDOWS_HEADER.test(name);
}

function isWindowsSpelling(name: string): boolean {
  return !CONTEST_FILE.test(name) && CONTEST_FILE.test(asWindowsReads(name));
}

function lastPart(path: string): string {
  return basename(asWindowsReads(path));
}

/** Windows ignores letter case, the kind of slash, and spaces or dots at the end. */
function asWindowsReads(name: string): string {
  return name.toLowerCase().replace(/\\+/g, "/").replace(/[ .]+$/, "");
}

// A source as the compiler sees it: macros expanded, and no comments or dead
// branches. A freopen under `#ifdef LOCAL` must not count as evidence.

import type { Judge } from "../judges.ts";
import type { Workspace } from "../processes/process.ts";
import { compileCommand, dialectsFor } from "./compile_command.ts";
import { compile } from "./compiler.ts";
import type { CompilerWords } from "./compiler_words.ts";

/** What the preprocessor printed, as far as it got. */
export interface Listing {
  success: boolean;
  /** The whole output, cut wherever it goes on in another file. */
  pieces: Piece[];
  /** Only the user's own code, without blank lines. */
  code: string;
  /** The headers that the source includes, other than the system's. */
  headers: string[];
  /** The source's names in tools' messages: its path, and any set by `#line`. */
  names: string[];
  /** The numbers of the source's lines that hold code. */
  liveLines: Set<number>;
}

interface Piece {
  /** The line that says which file this is. */
  marker: string;
  text: string;
  isOwn: boolean;
}

/** `# 12 "mine.cpp" 1 3`: where the lines below it come from, and flags. */
const LINE_MARKER = /^# (\d+) "(.*)"([ \d]*)\r?\n/gm;
/** Flag 1 enters a file, 2 returns from one, and 3 says that it is the system's. */
const ENTERS = "1";
const RETURNS = "2";
const SYSTEM = "3";
/** Clang's `<built-in>`, and a copy of GCC's header, which every judge has. */
const NOT_THE_USERS = /^<|\bbits[/\\]+stdc\+\+\.h$/;

const DEFINITION = /^#define (\w+) (.*)/gm;

/**
 * No warning may become an error, -g3 must not list the macros, and two
 * listings must not differ by the clock.
 */
const LISTING_FLAGS = ["-E", "-w", "-g0", '-D__TIME__="00:00:00"'];

/** Preprocesses the main source in the first dialect that works, or else the last. */
export async function preprocess(
  words: CompilerWords,
  judge: Judge,
  workspace: Workspace,
  moreFlags: string[] = [],
): Promise<Listing> {
  const alone = words.without(words.all("input"));
  let listing: Listing | undefined;
  for (const dialect of dialectsFor(alone)) {
    const command = compileCommand(alone, judge, dialect);
    const argv = [...command, ...LISTING_FLAGS, ...moreFlags];
    const { success, stdout } = await compile(argv, workspace);
    listing = readListing(new TextDecoder().decode(stdout), success);
    if (success) break;
  }
  return listing!;
}

/** Finds the user's code by following the includes, since `#line` may give any name. */
function readListing(printed: string, success: boolean): Listing {
  const markers = [...printed.matchAll(LINE_MARKER)];
  const source = markers[0]?.[2];
  const pieces: Piece[] = [];
  const headers = new Set<string>();
  const names = new Set<string>();
  const liveLines = new Set<number>();
  /** For each header that is open, whether it is the user's. */
  const open: boolean[] = [];
  for (const [i, match] of markers.entries()) {
    const [marker, firstLine, file, flags] = match;
    const text = printed.slice(
      match.index + marker.length,
      markers[i + 1]?.index,
    );
    if (flags.includes(ENTERS)) open.push(isOwnHeader(file, flags));
    if (flags.includes(RETURNS)) open.pop();
    const isOwn = open.at(-1) ?? true;
    if (isOwn && flags.includes(ENTERS)) headers.add(file);
    if (open.length === 0) names.add(file);
    if (file === source) addLiveLines(liveLines, text, Number(firstLine));

    // A marker also stands on each side of a system's macro, such as `stdin`.
    const goesOn = isOwn && pieces.at(-1)?.isOwn && file === markers[i - 1][2];
    if (goesOn) pieces.at(-1)!.text += text;
    else pieces.push({ marker, text, isOwn });
  }
  const code = ownCode(pieces);
  return {
    success,
    pieces,
    code,
    headers: [...headers],
    names: [...names],
    liveLines,
  };
}

function addLiveLines(numbers: Set<number>, text: string, first: number): void {
  for (const [i, line] of text.split("\n").entries()) {
    if (line.trim()) numbers.add(first + i);
  }
}

function isOwnHeader(name: string, flags: string): boolean {
  return !NOT_THE_USERS.test(name) && !flags.includes(SYSTEM);
}

function ownCode(pieces: Piece[]): string {
  const own = pieces.filter(({ isOwn }) => isOwn).map(({ text }) => text);
  return own.join("").split("\n").map((line) => line.trim()).filter(Boolean)
    .join("\n");
}

/** The whole listing, as a source that compiles. */
export function toSource({ pieces }: Listing): string {
  return pieces.map(({ marker, text }) => marker + text).join("");
}

/** The macros that a build's command defines, each with its value. */
export async function listMacros(
  command: string[],
  workspace: Workspace,
): Promise<Map<string, string>> {
  const { stdout } = await compile([...command, "-E", "-dM", "-w"], workspace);
  const lines = new TextDecoder().decode(stdout).matchAll(DEFINITION);
  return new Map([...lines].map(([, name, value]) => [name, value]));
}

// Finds the inputs in one folder, each with its answer files.

import { FileError } from "../io/access.ts";

/** An input file. Names are relative to the batch's folder, with `/`. */
export interface Input {
  name: string;
  /** Where its answer goes, and the `.ans` beside it if there is one. */
  outName: string;
  ansName?: string;
  /** Whether it is a link, a pipe or the like. */
  special?: boolean;
  /** Why it cannot be solved, where the listing already shows that. */
  problem?: string;
}

type Entry = Omit<Deno.DirEntry, "isSymlink">;

/** What to look for, and where. */
export interface Search {
  /** The batch's folder, ending in `/`. */
  root: string;
  /** The extension of the answers to be written. */
  ext: string;
  wanted(name: string): boolean;
  deep: boolean;
}

/** What a Mac adds to a zip, and an editor's lock on a file: `.#1.in`. */
const LITTER = /^(__MACOSX$|\._|\.#)/;
const EXTENSION = /\.[a-z]+$/i;
export const ANSWER = /\.(ans|out)$/i;

/** In natural order. A link to a folder is not followed, so it cannot loop. */
export async function* walk(
  search: Search,
  prefix: string,
): AsyncGenerator<Input> {
  let entries: Entry[];
  try {
    entries = await listFolder(search.root + prefix);
  } catch (cause) {
    const error = new FileError("read", search.root + prefix, cause);
    if (prefix === "") throw error;
    yield { name: prefix, outName: prefix, problem: error.message };
    return;
  }

  const find = answerFinder(entries);
  for (const { name, isDirectory, isFile } of entries) {
    if (isDirectory && search.deep) yield* walk(search, `${prefix}${name}/`);
    if (isDirectory || !search.wanted(name)) continue;
    const stem = name.replace(EXTENSION, "");
    const out = `${stem}.${search.ext}`;
    const ans = search.ext === "ans" ? undefined : find(`${stem}.ans`);
    yield {
      name: prefix + name,
      outName: prefix + (find(out) ?? out),
      ansName: ans === undefined ? undefined : prefix + ans,
      special: !isFile,
    };
  }
}

/** In natural order, and without what no user put there. */
export async function listFolder(path: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  // Deno's entries take 400 bytes each, and `readDirSync` holds them all at once.
  for await (const { name, isDirectory, isFile } of Deno.readDir(path)) {
    if (!LITTER.test(name)) entries.push({ name, isDirectory, isFile });
  }
  return entries.sort((a, b) => compareNaturally(a.name, b.name));
}

/** Finds a name with its extension in any letter case: A.IN goes with A.ANS. */
function answerFinder(
  entries: Entry[],
): (name: string) => string | undefined {
  const answers = entries.filter(({ name }) => ANSWER.test(name));
  const spelledAs = new Map<string, string>();
  for (const { name } of answers) {
    spelledAs.set(name.replace(EXTENSION, (ext) => ext.toLowerCase()), name);
  }
  // The exact name wins.
  for (const { name } of answers) spelledAs.set(name, name);
  return (name) => spelledAs.get(name);
}

/**
 * tree2 before tree10, in any letter case and in every locale alike. Sorting by
 * keys would be shorter, but a key for each file takes more memory than its row.
 */
export function compareNaturally(first: string, second: string): number {
  const a = first.toLowerCase();
  const b = second.toLowerCase();
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const endA = endOfDigits(a, i);
    const endB = endOfDigits(b, j);
    const areNumbers = endA > i && endB > j;
    const order = areNumbers
      ? compareNumbers(a.slice(i, endA), b.slice(j, endB))
      : a.charCodeAt(i) - b.charCodeAt(j);
    if (order) return order;
    i = areNumbers ? endA : i + 1;
    j = areNumbers ? endB : j + 1;
  }
  // What ends first comes first. The name itself breaks a tie.
  return (a.length - i) - (b.length - j) || (first < second ? -1 : 1);
}

/** Exact at any length: a name may hold a time in nanoseconds. */
function compareNumbers(a: string, b: string): number {
  return Number(a) - Number(b) || Number(BigInt(a) - BigInt(b));
}

function endOfDigits(text: string, at: number): number {
  while (text[at] >= "0" && text[at] <= "9") at++;
  return at;
}

// What a folder holds, in natural order.

import { FileError } from "./access.ts";

export type Entry = Omit<Deno.DirEntry, "isSymlink">;

/** What a Mac adds to a zip, and an editor's lock on a file: `.#1.in`. */
export const LITTER = /^(__MACOSX$|\._|\.#)/;

export const ARCHIVE = /\.(zip|7z|rar|tar|t?gz)$/i;

/** Lists a folder, without the files that match LITTER. */
export async function listFolder(path: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  try {
    // Deno's entries take 400 bytes each, and `readDirSync` holds them all at once.
    for await (const { name, isDirectory, isFile } of Deno.readDir(path)) {
      if (!LITTER.test(name)) entries.push({ name, isDirectory, isFile });
    }
  } catch (error) {
    throw new FileError("read", path, error);
  }
  return entries.sort((a, b) => compareNaturally(a.name, b.name));
}

/** Two names that a drive may take for one have the same folded form. */
export function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** Such as `.git`, or an editor's `.history`. */
export function isHidden({ name }: Entry): boolean {
  return name.startsWith(".");
}

/** The files at any depth that are not hidden, as paths from `root`, which ends in `/`. */
export async function listFiles(root: string): Promise<string[]> {
  const files: string[][] = [];
  for (const entry of await listFolder(root)) {
    if (isHidden(entry)) continue;
    const { name, isDirectory } = entry;
    const below = isDirectory ? await listFiles(`${root}${name}/`) : undefined;
    files.push(below?.map((file) => `${name}/${file}`) ?? [name]);
  }
  return files.flat();
}

/**
 * Sorts tree2 before tree10, whatever the letter case and the locale. Sort keys
 * would make shorter code, but they would more than double the memory for each
 * file.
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
  // The shorter name comes first. If they still tie, compare the exact
  // characters.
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

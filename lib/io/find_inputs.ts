// Finds the inputs in one folder, each with its answer files.

import { FileError } from "./access.ts";
import { type Entry, listFolder } from "./folders.ts";

/** An input file. Names are relative to the batch's folder, with `/`. */
export interface Input {
  name: string;
  /** Where its answer goes, and the `.ans` beside it if there is one. */
  outName: string;
  ansName?: string;
  /** Whether it is a link, a pipe or the like. */
  special?: boolean;
  /** Why it cannot be solved, if we know that before we read it. */
  problem?: string;
}

/** What to look for, and where. */
export interface Search {
  /** The batch's folder, ending in `/`. */
  root: string;
  /** The extension of the answers to be written. */
  ext: string;
  wanted(name: string): boolean;
  deep: boolean;
}

const EXTENSION = /\.[a-z]+$/i;
export const ANSWER = /\.(ans|out)$/i;

/**
 * Yields them in natural order. It does not follow links to folders, so it
 * cannot loop.
 */
export async function* findInputs(
  search: Search,
  prefix: string,
): AsyncGenerator<Input> {
  let entries: Entry[];
  try {
    entries = await listFolder(search.root + prefix);
  } catch (error) {
    if (prefix === "" || !(error instanceof FileError)) throw error;
    yield { name: prefix, outName: prefix, problem: error.message };
    return;
  }

  const find = answerFinder(entries);
  for (const { name, isDirectory, isFile } of entries) {
    if (isDirectory && search.deep) {
      yield* findInputs(search, `${prefix}${name}/`);
    }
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

/** Finds a file whose extension may be in any letter case: A.IN goes with A.ANS. */
function answerFinder(entries: Entry[]): (name: string) => string | undefined {
  const answers = entries.filter(({ name }) => ANSWER.test(name));
  const spelledAs = new Map<string, string>();
  for (const { name } of answers) {
    spelledAs.set(name.replace(EXTENSION, (ext) => ext.toLowerCase()), name);
  }
  // The exact name wins.
  for (const { name } of answers) spelledAs.set(name, name);
  return (name) => spelledAs.get(name);
}

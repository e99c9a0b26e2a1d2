// Finds the inputs in one folder, each with its answer files.

import { FileError, isFolder, peekEntry } from "./access.ts";
import {
  compareNaturally,
  type Entry,
  folded,
  listFolder,
  LITTER,
} from "./folders.ts";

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

/** Where the inputs are, and how their answers are named. */
export interface Layout {
  /** The batch's folder, ending in `/`. */
  root: string;
  /** The extension of the answers to be written. */
  ext: string;
}

export interface Search extends Layout {
  wanted: RegExp;
  /** Gets each link to a folder, as a name from `root`. */
  onLink?(name: string): void;
}

const EXTENSION = /\.[a-z]+$/i;
const ANSWER = /\.(ans|out)$/i;

/**
 * Yields the wanted files at any depth, in natural order. It does not follow
 * links to folders, so it cannot loop.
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

  const toInput = inputMaker(search, prefix, entries);
  for (const entry of entries) {
    const name = prefix + entry.name;
    if (entry.isDirectory) yield* findInputs(search, `${name}/`);
    else if (search.wanted.test(entry.name)) yield toInput(entry);
    else if (!entry.isFile && isFolder(search.root + name)) {
      search.onLink?.(name);
    }
  }
}

/**
 * The files of one folder that the user named, in natural order. Answers and
 * litter are left out, since they come from a pattern such as *.
 */
export async function namedInputs(
  layout: Layout,
  prefix: string,
  names: string[],
): Promise<Input[]> {
  const folder = layout.root + prefix;
  const entries = await listFolder(folder);
  const find = entryFinder(folder, entries);
  const wanted = names.filter((name) =>
    !ANSWER.test(name) && !LITTER.test(name)
  );
  // A drive may also open a name that is unlike any that it lists: TREE~1.IN.
  const named = new Set(wanted.map((name) => find(name) ?? unlisted(name)));
  const inOrder = [...named].sort((a, b) => compareNaturally(a.name, b.name));
  return inOrder.map(inputMaker(layout, prefix, entries));
}

function unlisted(name: string): Entry {
  return { name, isDirectory: false, isFile: false };
}

/** Returns a function that pairs one of a folder's `entries` with its answers. */
function inputMaker(
  { root, ext }: Layout,
  prefix: string,
  entries: Entry[],
): (entry: Entry) => Input {
  const answers = entries.filter(({ name }) => ANSWER.test(name));
  const find = entryFinder(root + prefix, answers);
  return ({ name, isFile }) => {
    const stem = stemOf(name);
    const out = `${stem}.${ext}`;
    const ans = ext === "ans" ? undefined : find(`${stem}.ans`);
    return {
      name: prefix + name,
      outName: prefix + (find(out)?.name ?? out),
      ansName: ans && prefix + ans.name,
      special: !isFile,
    };
  };
}

/**
 * Returns a function that finds the entry for a name. Its extension may be in any
 * letter case: A.IN goes with A.ANS. So may the rest, if the drive says so.
 */
function entryFinder(
  folder: string,
  entries: Entry[],
): (name: string) => Entry | undefined {
  const byFolded = Map.groupBy(entries, ({ name }) => folded(name));
  return (name) => {
    const alike = byFolded.get(folded(name));
    if (!alike) return undefined;
    return alike.find((entry) => entry.name === name) ??
      alike.findLast((entry) => stemOf(entry.name) === stemOf(name)) ??
      (peekEntry(folder + name) && alike[0]);
  };
}

function stemOf(name: string): string {
  return name.replace(EXTENSION, "");
}

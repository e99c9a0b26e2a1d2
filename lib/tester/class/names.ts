// What file names tell about a contestant's folder. All are paths from that folder.

import { basename, dirname, extname } from "../../io/path.ts";
import { isOtherLanguage } from "../building/command_line.ts";
import { isSource } from "../building/compiler_words.ts";

/** Where the contest looks. The first that exists is the program. */
export const PLACES = ["tree/tree.cpp", "tree/tree.c", "tree.cpp", "tree.c"];

/** The ends of `li/tree.cpp` and of `li/tree/tree.cpp`. */
const EXACT_NAME = /\/tree\.(cpp|c)$/;
const EXACT_PATH = /\/tree\/tree\.(cpp|c)$/;
/** `Tree.cpp`, `power/tree.cc`, or `tree.cpp.cpp` where Windows hid the end. */
const NAMED_TREE = /(^|\/)tree\.[^/]*$/i;
/** `tree/a.cpp`, or `again/Tree/new/a.cpp`. */
const UNDER_TREE = /(^|\/)tree\//i;

/** If these sources lie like those of a whole class, the folder of that class. */
export function findClass(root: string, sources: string[]): string | undefined {
  if (PLACES.some((place) => sources.includes(place))) return undefined;
  // No contestant is called `tree`.
  const nested = sources.filter((file) =>
    file.includes("/") && topFolder(file).toLowerCase() !== "tree"
  );
  const subfolders = Map.groupBy(nested, topFolder);
  const holding = (pattern: RegExp): number =>
    [...subfolders.values()]
      .filter((files) => files.some((file) => pattern.test(file))).length;
  const isClass = holding(EXACT_NAME) > 1 ||
    (holding(EXACT_PATH) > 0 && subfolders.size > 1);
  if (isClass) return root.slice(0, -1);

  // Unpacking a zip often puts one more folder around it.
  const [wrapper] = subfolders.keys();
  if (subfolders.get(wrapper)?.length !== sources.length) return undefined;
  const inside = sources.map((file) => file.slice(wrapper.length + 1));
  return findClass(`${root}${wrapper}/`, inside);
}

function topFolder(file: string): string {
  return file.split("/")[0];
}

/** The files, in any language, that are likeliest to be meant for this problem. */
export function findLikeliest(files: string[]): string[] {
  const sources = files.filter(isSource);
  const others = files.filter(isOtherLanguage);
  const isAlone = sources.length === 1 && !isInOwnFolder(sources[0]);
  const likeliestFirst = [
    sources.filter((file) => NAMED_TREE.test(file)),
    sources.filter((file) => UNDER_TREE.test(file)),
    others.filter(isNamedForProblem),
    isAlone ? sources : [],
    sources.length === 0 ? others : [],
  ];
  return likeliestFirst.find((found) => found.length > 0) ?? [];
}

export function isAnySource(file: string): boolean {
  return isSource(file) || isOtherLanguage(file);
}

export function isNamedForProblem(file: string): boolean {
  return NAMED_TREE.test(file) || UNDER_TREE.test(file);
}

/** Whether it lies like `paint/paint.cpp`, which is then meant for another problem. */
function isInOwnFolder(file: string): boolean {
  const path = file.toLowerCase();
  return basename(dirname(path)) === basename(path, extname(path));
}

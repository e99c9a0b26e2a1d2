// Which file in a contestant's folder is the program, by the contest's rule.

import { isFolder } from "../../io/access.ts";
import { listFiles, listFolder } from "../../io/folders.ts";
import { areEqual } from "../../io/overwrite.ts";
import { basename, dirname, extname } from "../../io/path.ts";
import { readFile, regularFile } from "../../io/read.ts";
import { firstFew, orNothing, printable } from "../../text/message.ts";
import { isOtherLanguage } from "../building/command_line.ts";
import { isSource } from "../building/compiler_words.ts";
import { type Judge, NOI } from "../judges.ts";

/** A source to test, or else the problem that leaves none. */
export interface Submission {
  file?: string;
  reservation?: string;
  problem?: string;
  /** Whether the problem costs all points. If not, there is no score. */
  scoresZero?: boolean;
}

/** How the class is being tested. */
export interface Rules {
  judge?: Judge;
  /** The command that tests another path in the same way. */
  commandFor(path: string): string;
}

/** Where the contest looks. The first that exists is the program. */
export const PLACES = ["tree/tree.cpp", "tree/tree.c", "tree.cpp", "tree.c"];
const WHERE_IT_LOOKS = "it looks for tree/tree.cpp or tree.cpp";

/** The ends of `li/tree.cpp` and of `li/tree/tree.cpp`. */
const EXACT_NAME = /\/tree\.(cpp|c)$/;
const EXACT_PATH = /\/tree\/tree\.(cpp|c)$/;
/** `Tree.cpp`, `power/tree.cc`, or `tree.cpp.cpp` where Windows hid the end. */
const NAMED_TREE = /(^|\/)tree\.[^/]*$/i;
/** `tree/a.cpp`, or `again/Tree/new/a.cpp`. */
const UNDER_TREE = /(^|\/)tree\//i;
/** `tree.cpp.txt` or `tree1.cpp`, but not the data in `tree1.in`. */
const NEAR_MISS = /(^|\/)tree[^/]*(?<!\.(in|out|ans))$/i;

/** Throws if a part that may hold the program cannot be read. `root` ends in `/`. */
export async function findSubmission(
  root: string,
  rules: Rules,
): Promise<Submission> {
  const inPlace = await filesInPlace(root);
  if (inPlace.length > 0) return takeFirst(root, inPlace);

  const files = await listFiles(root);
  const classFolder = findClass(root, files.filter(isSource));
  if (classFolder) {
    const command = rules.commandFor(classFolder);
    return { problem: `a folder of contestants; to score them:\n${command}` };
  }

  const candidates = findCandidates(files);
  if (candidates.length === 0) return withoutProgram(files);
  if (!isSource(candidates[0])) return inOtherLanguage(candidates[0]);
  return misplaced(root, candidates, rules);
}

/** Those of PLACES that exist. Only a listing shows the letter case on Windows. */
export async function filesInPlace(root: string): Promise<string[]> {
  const names = (await listFolder(root)).map(({ name }) => name);
  if (names.includes("tree") && isFolder(`${root}tree`)) {
    const inTree = await listFolder(`${root}tree/`);
    names.push(...inTree.map(({ name }) => `tree/${name}`));
  }
  return PLACES.filter((file) =>
    names.includes(file) && !isFolder(root + file)
  );
}

function takeFirst(root: string, [taken, ...others]: string[]): Submission {
  const file = root + taken;
  const different = others.filter((other) => !isCopy(root + other, file));
  if (different.length === 0) return { file };
  const reservation = `${taken} was tested, and not ${firstFew(different)}, ` +
    "which differs from it.";
  return { file, reservation };
}

function isCopy(first: string, second: string): boolean {
  const read = (path: string): Uint8Array => readFile(regularFile(path));
  return orNothing(() => areEqual(read(first), read(second))) ?? false;
}

/** The folder of contestants that these sources show, if they show one. */
function findClass(root: string, sources: string[]): string | undefined {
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
function findCandidates(files: string[]): string[] {
  const sources = files.filter(isSource);
  const others = files.filter(isOtherLanguage);
  const isAlone = sources.length === 1 && !isInOwnFolder(sources[0]);
  const likeliestFirst = [
    sources.filter((file) => NAMED_TREE.test(file)),
    sources.filter((file) => UNDER_TREE.test(file)),
    others.filter((file) => NAMED_TREE.test(file) || UNDER_TREE.test(file)),
    isAlone ? sources : [],
    sources.length === 0 ? others : [],
  ];
  return likeliestFirst.find((found) => found.length > 0) ?? [];
}

/** `paint/paint.cpp` is in the place of a problem called paint. */
function isInOwnFolder(file: string): boolean {
  const path = file.toLowerCase();
  return basename(dirname(path)) === basename(path, extname(path));
}

function misplaced(
  root: string,
  candidates: string[],
  { judge }: Rules,
): Submission {
  const names = firstFew(candidates);
  const notFound = `the contest would not find ${names}: ${WHERE_IT_LOOKS}`;
  if (judge === NOI) return { problem: notFound, scoresZero: true };
  if (candidates.length > 1) {
    return { problem: `several files may be the program: ${names}` };
  }
  const reservation = `Its file is ${names}, which the contest would not ` +
    `find: ${WHERE_IT_LOOKS}.`;
  return { file: root + candidates[0], reservation };
}

/** One who handed in other problems has skipped this one. */
function withoutProgram(files: string[]): Submission {
  const nearMisses = files.filter((file) => NEAR_MISS.test(file));
  const sources = files.filter(isSource);
  const shown = firstFew([...new Set([...nearMisses, ...sources, ...files])]);
  const held = files.length > 0 ? `holds ${shown}` : "has no files";
  if (sources.length === 0) {
    return { problem: `no C or C++ source: the folder ${held}` };
  }
  return { problem: `no tree.cpp: the folder ${held}`, scoresZero: true };
}

export function inOtherLanguage(file: string): Submission {
  return {
    problem: `${printable(file)} is neither C nor C++; test it by itself`,
  };
}

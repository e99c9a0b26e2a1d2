// Which file in a contestant's folder is the program.

import { isFolder } from "../../io/access.ts";
import { listFiles, listFolder } from "../../io/folders.ts";
import { areEqual } from "../../io/overwrite.ts";
import { dirname } from "../../io/path.ts";
import { readFile, regularFile } from "../../io/read.ts";
import { firstFew, orNothing, printable } from "../../text/message.ts";
import { isSource } from "../building/compiler_words.ts";
import { type Judge, NOI } from "../judges.ts";
import { findClass, findLikeliest, PLACES } from "./names.ts";

/** What a contestant handed in for this problem. */
export type Submission = Source | Unnamed | NoProgram;

export interface Source {
  kind: "source";
  file: string;
  /** Warnings about the file's name or place, and about the other sources. */
  reservations?: string[];
}

/** Sources that must be run on the sample, since their names do not show the program. */
export interface Unnamed {
  kind: "unnamed";
  root: string;
  /** The sources, as paths from `root`. */
  sources: string[];
  /** The result if none of them is the program. */
  otherwise: NoProgram;
}

/** Nothing to run. A "missing" program scores 0, and an "untestable" one gets no score. */
export interface NoProgram {
  kind: "missing" | "untestable";
  problem: string;
  advice?: string[];
}

/** How the class is being tested. */
export interface Rules {
  judge?: Judge;
  /** The command that tests another path in the same way. */
  commandFor(path: string): string;
}

const WHERE_IT_LOOKS = "it looks for tree/tree.cpp or tree.cpp";

/** `tree.cpp.txt` or `tree1.cpp`, but not the data in `tree1.in`. */
const NEAR_MISS = /(^|\/)tree[^/]*(?<!\.(in|out|ans))$/i;

/** The most sources to try in one folder, since each must be compiled. */
export const MOST_TRIED = 12;

/** Finds the program in `root`, which ends in `/`. Throws if it cannot list a folder. */
export async function findSubmission(
  root: string,
  rules: Rules,
): Promise<Submission> {
  const inPlace = await filesInPlace(root);
  if (inPlace.length > 0) return takeFirst(root, inPlace);

  const files = await listFiles(root);
  const sources = files.filter(isSource);
  const classFolder = findClass(root, sources);
  if (classFolder) {
    const command = rules.commandFor(classFolder);
    return untestable(`a folder of contestants; to score them:\n${command}`);
  }

  const likeliest = findLikeliest(files);
  if (likeliest.some(isSource)) return misplaced(root, likeliest, rules);
  const other = likeliest.length > 0
    ? inOtherLanguage(likeliest[0])
    : undefined;
  if (rules.judge === NOI || sources.length === 0) {
    return other ?? withoutProgram(files);
  }
  return toTry(root, sources, other ?? noneNamed(files), rules);
}

/** Leaves the choice among these sources to a run, unless they are too many. */
function toTry(
  root: string,
  sources: string[],
  otherwise: NoProgram,
  rules: Rules,
): Submission {
  if (sources.length <= MOST_TRIED) {
    return { kind: "unnamed", root, sources, otherwise };
  }
  const problem = `no tree.cpp in its place, and ${sources.length} sources ` +
    "are too many to try";
  return asClass(problem, root, sources, rules);
}

/** The files to compile. */
export function sourcesOf(submission: Submission): string[] {
  if (submission.kind === "source") return [submission.file];
  if (submission.kind !== "unnamed") return [];
  return submission.sources.map((name) => submission.root + name);
}

/** No score, and a command that scores each source: they may be a class from a zip. */
export function asClass(
  problem: string,
  root: string,
  sources: string[],
  { commandFor }: Rules,
): NoProgram {
  let folder = dirname(sources[0]);
  const holdsAll = (): boolean =>
    sources.every((file) => file.startsWith(`${folder}/`));
  while (folder !== "." && !holdsAll()) folder = dirname(folder);
  const path = folder === "." ? root.slice(0, -1) : root + folder;
  return untestable(`${problem}; to score each:\n${commandFor(path)}`);
}

/** The PLACES that exist. It lists folders, since Windows opens a name in any case. */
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

function takeFirst(root: string, [taken, ...others]: string[]): Source {
  const file = root + taken;
  const different = others.filter((other) => !isCopy(root + other, file));
  if (different.length === 0) return { kind: "source", file };
  const reservation = `${taken} was tested, and not ${firstFew(different)}, ` +
    "which differs from it.";
  return { kind: "source", file, reservations: [reservation] };
}

function isCopy(first: string, second: string): boolean {
  const read = (path: string): Uint8Array => readFile(regularFile(path));
  return orNothing(() => areEqual(read(first), read(second))) ?? false;
}

function misplaced(
  root: string,
  candidates: string[],
  rules: Rules,
): Submission {
  const names = firstFew(candidates);
  const notFound = `the contest would not find ${names}: ${WHERE_IT_LOOKS}`;
  if (rules.judge === NOI) return { kind: "missing", problem: notFound };
  if (candidates.length > 1) {
    const otherwise = untestable("several files may be the program");
    return toTry(root, candidates, otherwise, rules);
  }
  return outOfPlace(root, candidates[0]);
}

/** A program that the contest would miss. `onOthers` tells of the other sources. */
export function outOfPlace(
  root: string,
  name: string,
  onOthers: string[] = [],
): Source {
  const onPlace = `Its file is ${printable(name)}, which the contest would ` +
    `not find: ${WHERE_IT_LOOKS}.`;
  const reservations = [onPlace, ...onOthers];
  return { kind: "source", file: root + name, reservations };
}

/** A folder with only other problems' sources scores 0. One with no source has no score. */
function withoutProgram(files: string[]): NoProgram {
  const nearMisses = files.filter((file) => NEAR_MISS.test(file));
  const sources = files.filter(isSource);
  const shown = firstFew([...new Set([...nearMisses, ...sources, ...files])]);
  const held = files.length > 0 ? `holds ${shown}` : "has no files";
  if (sources.length === 0) {
    return untestable(`no C or C++ source: the folder ${held}`);
  }
  return { kind: "missing", problem: `no tree.cpp: the folder ${held}` };
}

function noneNamed(files: string[]): NoProgram {
  const near = files.filter((file) => NEAR_MISS.test(file) && !isSource(file));
  const only = near.length > 0 ? ` (only ${firstFew(near)})` : "";
  const problem = `no tree.cpp${only}, so each source was tried`;
  return { kind: "missing", problem };
}

export function inOtherLanguage(file: string): NoProgram {
  return untestable(
    `${printable(file)} is neither C nor C++; test it by itself`,
  );
}

export function untestable(problem: string): NoProgram {
  return { kind: "untestable", problem };
}

// Who is in a class's folder, and which file is each one's program.

import { ARCHIVE } from "../../batch/list_inputs.ts";
import { compareNaturally, listFolder, walk } from "../../batch/walk.ts";
import { FileError, isFolder, realPath } from "../../io/access.ts";
import { basename, extname } from "../../io/path.ts";
import { firstFew, InputError, printable } from "../../text/message.ts";
import { isOtherLanguage } from "../building/command_line.ts";
import { isSource } from "../building/compiler_words.ts";

export interface Roster {
  contestants: Contestant[];
  /** The files beside them that are nobody's program. */
  skipped: string[];
}

export interface Contestant extends Handed {
  name: string;
}

/** What a contestant handed in: a source, or else a problem. */
interface Handed {
  file?: string;
  problem?: string;
  reservation?: string;
}

/** The names that the contest looks for. */
const EXACT_NAME = /^tree\.(cpp|c)$/;
/** `Tree.cpp`, `tree.cc`, `tree.py`, or `tree.cpp.cpp` where Windows hid the end. */
const NEAR_NAME = /^tree\./i;
/** `.git/`, `.vscode/` or an editor's `.history/`, at any depth. */
const HIDDEN = /(^|\/)\./;

/** In a folder, the first of these that any file meets picks the program. */
const PREFERENCES: ((name: string) => boolean)[] = [
  (name) => EXACT_NAME.test(name),
  (name) => NEAR_NAME.test(name) && isSource(name),
  (name) => NEAR_NAME.test(name) && isOtherLanguage(name),
  isSource,
  isOtherLanguage,
];

/** In natural order. The folder of the test `data` may lie among them. */
export async function listClass(
  folder: string,
  data: string | undefined,
): Promise<Roster> {
  const root = folder.replace(/[/\\]?$/, "/");
  const entries = await listFolder(root).catch((cause) => {
    throw new FileError("read", folder, cause);
  });
  const dataFolder = data && realPath(data);
  const found: Contestant[] = [];
  const skipped: string[] = [];
  for (const { name, isDirectory } of entries) {
    const path = root + name;
    const isData = dataFolder !== undefined && realPath(path) === dataFolder;
    if (HIDDEN.test(name) || isData) continue;
    const hasFolder = isDirectory || isFolder(path);
    const handed = hasFolder ? await inFolder(`${path}/`) : asFile(root, name);
    if (handed) found.push({ name: hasFolder ? `${name}/` : name, ...handed });
    else skipped.push(name);
  }
  if (found.length > 0) return { contestants: withShortNames(found), skipped };
  throw new InputError(
    `${printable(folder)} holds no source and no folder, so it is no class; ` +
      "test data goes after --data",
  );
}

/** `li.cpp` and `li/` are both called `li`, unless the class has both. */
function withShortNames(found: Contestant[]): Contestant[] {
  const namesakes = Map.groupBy(found, shortName);
  const renamed = found.map((contestant) => {
    const name = shortName(contestant);
    const isUnique = namesakes.get(name)!.length === 1;
    return isUnique ? { ...contestant, name } : contestant;
  });
  return renamed.sort((a, b) => compareNaturally(a.name, b.name));
}

function shortName({ name }: Contestant): string {
  return basename(name, name.endsWith("/") ? "" : extname(name));
}

/** Nothing for a file that no contestant would hand in. */
function asFile(root: string, name: string): Handed | undefined {
  if (isSource(name)) return { file: root + name };
  const shown = printable(name);
  if (isOtherLanguage(name)) {
    return { problem: `${shown} is neither C nor C++; test it by itself` };
  }
  if (ARCHIVE.test(name)) {
    return { problem: `${shown} is an archive; unpack it` };
  }
}

async function inFolder(root: string): Promise<Handed> {
  try {
    return pickProgram(root, await listFiles(root));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.message };
  }
}

/** Throws if a part cannot be read, since the program may be there. */
async function listFiles(root: string): Promise<string[]> {
  const search = { root, ext: "out", wanted: (): boolean => true, deep: true };
  const files: string[] = [];
  for await (const { name, problem } of walk(search, "")) {
    if (HIDDEN.test(name)) continue;
    if (problem) throw new InputError(problem);
    files.push(name);
  }
  return files;
}

function pickProgram(root: string, files: string[]): Handed {
  const candidates = PREFERENCES
    .map((isMet) => files.filter((file) => isMet(basename(file))))
    .find((found) => found.length > 0);
  if (!candidates) {
    const held = files.length > 0 ? `holds ${firstFew(files)}` : "has no files";
    return { problem: `no C or C++ source: the folder ${held}` };
  }
  if (candidates.length > 1) {
    return {
      problem: `several files may be the program: ${firstFew(candidates)}`,
    };
  }
  const [file] = candidates;
  const handed = asFile(root, file)!;
  if (handed.problem || EXACT_NAME.test(basename(file))) return handed;
  const reservation = `Its file is ${printable(file)}, which the contest ` +
    "would not find: it looks for tree.cpp or tree.c.";
  return { ...handed, reservation };
}

// Who is in a class's folder.

import { isFolder, realPath } from "../../io/access.ts";
import {
  ARCHIVE,
  compareNaturally,
  isHidden,
  listFiles,
  listFolder,
} from "../../io/folders.ts";
import { basename, dirname, extname, resolve } from "../../io/path.ts";
import { InputError, printable } from "../../text/message.ts";
import { isOtherLanguage } from "../building/command_line.ts";
import { isSource } from "../building/compiler_words.ts";
import {
  filesInPlace,
  findSubmission,
  inOtherLanguage,
  PLACES,
  type Rules,
  type Submission,
} from "./submission.ts";

export interface Roster {
  contestants: Contestant[];
  /** The files beside them that are nobody's program. */
  skipped: string[];
}

export interface Contestant extends Submission {
  name: string;
}

/** The paths of `--data` and `--summary`, which may lie among the contestants. */
interface OwnPaths {
  data?: string;
  summary?: string;
}

/** In natural order. */
export async function listClass(
  folder: string,
  options: Rules & OwnPaths,
): Promise<Roster> {
  const root = folder.replace(/[/\\]?$/, "/");
  await expectNoContestant(root, options);
  const found: Contestant[] = [];
  const skipped: string[] = [];
  for (const entry of await listFolder(root)) {
    if (isHidden(entry)) continue;
    const { name, isDirectory } = entry;
    if (isDirectory || isFolder(root + name)) {
      const submission = await inFolder(`${root}${name}/`, options);
      if (submission) found.push({ name: `${name}/`, ...submission });
    } else {
      const submission = asFile(root, name);
      if (submission) found.push({ name, ...submission });
      else skipped.push(name);
    }
  }
  if (found.length > 0) return { contestants: withShortNames(found), skipped };
  throw new InputError(
    `${printable(folder)} holds no source and no folder, so it is no class; ` +
      "test data goes after --data",
  );
}

/** A loose `tree.cpp` is a contestant, but `tree/tree.cpp` shows whose folder this is. */
async function expectNoContestant(root: string, rules: Rules): Promise<void> {
  const [program] = await filesInPlace(root);
  if (!program?.includes("/")) return;
  throw new InputError(
    `${printable(root)} holds ${program}, so it is one contestant's folder, ` +
      `and no class. To test it:\n  ${rules.commandFor(root + program)}`,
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
function asFile(root: string, name: string): Submission | undefined {
  if (isSource(name)) return { file: root + name };
  if (isOtherLanguage(name)) return inOtherLanguage(name);
  if (ARCHIVE.test(name)) {
    return { problem: `${printable(name)} is an archive; unpack it` };
  }
}

/** Nothing for a folder that is only there for the data or the summary. */
async function inFolder(
  root: string,
  options: Rules & OwnPaths,
): Promise<Submission | undefined> {
  try {
    if (await isNobody(root, options)) return undefined;
    return await findSubmission(root, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.message };
  }
}

async function isNobody(
  root: string,
  { data, summary }: OwnPaths,
): Promise<boolean> {
  if (data && realPath(data) === realPath(root)) return true;
  const holdsData = data !== undefined && isWithin(data, root);
  const holdsSummary = summary !== undefined && isWithin(summary, root);
  if (!holdsData && !holdsSummary) return false;
  // LemonLime's `data/tree/` holds checker.cpp.
  const isPartOfData = (file: string): boolean =>
    holdsData && isWithin(root + file, data) && !PLACES.includes(file);
  const files = await listFiles(root);
  const programs = files.filter((it) => isSource(it) || isOtherLanguage(it));
  return programs.every(isPartOfData);
}

/** The path need not exist yet, so each folder above it is asked. */
function isWithin(path: string, folder: string): boolean {
  const full = resolve(path);
  if (realPath(full) === realPath(folder)) return true;
  return dirname(full) !== full && isWithin(dirname(full), folder);
}

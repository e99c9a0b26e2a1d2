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
import { isAnySource, PLACES } from "./names.ts";
import {
  findSubmission,
  inOtherLanguage,
  type Rules,
  type Submission,
  untestable,
} from "./submission.ts";

/** A class. Each entry of its folder is a contestant or is skipped, unless hidden. */
export interface Roster {
  /** The folder. It ends in `/`. */
  root: string;
  contestants: Contestant[];
  skipped: Skipped[];
}

export interface Contestant {
  name: string;
  submission: Submission;
}

export interface Skipped {
  name: string;
  /** The words that follow "Left out, as" on the screen. */
  reason: string;
}

/** What one entry of the folder turns out to be. */
type Reading = Submission | Pick<Skipped, "reason">;

/** The paths of `--data` and `--summary`, which may lie among the contestants. */
interface OwnPaths {
  data?: string;
  summary?: string;
}

/** `.zip`, or all of `.tar.gz`. */
const ARCHIVE_END = /(\.tar)?\.\w+$/i;

/** Lists the contestants in natural order: s2 before s10. */
export async function listClass(
  folder: string,
  options: Rules & OwnPaths,
): Promise<Roster> {
  const root = folder.replace(/[/\\]?$/, "/");
  const names = await visibleNames(root);
  const found: Contestant[] = [];
  const skipped: Skipped[] = [];
  for (const name of names) {
    const entry = name.endsWith("/")
      ? await asFolder(root + name, options)
      : asFile(root, name, names);
    if ("reason" in entry) skipped.push({ name, ...entry });
    else found.push({ name, submission: entry });
  }
  const contestants = withShortNames(found);
  if (contestants.length > 0) return { root, contestants, skipped };
  throw new InputError(
    `${printable(folder)} holds no source and no folder, so it is no class; ` +
      "test data goes after --data",
  );
}

/** The entries that are not hidden. The name of each folder ends in `/`. */
async function visibleNames(root: string): Promise<string[]> {
  const entries = await listFolder(root);
  return entries.filter((entry) => !isHidden(entry)).map(
    ({ name, isDirectory }) =>
      isDirectory || isFolder(root + name) ? `${name}/` : name,
  );
}

/** `li.cpp` and `li/` are both called `li`, unless the class has both. */
function withShortNames(found: Contestant[]): Contestant[] {
  const namesakes = Map.groupBy(found, ({ name }) => shortName(name));
  const renamed = found.map((contestant) => {
    const name = shortName(contestant.name);
    const isUnique = namesakes.get(name)!.length === 1;
    return isUnique ? { ...contestant, name } : contestant;
  });
  return renamed.sort((a, b) => compareNaturally(a.name, b.name));
}

function shortName(name: string): string {
  return basename(name, name.endsWith("/") ? "" : extname(name));
}

/** Reads a file that lies directly in the class's folder, beside all these `names`. */
function asFile(root: string, name: string, names: string[]): Reading {
  if (isSource(name)) return { kind: "source", file: root + name };
  if (isOtherLanguage(name)) return inOtherLanguage(name);
  if (!ARCHIVE.test(name)) return { reason: "neither source nor folder" };
  if (names.some((other) => mayComeFrom(name, other))) {
    return { reason: "an archive beside a folder or source of its name" };
  }
  return untestable(`${printable(name)} is an archive; unpack it`);
}

/** `li/` or `li.cpp` may come from `li.zip`, and `li.cpp` from `li.cpp.zip`. */
function mayComeFrom(archive: string, name: string): boolean {
  const stem = archive.replace(ARCHIVE_END, "");
  const isContestant = name.endsWith("/") || isAnySource(name);
  return isContestant && [name, shortName(name)].includes(stem);
}

async function asFolder(
  root: string,
  options: Rules & OwnPaths,
): Promise<Reading> {
  try {
    if (await holdsOnlyOwnPaths(root, options)) {
      return { reason: "the folder of --data or --summary" };
    }
    return await findSubmission(root, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return untestable(error.message);
  }
}

/** Whether the folder holds the data or the summary, and no contestant's program. */
async function holdsOnlyOwnPaths(
  root: string,
  { data, summary }: OwnPaths,
): Promise<boolean> {
  const holdsData = data !== undefined && isWithin(data, root);
  const holdsSummary = summary !== undefined && isWithin(summary, root);
  if (!holdsData && !holdsSummary) return false;
  // LemonLime's `data/tree/` holds checker.cpp.
  const isPartOfData = (file: string): boolean =>
    holdsData && isWithin(root + file, data) && !PLACES.includes(file);
  const files = await listFiles(root);
  return files.filter(isAnySource).every(isPartOfData);
}

/** Whether `path` is `folder` or lies below it. `path` need not exist yet. */
function isWithin(path: string, folder: string): boolean {
  const full = resolve(path);
  if (realPath(full) === realPath(folder)) return true;
  return dirname(full) !== full && isWithin(dirname(full), folder);
}

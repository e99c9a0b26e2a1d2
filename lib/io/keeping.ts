// Saving a file so that neither its old content nor the new one is lost.

import { InputError, orNothing, printable } from "../text/message.ts";
import { FileError, peek } from "./access.ts";
import { createFile, draftFor, inspect } from "./drafts.ts";
import { basename, join } from "./path.ts";
import { exists } from "./read.ts";
import type { Data } from "./terminal.ts";
import { makeTemporaryFolder, removeAll } from "./write.ts";

/** `.csv`, or the empty end of a name that has none. */
const EXTENSION = /(\.\w+)?$/;

/**
 * Makes or replaces a file, but first moves what it holds to a free name, such
 * as `scores.1.csv`. Returns that name, if there was anything to move.
 */
export function replaceKeeping(path: string, data: Data): string | undefined {
  const { target } = inspect(path, "follow");
  const aside = nameForOld(target);
  const draft = draftFor(path, data, "follow");
  try {
    if (aside) move(target, aside);
    draft.commit();
    return aside;
  } catch (error) {
    draft.discard();
    if (aside && !exists(target)) move(aside, target);
    throw error;
  }
}

/** Throws now if `replaceKeeping` would have nowhere to move the old content. */
export function expectKeepable(path: string): void {
  const aside = nameForOld(inspect(path, "follow").target);
  try {
    if (aside && createFile(aside, "")) removeAll(aside);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new InputError(
      `${error.message}; the earlier ${printable(path)} would be moved there`,
    );
  }
}

/**
 * For data that cannot go to `path`. Saves it as `scores.new.csv` or the like,
 * or else in a temporary folder. Returns where, if either worked.
 */
export function saveElsewhere(path: string, data: Data): string | undefined {
  const create = (name: string): string | undefined =>
    createFile(name, data) ? name : undefined;
  const beside = withSuffix(path, "new");
  return orNothing(() => create(exists(beside) ? freeName(beside) : beside)) ??
    orNothing(() => create(join(makeTemporaryFolder(), basename(path))));
}

function move(from: string, to: string): void {
  try {
    Deno.renameSync(from, to);
  } catch (error) {
    throw new FileError("write", from, error);
  }
}

/** None if the file is missing or empty. */
function nameForOld(path: string): string | undefined {
  return peek(path)?.size ? freeName(path) : undefined;
}

function freeName(path: string): string {
  for (let number = 1;; number++) {
    const name = withSuffix(path, `${number}`);
    if (!exists(name)) return name;
  }
}

function withSuffix(path: string, suffix: string): string {
  return path.replace(EXTENSION, `.${suffix}$&`);
}

// Compiles the sources of several contestants, on every core.

import { realPath } from "../../io/access.ts";
import { join } from "../../io/path.ts";
import { regularFile } from "../../io/read.ts";
import { InputError, printable } from "../../text/message.ts";
import type { CompilerWords } from "../building/compiler_words.ts";
import {
  prepare,
  type ProgramSettings,
  type Version,
} from "../building/program.ts";
import type { PerJudge } from "../judges.ts";
import { makeTemporary } from "../processes/machine.ts";
import type { Workspace } from "../processes/process.ts";
import { isInside } from "../sandbox/mounts.ts";

export interface SourceSettings extends ProgramSettings {
  /** The compiler and flags. Each contestant's file replaces the source in them. */
  words: CompilerWords;
  /** The class's folder. It ends in `/`. */
  root: string;
}

/** A source that has been through the compiler. */
export interface Compiled {
  /** A folder for this source alone, so that its files and processes can be removed. */
  workspace: Workspace;
  /** This promise is rejected if the source does not build. */
  versions: Promise<PerJudge<Version>>;
}

export const CORES = navigator.hardwareConcurrency;

/** Returns what became of each file, once no compiler is running any more. */
export async function compileAll(
  files: string[],
  settings: SourceSettings,
  shared: Workspace,
): Promise<Map<string, Compiled>> {
  const compiled = new Map<string, Compiled>();
  // A Set, since two names that are not UTF-8 may decode to the same text.
  const waiting = new Set(files).values();
  async function compileWaiting(): Promise<void> {
    for (const file of waiting) {
      const root = join(shared.root, `${compiled.size}`);
      const submitted = [entryOf(file, settings.root), file];
      const workspace = { ...shared, root, submitted };
      const versions = compileOne(file, settings, workspace);
      compiled.set(file, { workspace, versions });
      await Promise.allSettled([versions]);
    }
  }
  await Promise.all(Array.from({ length: CORES }, compileWaiting));
  return compiled;
}

async function compileOne(
  file: string,
  settings: SourceSettings,
  workspace: Workspace,
): Promise<PerJudge<Version>> {
  if (workspace.sandbox) expectOwnFile(file, settings.root);
  makeTemporary(workspace.root);
  const words = settings.words.withSource(file);
  return await prepare({ ...settings, words }, workspace);
}

/** The entry of the class's folder that is this source, or holds it. */
export function entryOf(file: string, root: string): string {
  return root + file.slice(root.length).split("/")[0];
}

/** A link that a contestant handed in may lead to a classmate's source. */
function expectOwnFile(file: string, root: string): void {
  const own = realPath(entryOf(file, root));
  if (isInside(realPath(regularFile(file)), own)) return;
  throw new InputError(
    `${printable(file)} leads through a link to a file outside its ` +
      "contestant's folder; if that is meant, replace the link with a copy",
  );
}

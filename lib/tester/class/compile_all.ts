// Compiles the sources of several contestants, on every core.

import { join } from "../../io/path.ts";
import type { CompilerWords } from "../building/compiler_words.ts";
import {
  prepare,
  type ProgramSettings,
  type Version,
} from "../building/program.ts";
import type { PerJudge } from "../judges.ts";
import { makeTemporary } from "../processes/machine.ts";
import type { Workspace } from "../processes/process.ts";

export interface SourceSettings extends ProgramSettings {
  /** Each contestant's source takes the place of the one in here. */
  words: CompilerWords;
}

/** A source that has been through the compiler. */
export interface Compiled {
  /** Its own, so that what it leaves behind can be removed. */
  workspace: Workspace;
  /** It is rejected if the source does not build. */
  versions: Promise<PerJudge<Version>>;
}

export const CORES = navigator.hardwareConcurrency;

/** Returns what became of each file, once no compiler is running any more. */
export async function compileAll(
  files: string[],
  settings: SourceSettings,
  { root, signal }: Workspace,
): Promise<Map<string, Compiled>> {
  const compiled = new Map<string, Compiled>();
  // Two names that are not UTF-8 may look the same.
  const waiting = new Set(files).values();
  async function compileWaiting(): Promise<void> {
    for (const file of waiting) {
      const workspace = { root: join(root, `${compiled.size}`), signal };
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
  makeTemporary(workspace.root);
  const words = settings.words.withSource(file);
  return await prepare({ ...settings, words }, workspace);
}

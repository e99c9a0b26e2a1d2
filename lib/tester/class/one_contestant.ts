// A folder that holds tree/tree.cpp is either one contestant's, or a class with
// the jury's program in it. The other programs in the folder tell which.

import { listFiles } from "../../io/folders.ts";
import { join } from "../../io/path.ts";
import { removeAll } from "../../io/write.ts";
import { ignoreInputError, InputError, printable } from "../../text/message.ts";
import { isSource } from "../building/compiler_words.ts";
import type { Workspace } from "../processes/process.ts";
import { compileAll } from "./compile_all.ts";
import { isAnySource, isNamedForProblem } from "./names.ts";
import type { ClassPlan } from "./plan.ts";
import { Scorer } from "./scorer.ts";
import { filesInPlace, MOST_TRIED } from "./submission.ts";

/** All that lies under `tree/`, and a copy such as `tree.cpp` beside it. */
const BELONGS_TO_TREE = /^tree(\/|\.[^/]*$)/;

/** Throws if the folder is shown to be one contestant's. */
export async function expectClass(
  plan: ClassPlan,
  workspace: Workspace,
): Promise<void> {
  const { root, commandFor } = plan;
  const [program] = await filesInPlace(root);
  // A loose tree.cpp is a contestant like any other source.
  if (!program?.startsWith("tree/")) return;
  // If a file cannot be read or built here, score the class: its row will say why.
  const isAlone = await isOnlyProgram(plan, workspace).catch(ignoreInputError);
  if (!isAlone) return;
  throw new InputError(
    `${printable(root)} holds ${program}, and no source in another folder ` +
      "is called tree, lies under a tree/ or prints a path and nothing else " +
      "for the sample. So it is taken for one contestant's folder, and not " +
      "for a class. To test it:" +
      `\n  ${commandFor(root + program)}`,
  );
}

async function isOnlyProgram(
  plan: ClassPlan,
  workspace: Workspace,
): Promise<boolean> {
  const programs = (await listFiles(plan.root)).filter(isAnySource);
  const others = programs.filter((name) => !BELONGS_TO_TREE.test(name));
  if (others.some(isNamedForProblem)) return false;
  const sources = others.filter(isSource);
  if (sources.length > MOST_TRIED) return false;
  return !await anyPrintsPath(sources, plan, workspace);
}

/** A name cannot tell li/li.cpp from paint/paint.cpp, but a run can. */
async function anyPrintsPath(
  sources: string[],
  plan: ClassPlan,
  workspace: Workspace,
): Promise<boolean> {
  const folder = { ...workspace, root: join(workspace.root, "others") };
  try {
    const files = sources.map((name) => plan.root + name);
    const compiled = await compileAll(files, plan, folder);
    const scorer = new Scorer(plan, compiled, workspace.signal);
    for (const name of sources) {
      if ((await scorer.tryOnSample(plan.root, name)).printsPath) return true;
    }
    return false;
  } finally {
    removeAll(folder.root);
  }
}

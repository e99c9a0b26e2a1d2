// A class's programs: compiled in groups, and then run one at a time.

import { join } from "../../io/path.ts";
import type { Progress } from "../../io/progress.ts";
import { removeAll } from "../../io/write.ts";
import type { Workspace } from "../processes/process.ts";
import { compileAll, CORES } from "./compile_all.ts";
import { expectClass } from "./one_contestant.ts";
import {
  allSources,
  type ClassPlan,
  confineClass,
  expectWorkingMachine,
} from "./plan.ts";
import { Scorer } from "./scorer.ts";
import type { Standing } from "./standing.ts";
import { sourcesOf } from "./submission.ts";

/** Contestants are compiled in groups, since all their listings would fill the memory. */
const GROUP_SIZE = Math.max(8, CORES);

/** Yields each contestant's result. No compiler runs while a program is timed. */
export async function* scoreClass(
  plan: ClassPlan,
  unconfined: Workspace,
  progress: Progress,
): AsyncGenerator<Standing> {
  const workspace = await confineClass(plan, unconfined);
  await expectWorkingMachine(plan, workspace);
  await expectClass(plan, workspace);
  const total = plan.contestants.length;
  for (let start = 0; start < total; start += GROUP_SIZE) {
    const group = plan.contestants.slice(start, start + GROUP_SIZE);
    progress.show(`compiling ${start + 1}-${start + group.length} of ${total}`);
    const folder = { ...workspace, root: join(workspace.root, `${start}`) };
    const compiled = await compileAll(allSources(group), plan, folder);
    const scorer = new Scorer(plan, compiled, workspace.signal);
    for (const [i, { name, submission }] of group.entries()) {
      progress.show(`running ${start + i + 1} of ${total}`);
      const outcome = await scorer.score(submission);
      // With no sandbox, a program may have filled the disk outside the
      // folders of its runs too.
      for (const file of sourcesOf(submission)) {
        removeAll(compiled.get(file)!.workspace.root);
      }
      progress.clear();
      yield { name, ...outcome };
    }
    removeAll(folder.root);
  }
}

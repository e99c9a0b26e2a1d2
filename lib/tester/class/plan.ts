// What a class is scored by, and whether this machine can do that.

import { extname, join } from "../../io/path.ts";
import { InputError } from "../../text/message.ts";
import { BuildError } from "../building/compile_error.ts";
import { buildsOf, prepare } from "../building/program.ts";
import { runWithEverything } from "../choosing/choose_judge.ts";
import { writeTemporary } from "../processes/machine.ts";
import type { Workspace } from "../processes/process.ts";
import { WINDOWS } from "../processes/system.ts";
import { expectFileAsStdin } from "../running/file_as_stdin.ts";
import type { TestPoints } from "../scoring/score.ts";
import type { SourceSettings } from "./compile_all.ts";
import type { Contestant, Roster } from "./roster.ts";
import { type Rules, sourcesOf } from "./submission.ts";

export interface ClassPlan extends SourceSettings, Rules, Roster {
  /** Its inputs are gone through many times. */
  points: TestPoints;
}

export function allSources(contestants: Contestant[]): string[] {
  return contestants.flatMap(({ submission }) => sourcesOf(submission));
}

/** A missing compiler, a wrong flag or a closed folder is no contestant's fault. */
export async function expectWorkingMachine(
  plan: ClassPlan,
  workspace: Workspace,
): Promise<void> {
  if (WINDOWS) await expectFileAsStdin(workspace);
  // The flags may suit only the class's language.
  const [example = "tree.cpp"] = allSources(plan.contestants);
  const empty = join(workspace.root, `empty${extname(example)}`);
  writeTemporary(empty, "int main(void) { return 0; }\n");
  const words = plan.words.withSource(empty);
  try {
    const [program] = buildsOf(await prepare({ ...plan, words }, workspace));
    await runWithEverything(program);
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    throw new InputError(
      `not even an empty program builds: ${error.refusal.firstError}`,
    );
  }
}

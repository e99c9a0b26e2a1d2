// The settings for scoring a class, and the check that this machine can do it.

import { extname, join } from "../../io/path.ts";
import { InputError } from "../../text/message.ts";
import { BuildError } from "../building/compile_error.ts";
import { buildsOf, prepare } from "../building/program.ts";
import { runWithEverything } from "../choosing/choose_judge.ts";
import { writeTemporary } from "../processes/machine.ts";
import type { Workspace } from "../processes/process.ts";
import { WINDOWS } from "../processes/system.ts";
import { expectFileAsStdin } from "../running/file_as_stdin.ts";
import { openSandbox } from "../sandbox/sandbox.ts";
import type { TestPoints } from "../scoring/score.ts";
import { entryOf, type SourceSettings } from "./compile_all.ts";
import type { Contestant, Roster } from "./roster.ts";
import { type Rules, sourcesOf } from "./submission.ts";

export interface ClassPlan extends SourceSettings, Rules, Roster {
  /** Every contestant runs on these, so `inputs` must be an array, not a generator. */
  points: TestPoints;
  /** Whether the user trusts the programs, and so wants no sandbox. */
  trusted: boolean;
}

export function allSources(contestants: Contestant[]): string[] {
  return contestants.flatMap(({ submission }) => sourcesOf(submission));
}

/** The workspace with its sandbox. Throws if there is none, unless none is wanted. */
export async function confineClass(
  { words, points, root, contestants, trusted }: ClassPlan,
  workspace: Workspace,
): Promise<Workspace> {
  if (trusted) return workspace;
  const entries = allSources(contestants).map((file) => entryOf(file, root));
  const plan = { words, data: points.paths, contestants: [root, ...entries] };
  const sandbox = await openSandbox(plan, workspace);
  if (!("cause" in sandbox)) return { ...workspace, sandbox };
  throw new InputError(
    `a class runs in a sandbox, and there is none here: ${sandbox.cause}. ` +
      `To get one, ${sandbox.remedy}. Or, if you trust every program with ` +
      "all your files, add --no-sandbox.",
  );
}

/** Throws unless an empty program builds and runs. No contestant is to blame for that. */
export async function expectWorkingMachine(
  plan: ClassPlan,
  workspace: Workspace,
): Promise<void> {
  if (WINDOWS) await expectFileAsStdin(workspace);
  // Use the class's own language, since the user's flags may suit only C or C++.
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

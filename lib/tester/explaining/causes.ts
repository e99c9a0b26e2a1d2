// One rule for naming a cause: the program answers once that slip is mended,
// and does not while the slip is left in.

import { join } from "../../io/path.ts";
import { writeInPlace } from "../../io/write.ts";
import { compile } from "../building/compiler.ts";
import { toSource } from "../building/preprocess.ts";
import { type Program, withChannels } from "../building/program.ts";
import { EVERYTHING } from "../judges.ts";
import { findStrayAnswer } from "../running/output.ts";
import { gaveAnswer, runTrial, type Trial } from "../running/trial.ts";
import {
  findSuspects,
  mendAll,
  type Suspect,
  unreadOutput,
} from "./suspects.ts";

/** A sentence for each slip that kept the program from answering. */
export async function findCauses(
  program: Program,
  failure: Trial,
): Promise<string[]> {
  if (!program.view || gaveAnswer(failure)) return [];
  const suspects = findSuspects(program.view.built.code);
  if (suspects.length === 0) return [];
  // One slip may hide another, so all are mended first.
  const mended = await runMended(program, suspects, failure);
  if (!hasAnswer(mended)) return [];

  const causes: string[] = [];
  for (const suspect of suspects) {
    const others = suspects.filter((each) => each !== suspect);
    const leftIn = await runMended(program, others, failure);
    if (!hasAnswer(leftIn)) causes.push(suspect.advice);
  }
  const stray = strayAnswer(mended!);
  if (stray && causes.length > 0) causes.push(unreadOutput(stray));
  return causes;
}

/** Runs a copy with these slips mended, and with every channel, if it builds. */
async function runMended(
  program: Program,
  suspects: Suspect[],
  { input }: Trial,
): Promise<Trial | undefined> {
  const free = withChannels(program, EVERYTHING);
  if (suspects.length === 0) return await runTrial(free, input);

  const copy = join(program.root, "mended.txt");
  const executable = join(program.root, "mended.exe");
  const mend = (code: string): string => mendAll(suspects, code);
  writeInPlace(copy, toSource(program.view!.built, mend));
  const { source, command } = program.build!;
  const argv = [...command.with(command.indexOf(source), copy), "-w"];
  const { success } = await compile([...argv, "-o", executable], program);
  if (!success) return undefined;
  return await runTrial({ ...free, argv: [executable] }, input);
}

function hasAnswer(trial: Trial | undefined): boolean {
  if (!trial) return false;
  return gaveAnswer(trial) || strayAnswer(trial) !== undefined;
}

function strayAnswer(trial: Trial): string | undefined {
  if (gaveAnswer(trial)) return undefined;
  return findStrayAnswer(trial.files, trial.best.length);
}

// One rule for naming a cause: the program gets further once that slip is
// mended, and does not while the slip is left in.

import { join } from "../../io/path.ts";
import { writeInPlace } from "../../io/write.ts";
import type { Build } from "../building/build.ts";
import { compile } from "../building/compiler.ts";
import { toSource } from "../building/preprocess.ts";
import { type Program, withChannels } from "../building/program.ts";
import { EVERYTHING } from "../judges.ts";
import { findStrayAnswer, isBlank } from "../running/output.ts";
import { gaveAnswer, runTrial, type Trial } from "../running/trial.ts";
import {
  findSuspects,
  mendAll,
  type Suspect,
  unreadOutput,
} from "./suspects.ts";

/** How far a run got. A second slip may keep it from the last step. */
const REACH = { silence: 0, output: 1, answer: 2 };

/** How a compiler is told that a text of this language needs no preprocessing. */
const PREPROCESSED: Record<string, string> = {
  "c": "cpp-output",
  "c++": "c++-cpp-output",
};

/** A sentence for each slip that kept the program from answering. */
export async function findSlips(
  program: Program,
  failure: Trial,
): Promise<string[]> {
  if (!program.compiled || gaveAnswer(failure)) return [];
  const suspects = findSuspects(
    program.compiled.view.built.code,
    program.allowed,
  );
  if (suspects.length === 0) return [];
  // One slip may hide another, so all are mended first.
  const mended = await runMended(program, suspects, failure);
  if (!mended || reachOf(mended) === REACH.silence) return [];

  const causes: string[] = [];
  for (const suspect of suspects) {
    const others = suspects.filter((each) => each !== suspect);
    const leftIn = await runMended(program, others, failure);
    if (leftIn && reachOf(leftIn) < reachOf(mended)) {
      causes.push(suspect.advice);
    }
  }
  const stray = strayAnswer(mended);
  if (stray && causes.length > 0) {
    causes.push(unreadOutput(stray, program.allowed));
  }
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
  const { build, view } = program.compiled!;
  writeInPlace(copy, toSource(view.built, mend));
  const argv = [...commandForCopy(build, copy), "-w", "-o", executable];
  const { success } = await compile(argv, program);
  if (!success) return undefined;
  return await runTrial({ ...free, argv: [executable] }, input);
}

/** The user's -include and -D have done their work on the copy, and must not again. */
function commandForCopy({ source, command }: Build, copy: string): string[] {
  const at = command.indexOf(source);
  const language = command[at - 1];
  return command.with(at - 1, PREPROCESSED[language]).with(at, copy);
}

function reachOf(trial: Trial): number {
  if (gaveAnswer(trial) || strayAnswer(trial)) return REACH.answer;
  const written = [trial.output, ...trial.files.values()];
  return written.every(isBlank) ? REACH.silence : REACH.output;
}

function strayAnswer(trial: Trial): string | undefined {
  if (gaveAnswer(trial)) return undefined;
  return findStrayAnswer(trial.files, trial.best.length);
}

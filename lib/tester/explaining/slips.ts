// Finds slips: small mistakes, such as a wrong file name, that leave a program
// with no answer. We blame one only if a copy does better once it is mended.

import { join } from "../../io/path.ts";
import type { Build } from "../building/build.ts";
import { compile } from "../building/compiler.ts";
import { toSource } from "../building/preprocess.ts";
import { type Program, withChannels } from "../building/program.ts";
import type { Choice } from "../choosing/choose_judge.ts";
import { EVERYTHING } from "../judges.ts";
import { writeTemporary } from "../processes/machine.ts";
import { findStrayAnswer, isBlank } from "../running/output.ts";
import { gaveAnswer, runTrial, type Trial } from "../running/trial.ts";
import { suspectFreopen } from "./freopen.ts";
import {
  findSuspects,
  mendAll,
  type Suspect,
  unreadOutput,
} from "./suspects.ts";

/** How well a run did, worst first. A second slip may keep a copy from answering. */
const REACH = { silence: 0, output: 1, strayAnswer: 2, answer: 3 };

/** How a compiler is told that a text of this language needs no preprocessing. */
const PREPROCESSED: Record<string, string> = {
  "c": "cpp-output",
  "c++": "c++-cpp-output",
};

/** A sentence for each slip that kept the program from answering. */
export async function findSlips(
  choice: Choice,
  failure: Trial,
): Promise<string[]> {
  const { program, lacksChannel } = choice;
  if (!program.compiled || gaveAnswer(failure)) return [];
  const inFreopen = await suspectFreopen(choice);
  if (lacksChannel) return await blame(program, inFreopen, failure);
  const { code } = program.compiled.view.built;
  // If two mends have the same effect, `blame` keeps the later one.
  const suspects = [...findSuspects(code, program.allowed), ...inFreopen];
  if (suspects.length === 0) return [];
  const free = await runTrial(withChannels(program, EVERYTHING), failure.input);
  // If it answers once it has every channel, only freopen can be to blame.
  if (gaveAnswer(free)) return await blame(program, inFreopen, failure);
  return await blame(program, suspects, free);
}

/** The advice for each suspect that must be mended to do better than `unchanged`. */
async function blame(
  program: Program,
  suspects: Suspect[],
  unchanged: Trial,
): Promise<string[]> {
  // One slip may hide another, so all are mended first.
  const mended = await runMended(program, suspects, unchanged);
  if (!mended || reachOf(mended) === REACH.silence) return [];

  let needed = suspects;
  for (const suspect of suspects) {
    const others = needed.filter((each) => each !== suspect);
    const leftIn = await runMended(program, others, unchanged);
    if (!leftIn || reachOf(leftIn) >= reachOf(mended)) needed = others;
  }
  const causes = needed.flatMap(({ advice }) => advice() ?? []);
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
  unchanged: Trial,
): Promise<Trial | undefined> {
  if (suspects.length === 0) return unchanged;
  const copy = join(program.root, "mended.txt");
  const executable = join(program.root, "mended.exe");
  const { build, view } = program.compiled!;
  writeTemporary(copy, mendAll(suspects, toSource(view.built)));
  const toLink = suspects.flatMap((suspect) => suspect.toLink ?? []);
  const command = [...commandForCopy(build, copy), ...toLink];
  const argv = [...command, "-w", "-o", executable];
  const { success } = await compile(argv, program);
  if (!success) return undefined;
  const free = withChannels(program, EVERYTHING);
  const writes = suspects.flatMap(({ log }) => log ?? []);
  const mended = { ...free, argv: [executable], writes };
  return await runTrial(mended, unchanged.input);
}

/** Compiles the copy as preprocessed text, so that -include and -D do not act twice. */
function commandForCopy({ source, command }: Build, copy: string): string[] {
  const at = command.indexOf(source);
  const language = command[at - 1];
  return command.with(at - 1, PREPROCESSED[language]).with(at, copy);
}

function reachOf(trial: Trial): number {
  if (gaveAnswer(trial)) return REACH.answer;
  if (strayAnswer(trial)) return REACH.strayAnswer;
  const written = [trial.output, ...trial.files.values()];
  return written.every(isBlank) ? REACH.silence : REACH.output;
}

function strayAnswer(trial: Trial): string | undefined {
  if (gaveAnswer(trial)) return undefined;
  return findStrayAnswer(trial.files, trial.best.length);
}

// Runs the shrunk failure again, to see if it varies and what sanitizers find.

import type { Progress } from "../../io/progress.ts";
import { ignoreInputError, printable } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import type { Choice } from "../choosing/choose_judge.ts";
import { untilAborted } from "../processes/process.ts";
import type { Trial } from "../running/trial.ts";
import type { Smallest } from "../shrinking/smallest.ts";
import { type Causes, findOtherVerdict, sentencesOf } from "./causes.ts";
import { diagnose, STACK_OVERFLOW } from "./sanitizers.ts";

/** A failure before it is shrunk. */
export interface Failure {
  trial: Trial;
  /** The name of its input. */
  name: string;
  causes: Causes;
}

/** A shrunk failure. It is filled in step by step, so Ctrl-C loses nothing found. */
export interface Counterexample extends Smallest {
  /** Another verdict that an input got when it was run again. */
  variation?: { input: string; verdict: Trial["verdict"] };
  /** What the sanitizers found. */
  finding?: string;
  /** The causes that there is evidence for. */
  advice: string[];
}

/** `smallest` is what `failure` was shrunk to. Ctrl-C ends it early. */
export async function investigate(
  { program, misfit, lacksChannel }: Choice,
  smallest: Smallest,
  failure: Failure,
  progress: Progress,
): Promise<Counterexample> {
  const known = sentencesOf(failure.causes);
  const advice = misfit ? [misfit, ...known] : known;
  const found: Counterexample = { ...smallest, advice };
  if (lacksChannel) return found;
  await untilAborted(program.signal, async () => {
    progress.show("running it again");
    found.variation = await findVariation(program, found.trial, failure);
    if (failure.causes.inCode.length > 0) return;
    progress.show("looking for the cause");
    // If a compiler hangs or is killed now, the counterexample is still shown.
    await addFinding(program, found).catch(ignoreInputError);
  });
  progress.clear();
  return found;
}

async function findVariation(
  program: Program,
  shrunk: Trial,
  { trial, name }: Failure,
): Promise<Counterexample["variation"]> {
  if (shrunk.verdict !== "TLE") {
    const verdict = await findOtherVerdict(program, shrunk);
    if (verdict !== "TLE") {
      return verdict && { input: "the same input", verdict };
    }
  }
  // Shrinking may end right at the time limit, where any program varies.
  const verdict = await findOtherVerdict(program, trial);
  return verdict && { input: printable(name), verdict };
}

async function addFinding(
  program: Program,
  found: Counterexample,
): Promise<void> {
  // At the smallest failing size, a bad index shows exactly where the array ends.
  const { input } = found.edges.at(0)?.failing ?? found.trial;
  const finding = await diagnose(program, input);
  const { shortfall } = program.memory.stack;
  const mayHaveOverflowed = found.trial.status.signal === "SIGSEGV" &&
    (finding === undefined || finding.endsWith(STACK_OVERFLOW));
  if (shortfall && mayHaveOverflowed) {
    found.advice.push(`Its stack was ${shortfall}`);
  } else found.finding = finding;
}

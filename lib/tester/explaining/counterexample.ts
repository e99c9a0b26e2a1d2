// What can be found out about the cause of a failure.

import type { Progress } from "../../io/progress.ts";
import { InputError } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import type { Choice } from "../choosing/choose_judge.ts";
import { blameMacro } from "../choosing/misfits.ts";
import { untilAborted } from "../processes/process.ts";
import { runTrial, type Trial } from "../running/trial.ts";
import type { Smallest } from "../shrinking/smallest.ts";
import { findCauses } from "./causes.ts";
import { isShortestInDoubles, ROUNDED_TO_DOUBLES } from "./doubles.ts";
import { diagnose, STACK_OVERFLOW } from "./sanitizers.ts";

/** The last case is run again so often, or until so much time has gone. */
const REPEATS = 10;
const REPEAT_MS = 2000;

const PASSES_LEGAL_DATA = "It passes the same polygon as legal contest data, " +
  "which this input is not:";

/** Each step below adds to it in place, so Ctrl-C loses nothing that was found. */
export interface Counterexample extends Smallest {
  /** Another verdict that the same input got. */
  otherVerdict?: Trial["verdict"];
  /** What the sanitizers found. */
  finding?: string;
  /** The causes that there is evidence for. */
  advice: string[];
}

/** On Ctrl-C it returns what it has found so far. */
export async function investigate(
  { program, onLuogu, misfit, lacksChannel }: Choice,
  smallest: Smallest,
  progress: Progress,
): Promise<Counterexample> {
  const found: Counterexample = { ...smallest, advice: misfit ? [misfit] : [] };
  if (lacksChannel) return found;
  await untilAborted(program.signal, async () => {
    progress.show("running it again");
    found.otherVerdict = await findOtherVerdict(program, found.trial);
    progress.show("looking for the cause");
    if (found.inputFault && !found.otherVerdict) {
      found.advice.push(`${PASSES_LEGAL_DATA} ${found.inputFault}.`);
    }
    // The sample may not reach the code that the macro guards, so ask again.
    if (onLuogu && !misfit && !found.otherVerdict) {
      const needsMacro = await blameMacro(program, onLuogu, found.trial.input);
      if (needsMacro) found.advice.push(needsMacro);
    }
    // Shrinking may take any wrong method to a case that rounding explains.
    if ([found.first, found.trial].every(isShortestInDoubles)) {
      found.advice.push(ROUNDED_TO_DOUBLES);
      return;
    }
    await addCause(program, found).catch(ignoreInputError);
  });
  progress.clear();
  return found;
}

async function addCause(
  program: Program,
  found: Counterexample,
): Promise<void> {
  const advice = await findCauses(program, found.trial);
  found.advice.push(...advice);
  if (advice.length > 0) return;
  const finding = await diagnose(program, found.trial.input);
  const { shortfall } = program.memory.stack;
  const mayHaveOverflowed = found.trial.status.signal === "SIGSEGV" &&
    (finding === undefined || finding.endsWith(STACK_OVERFLOW));
  if (shortfall && mayHaveOverflowed) found.advice.push(shortfall);
  else found.finding = finding;
}

/** If a compiler hangs or is killed now, the counterexample is still shown. */
function ignoreInputError(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
}

async function findOtherVerdict(
  program: Program,
  { input, verdict }: Trial,
): Promise<Trial["verdict"] | undefined> {
  const end = performance.now() + REPEAT_MS;
  for (let i = 0; i < REPEATS && performance.now() < end; i++) {
    const again = await runTrial(program, input);
    if (again.verdict !== verdict) return again.verdict;
  }
}

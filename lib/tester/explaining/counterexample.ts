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
  choice: Choice,
  smallest: Smallest,
  progress: Progress,
): Promise<Counterexample> {
  const { program, misfit, lacksChannel } = choice;
  const found: Counterexample = { ...smallest, advice: misfit ? [misfit] : [] };
  if (lacksChannel) return found;
  await untilAborted(program.signal, async () => {
    progress.show("running it again");
    found.otherVerdict = await findOtherVerdict(program, found.trial);
    progress.show("looking for the cause");
    if (!found.otherVerdict) {
      found.advice.push(...await blameConditions(choice, found));
    }
    const slips = await blameCode(program, found);
    found.advice.push(...slips);
    if (slips.length > 0) return;
    await addFinding(program, found).catch(ignoreInputError);
  });
  progress.clear();
  return found;
}

/** The causes that take few runs to show, for a failure that is not shrunk. */
export async function adviseOn(
  choice: Choice,
  failure: Trial,
): Promise<string[]> {
  if (choice.lacksChannel) return [];
  const asFound = { trial: failure, first: failure };
  return [
    ...await blameConditions(choice, asFound),
    ...await blameCode(choice.program, asFound),
  ];
}

/** Causes that lie in the input, or in the judge's macro. */
async function blameConditions(
  { program, onLuogu, misfit }: Choice,
  { trial, inputFault }: Smallest,
): Promise<string[]> {
  const causes = inputFault ? [`${PASSES_LEGAL_DATA} ${inputFault}.`] : [];
  if (!onLuogu || misfit) return causes;
  // The sample may not reach the code that the macro guards, so ask again.
  const needsMacro = await blameMacro(program, onLuogu, trial.input);
  return needsMacro ? [...causes, needsMacro] : causes;
}

async function blameCode(
  program: Program,
  { first, trial }: Smallest,
): Promise<string[]> {
  // Shrinking may take any wrong method to a case that rounding explains.
  if ([first, trial].every(isShortestInDoubles)) return [ROUNDED_TO_DOUBLES];
  return await findCauses(program, trial).catch(ignoreInputError) ?? [];
}

async function addFinding(
  program: Program,
  found: Counterexample,
): Promise<void> {
  const finding = await diagnose(program, found.trial.input);
  const { shortfall } = program.memory.stack;
  const mayHaveOverflowed = found.trial.status.signal === "SIGSEGV" &&
    (finding === undefined || finding.endsWith(STACK_OVERFLOW));
  if (shortfall && mayHaveOverflowed) found.advice.push(shortfall);
  else found.finding = finding;
}

/** If a compiler hangs or is killed now, the counterexample is still shown. */
function ignoreInputError(error: unknown): undefined {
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

// The causes of a failure that a few more runs can show.

import { formatGrid, toGrid } from "../../contest/grid.ts";
import { notesIfLegal, whyIllegal } from "../../contest/validate.ts";
import { ignoreInputError, printable } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import type { Choice } from "../choosing/choose_judge.ts";
import { blameMacro } from "../choosing/misfits.ts";
import { untilAborted } from "../processes/process.ts";
import { SHORTEST_IN_DOUBLES } from "../running/doubles.ts";
import { runTrial, type Trial } from "../running/trial.ts";
import { findSlips } from "./slips.ts";

/** To see if a verdict varies, an input is run this many times, or for this long. */
const REPEATS = 10;
const REPEAT_MS = 2000;

const ROUNDED_TO_DOUBLES = "Its path is a shortest one once the " +
  "coordinates are rounded to doubles, which lose their last digits. Read " +
  "and keep them as long double (%Lf in scanf). In Python, read them as " +
  "Decimal, and subtract one vertex from all before you call float.";

/** A sentence for each cause, by where it lies. */
export interface Causes {
  inInput: string[];
  inMacro: string[];
  inCode: string[];
}

export function sentencesOf({ inInput, inMacro, inCode }: Causes): string[] {
  return [...inInput, ...inMacro, ...inCode];
}

/** Finds why the input called `name` failed. On Ctrl-C it returns the causes so far. */
export async function findCauses(
  choice: Choice,
  failure: Trial,
  name: string,
): Promise<Causes> {
  const { program, lacksChannel } = choice;
  const causes: Causes = { inInput: [], inMacro: [], inCode: [] };
  await untilAborted(program.signal, async () => {
    if (!lacksChannel) {
      causes.inInput = await inInput(program, failure, name);
      causes.inMacro = await inMacro(choice, failure);
    }
    causes.inCode = await inCode(choice, failure);
  });
  return causes;
}

async function inInput(
  program: Program,
  failure: Trial,
  name: string,
): Promise<string[]> {
  const fault = whyIllegal(failure.input);
  if (fault === undefined) return [];
  const grid = toGrid(failure.polygon);
  if (!notesIfLegal(grid)) return [];
  const { verdict } = await runTrial(program, formatGrid(grid));
  if (verdict !== "AC") return [];
  // A program that varies may have passed by chance.
  if (await findOtherVerdict(program, failure)) return [];
  return [
    "It passes the same polygon as legal contest data, which " +
    `${printable(name)} is not: ${fault}.`,
  ];
}

/** Tests ONLINE_JUDGE on the failed input: the sample may not reach the code it guards. */
async function inMacro(
  { program, onLuogu, misfit }: Choice,
  { input }: Trial,
): Promise<string[]> {
  if (!onLuogu || misfit) return [];
  const needsMacro = await blameMacro(program, onLuogu, input);
  return needsMacro ? [needsMacro] : [];
}

async function inCode(choice: Choice, failure: Trial): Promise<string[]> {
  if (failure.reason === SHORTEST_IN_DOUBLES) return [ROUNDED_TO_DOUBLES];
  // If a compiler hangs or is killed now, the score must still be shown.
  return await findSlips(choice, failure).catch(ignoreInputError) ?? [];
}

export async function findOtherVerdict(
  program: Program,
  { input, verdict }: Trial,
): Promise<Trial["verdict"] | undefined> {
  const end = performance.now() + REPEAT_MS;
  for (let i = 0; i < REPEATS && performance.now() < end; i++) {
    const again = await runTrial(program, input);
    if (again.verdict !== verdict) return again.verdict;
  }
}

// A class's programs, through the same stages as a single one.

import { whyIllegal } from "../../contest/validate.ts";
import { extname, join } from "../../io/path.ts";
import type { Progress } from "../../io/progress.ts";
import { makeFolder, removeAll, writeInPlace } from "../../io/write.ts";
import { InputError, plural, printable } from "../../text/message.ts";
import { BuildError } from "../building/compile_error.ts";
import { MachineError } from "../building/compiler.ts";
import type { CompilerWords } from "../building/compiler_words.ts";
import {
  prepare,
  type ProgramSettings,
  type Version,
} from "../building/program.ts";
import { runWithEverything } from "../choosing/choose_judge.ts";
import {
  assess,
  type Assessment,
  toScoreRecord,
} from "../explaining/assessment.ts";
import type { PerJudge } from "../judges.ts";
import { listenForCtrlC } from "../processes/ctrl_c.ts";
import { killStrays } from "../processes/kill.ts";
import type { Workspace } from "../processes/process.ts";
import { WINDOWS } from "../processes/system.ts";
import { expectFileAsStdin } from "../running/file_as_stdin.ts";
import type { TestPoints } from "../scoring/score.ts";
import type { Contestant } from "./roster.ts";
import { type Standing, untested, zero } from "./standing.ts";

export interface ClassPlan extends ProgramSettings {
  /** Each contestant's source takes the place of the one in here. */
  words: CompilerWords;
  contestants: Contestant[];
  /** Its inputs are gone through many times. */
  points: TestPoints;
}

interface Result {
  standing: Standing;
  /** A fault of the machine that it met. It is said once, for the whole class. */
  remark?: string;
}

/** A contestant whose source has been through the compiler. */
interface Entry {
  contestant: Contestant;
  workspace: Workspace;
  /** Absent without a source, and rejected if that does not build. */
  versions?: Promise<PerJudge<Version>>;
}

const CORES = navigator.hardwareConcurrency;
/** So many are compiled, and then run. A whole class's listings would fill the memory. */
const GROUP_SIZE = Math.max(8, CORES);

/** Yields each result as it is known. Nothing else runs beside a program. */
export async function* scoreClass(
  plan: ClassPlan,
  workspace: Workspace,
  progress: Progress,
): AsyncGenerator<Result> {
  await expectWorkingMachine(plan, workspace);
  const total = plan.contestants.length;
  for (let start = 0; start < total; start += GROUP_SIZE) {
    const group = plan.contestants.slice(start, start + GROUP_SIZE);
    progress.show(`compiling ${start + 1}-${start + group.length} of ${total}`);
    const entries = await compileAll(plan, group, workspace);
    for (const [i, entry] of entries.entries()) {
      progress.show(`running ${start + i + 1} of ${total}`);
      const result = await resultOf(plan, entry);
      progress.clear();
      yield result;
    }
  }
}

/** A missing compiler, a wrong flag or a closed folder is no contestant's fault. */
async function expectWorkingMachine(
  plan: ClassPlan,
  workspace: Workspace,
): Promise<void> {
  if (WINDOWS) await expectFileAsStdin(workspace);
  // The flags may suit only the class's language.
  const sample = plan.contestants.find(({ file }) => file)?.file ?? "tree.cpp";
  const empty = join(workspace.root, `empty${extname(sample)}`);
  writeInPlace(empty, "int main(void) { return 0; }\n");
  const words = plan.words.withSource(empty);
  try {
    await runWithEverything(await prepare({ ...plan, words }, workspace));
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    throw new InputError(
      `not even an empty program builds: ${error.refusal.firstError}`,
    );
  }
}

async function compileAll(
  plan: ClassPlan,
  group: Contestant[],
  { root, signal }: Workspace,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  const waiting = group.entries();
  async function compileWaiting(): Promise<void> {
    for (const [i, contestant] of waiting) {
      const folder = `${plan.contestants.indexOf(contestant)}`;
      const workspace = { root: join(root, folder), signal };
      const { file } = contestant;
      const versions = file ? compileOne(plan, file, workspace) : undefined;
      entries[i] = { contestant, workspace, versions };
      await Promise.allSettled([versions]);
    }
  }
  await Promise.all(Array.from({ length: CORES }, compileWaiting));
  return entries;
}

async function compileOne(
  plan: ClassPlan,
  file: string,
  workspace: Workspace,
): Promise<PerJudge<Version>> {
  makeFolder(workspace.root);
  const words = plan.words.withSource(file);
  return await prepare({ ...plan, words }, workspace);
}

/** Whatever goes wrong with one contestant stays in that one's result. */
async function resultOf(plan: ClassPlan, entry: Entry): Promise<Result> {
  const { contestant, workspace, versions } = entry;
  if (!versions) {
    const outcome = contestant.scoresZero ? zero : untested;
    return { standing: outcome(contestant, contestant.problem!) };
  }
  try {
    return await scoreOne(plan, entry);
  } catch (error) {
    // Ctrl-C may have ended the compiler, or a program as it started.
    await listenForCtrlC(workspace.signal);
    return stopped(contestant, error);
  } finally {
    killStrays(workspace.root);
    removeAll(workspace.root);
  }
}

async function scoreOne(
  plan: ClassPlan,
  { contestant, workspace, versions }: Entry,
): Promise<Result> {
  try {
    return scored(contestant, await assess(await versions!, plan));
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    // The score is 0 only if the compiler still works.
    await expectWorkingMachine(plan, workspace);
    const { firstError, advice } = error.refusal;
    return { standing: { ...zero(contestant, firstError), advice } };
  }
}

function scored(contestant: Contestant, assessment: Assessment): Result {
  const { name, file, reservation } = contestant;
  const record = toScoreRecord(assessment);
  if (reservation) record.reservations = [reservation, ...record.reservations];
  const standing = { name, file: file!, ...record, error: null };

  const { shortfall } = assessment.program.memory.stack;
  const hasCrashed = record.cases.some(({ verdict }) => verdict === "RE");
  if (!shortfall || !hasCrashed) return { standing };
  return { standing, remark: `Each program's stack was ${shortfall}` };
}

function stopped(contestant: Contestant, error: unknown): Result {
  if (error instanceof MachineError) {
    return {
      standing: untested(contestant, error.fault),
      remark: error.advice,
    };
  }
  const reason = error instanceof InputError
    ? error.message
    : `internal error: ${printable(String(error))}`;
  return { standing: untested(contestant, reason) };
}

/** A sentence on the points that the contest would not have, if there are any. */
export function onIllegalData({ inputs }: TestPoints): string[] {
  const [first, ...others] = [...inputs].flatMap(([name, { input }]) => {
    const fault = whyIllegal(input);
    return fault ? [{ name, fault }] : [];
  });
  if (!first) return [];
  const name = printable(first.name);
  const sentence = `${name} is not legal contest data: ${first.fault}.`;
  if (others.length === 0) return [sentence];
  const more = plural(others.length, "more point");
  return [`${sentence} Nor is the input of ${more}.`];
}

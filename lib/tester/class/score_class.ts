// A class's programs, through the same stages as a single one.

import { extname, join } from "../../io/path.ts";
import type { Progress } from "../../io/progress.ts";
import { makeFolder, removeAll, writeInPlace } from "../../io/write.ts";
import { InputError } from "../../text/message.ts";
import { BuildError } from "../building/compile_error.ts";
import type { CompilerWords } from "../building/compiler_words.ts";
import { prepare, type Submission, type Version } from "../building/program.ts";
import { chooseJudge, runWithEverything } from "../choosing/choose_judge.ts";
import { adviseOn } from "../explaining/counterexample.ts";
import type { PerJudge } from "../judges.ts";
import { listenForCtrlC } from "../processes/ctrl_c.ts";
import { killStrays } from "../processes/kill.ts";
import type { Workspace } from "../processes/process.ts";
import { WINDOWS } from "../processes/system.ts";
import { expectFileAsStdin } from "../running/file_as_stdin.ts";
import { onLongDouble } from "../scoring/long_double.ts";
import { reservationsOn } from "../scoring/reservations.ts";
import { onIllegalInputs, score, type TestPoints } from "../scoring/score.ts";
import { type ScoreRecord, toScoreRecord } from "../session.ts";
import type { Contestant } from "./roster.ts";

export interface ClassPlan extends Submission {
  /** Each contestant's source takes the place of the one in here. */
  words: CompilerWords;
  contestants: Contestant[];
  points: TestPoints;
}

/** A contestant's result, as `--json` has it. */
export interface Standing
  extends Omit<ScoreRecord, "score" | "judgeScore" | "channels"> {
  name: string;
  file: string | null;
  /** Null if it was not tested. */
  score: number | null;
  judgeScore: number | null;
  channels: ScoreRecord["channels"] | null;
  /** Why it did not run. */
  error: string | null;
  /** The first failure in a few words, and the causes that there is evidence for. */
  failure: string | null;
  advice: string[];
}

/** A contestant, and what came of compiling: it is settled, well or not. */
interface Entry {
  contestant: Contestant;
  workspace: Workspace;
  versions: Promise<PerJudge<Version>>;
}

const CORES = navigator.hardwareConcurrency;
/** So many are compiled, and then run. A whole class's listings would fill the memory. */
const GROUP_SIZE = Math.max(8, CORES);

/** Yields each standing as it is known. Nothing else runs beside a program. */
export async function* scoreClass(
  asked: ClassPlan,
  workspace: Workspace,
  progress: Progress,
): AsyncGenerator<Standing> {
  await expectWorkingMachine(asked, workspace);
  const points = { ...asked.points, inputs: [...asked.points.inputs] };
  const plan = { ...asked, points };
  const total = plan.contestants.length;
  for (let start = 0; start < total; start += GROUP_SIZE) {
    const group = plan.contestants.slice(start, start + GROUP_SIZE);
    progress.show(`compiling ${start + 1}-${start + group.length} of ${total}`);
    const entries = await compileAll(plan, group, workspace);
    for (const [i, entry] of entries.entries()) {
      progress.show(`running ${start + i + 1} of ${total}`);
      const standing = await standingOf(plan, entry);
      progress.clear();
      yield standing;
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
      const versions = compileOne(plan, contestant, workspace);
      entries[i] = { contestant, workspace, versions };
      await Promise.allSettled([versions]);
    }
  }
  await Promise.all(Array.from({ length: CORES }, compileWaiting));
  return entries;
}

async function compileOne(
  plan: ClassPlan,
  { file, problem }: Contestant,
  workspace: Workspace,
): Promise<PerJudge<Version>> {
  if (!file) throw new InputError(problem);
  makeFolder(workspace.root);
  const words = plan.words.withSource(file);
  return await prepare({ ...plan, words }, workspace);
}

/** Whatever goes wrong with one contestant goes into that one's standing. */
async function standingOf(plan: ClassPlan, entry: Entry): Promise<Standing> {
  const { contestant, workspace } = entry;
  try {
    return await run(plan, entry);
  } catch (error) {
    // Ctrl-C may have ended the compiler, or a program as it started.
    await listenForCtrlC(workspace.signal);
    if (error instanceof BuildError) return await unbuilt(plan, entry, error);
    if (error instanceof InputError) return untested(contestant, error.message);
    throw error;
  } finally {
    killStrays(workspace.root);
    removeAll(workspace.root);
  }
}

async function run(
  { judge, points }: ClassPlan,
  { contestant, versions }: Entry,
): Promise<Standing> {
  const choice = await chooseJudge(await versions, judge);
  const { program, otherJudge } = choice;
  const scores = await score(program, points);
  const { failure } = scores;
  const reservations = [
    contestant.reservation,
    ...reservationsOn(choice, scores),
    failure && await onLongDouble(program),
  ].filter((each) => each !== undefined);
  const advice = [
    ...failure ? await adviseOn(choice, failure) : [],
    onIllegalInputs(scores),
  ].filter((each) => each !== undefined);
  return {
    name: contestant.name,
    file: contestant.file!,
    ...toScoreRecord({ ...scores, program, reservations, otherJudge }),
    error: null,
    failure: failure?.gist ?? null,
    advice,
  };
}

/** The score is 0 only if the compiler still works: the disk may have filled. */
async function unbuilt(
  plan: ClassPlan,
  { contestant, workspace }: Entry,
  { refusal }: BuildError,
): Promise<Standing> {
  await expectWorkingMachine(plan, workspace);
  const standing = untested(contestant, refusal.firstError);
  return { ...standing, score: 0, judgeScore: 0, advice: refusal.advice };
}

export function untested(
  { name, file, reservation }: Contestant,
  error: string,
): Standing {
  return {
    name,
    file: file ?? null,
    score: null,
    judgeScore: null,
    reservations: reservation ? [reservation] : [],
    channels: null,
    otherJudge: null,
    cases: [],
    buildNote: null,
    warnings: "",
    error,
    failure: null,
    advice: [],
  };
}

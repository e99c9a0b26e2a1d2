// Runs a program on smaller and smaller inputs, for as long as there is time.

import { formatGrid, type Grid, toGrid } from "../../contest/grid.ts";
import { notesIfLegal } from "../../contest/validate.ts";
import type { Progress } from "../../io/progress.ts";
import { plural } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import { untilAborted } from "../processes/process.ts";
import { runTrial, type Trial } from "../running/trial.ts";
import type { LiveOutput } from "../scoring/live_output.ts";
import { shrink } from "./shrink.ts";
import { narrowSize, type Threshold } from "./size.ts";

/** Shrinking may take so long, or so many runs at a longer time limit. */
const USUAL_MS = 10_000;
const FEWEST_RUNS = 5;
/** A timer counts in 32 bits. */
const LONGEST_MS = 2 ** 31 - 1;

/** A failure. It is improved in place, so that the work may stop at any time. */
export interface Smallest {
  trial: Trial;
  /** Present if the failure needs a large n. */
  threshold?: Threshold;
}

/** On Ctrl-C it returns the smallest failure so far. */
export async function findSmallest(
  program: Program,
  first: Trial,
  { say, warn, progress }: LiveOutput,
): Promise<Smallest> {
  const found: Smallest = { trial: first };
  say(`Shrinking the first failure, of n = ${first.best.length}\n`);
  const dueMs = Math.max(USUAL_MS, Math.ceil(FEWEST_RUNS * program.limitMs));
  const limitMs = Math.min(dueMs, LONGEST_MS);
  const ranOut = await shrinkInTime(program, found, limitMs, progress);
  progress.clear();
  if (ranOut) warn(`Shrinking was cut short after ${limitMs / 1000} s.\n`);
  return found;
}

/** Returns whether the time ran out first. */
async function shrinkInTime(
  program: Program,
  found: Smallest,
  limitMs: number,
  progress: Progress,
): Promise<boolean> {
  const end = performance.now() + limitMs;
  const timeout = AbortSignal.timeout(limitMs);
  const signal = AbortSignal.any([program.signal, timeout]);
  // A timer stops a run, but cannot fire between candidates that need none.
  const isOver = (): boolean => signal.aborted || performance.now() > end;

  let runs = 0;
  /** Runs a candidate, and keeps it if it fails as `counts` requires. */
  async function keepIf(
    grid: Grid,
    counts: (trial: Trial) => boolean,
  ): Promise<boolean> {
    progress.show(`n = ${found.trial.best.length}, ${plural(runs++, "run")}`);
    const trial = await runTrial({ ...program, signal }, formatGrid(grid));
    if (!counts(trial)) return false;
    found.trial = trial;
    return true;
  }
  // Any failure counts here: an overrun shows differently at different sizes.
  const fails = async (grid: Grid): Promise<boolean> =>
    notesIfLegal(grid) !== undefined &&
    await keepIf(grid, ({ verdict }) => verdict !== "AC");
  const failsAlike = (grid: Grid): Promise<boolean> =>
    keepIf(grid, ({ cause }) => cause === found.trial.cause);

  await untilAborted(signal, async () => {
    const grid = toGrid(found.trial.polygon);
    if (notesIfLegal(grid)) {
      for await (const threshold of narrowSize(grid, fails)) {
        found.threshold = threshold;
      }
    }
    if (found.threshold) return;
    await shrink(toGrid(found.trial.polygon), failsAlike, isOver);
  });
  if (program.signal.aborted) return false;
  // An exact threshold means that the search had ended anyway.
  const { threshold } = found;
  const isExact = threshold && threshold.fails === threshold.passes + 1;
  return isOver() && !isExact;
}

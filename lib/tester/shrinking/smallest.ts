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
import { narrowSize } from "./size.ts";

/** Shrinking may take this long, or FEWEST_RUNS time limits if that is longer. */
const USUAL_MS = 10_000;
const FEWEST_RUNS = 5;
/** The longest delay that a timer takes. */
const LONGEST_MS = 2 ** 31 - 1;

export interface Smallest {
  /** The smallest failure. It has the same reason as the one it was shrunk from. */
  trial: Trial;
  /** If failing needs a large n, the sizes where it starts, the latest found first. */
  edges: Edge[];
}

/** One outline at two sizes. The smaller passed, or failed for another reason. */
export interface Edge {
  failing: Trial;
  smaller: Trial;
}

/**
 * Shrinks `first`. `otherReasons` are the reasons of the program's other kinds
 * of failure. On Ctrl-C it returns the smallest failure so far.
 */
export async function findSmallest(
  program: Program,
  first: Trial,
  otherReasons: string[],
  { warn, progress }: LiveOutput,
): Promise<Smallest> {
  const dueMs = Math.max(USUAL_MS, Math.ceil(FEWEST_RUNS * program.limitMs));
  const limitMs = Math.min(dueMs, LONGEST_MS);
  const end = performance.now() + limitMs;
  const timeout = AbortSignal.timeout(limitMs);
  const signal = AbortSignal.any([program.signal, timeout]);
  // The timer cannot fire while candidates are rejected without a run, so ask
  // the clock.
  const isOver = (): boolean => signal.aborted || performance.now() > end;

  const search = new Search({ ...program, signal }, first, progress);
  await untilAborted(signal, () => search.run(otherReasons, isOver));
  progress.clear();
  const { trial, edges } = search;
  const ranOut = isOver() && !program.signal.aborted && !isExact(edges.at(0));
  if (ranOut) warn(`Shrinking was cut short after ${limitMs / 1000} s.\n`);
  return { trial, edges };
}

/** Whether the edge's sizes differ by 1, so that the search had finished anyway. */
function isExact(edge: Edge | undefined): boolean {
  if (!edge) return false;
  return edge.failing.best.length === edge.smaller.best.length + 1;
}

/** The search keeps its best results in its fields, so it may be stopped at any time. */
class Search implements Smallest {
  edges: Edge[] = [];
  private readonly reasonsMet = new Set<string>();
  private runs = 0;

  constructor(
    private readonly program: Program,
    public trial: Trial,
    private readonly progress: Progress,
  ) {}

  async run(otherReasons: string[], isOver: () => boolean): Promise<void> {
    // At first any failure counts: an overrun shows differently at different sizes.
    let needsSize = await this.findEdge([]);
    // But that search may have followed another fault of the program.
    if (otherReasons.some((reason) => this.reasonsMet.has(reason))) {
      needsSize = await this.findEdge(otherReasons);
    }
    if (needsSize) return;
    const failsAlike = async (grid: Grid): Promise<boolean> =>
      (await this.attempt(grid)).reason === this.trial.reason;
    await shrink(toGrid(this.trial.polygon), failsAlike, isOver);
  }

  /** Looks for the n where failing starts, apart from `ignored` reasons. True if found. */
  private async findEdge(ignored: string[]): Promise<boolean> {
    const outline = toGrid(this.trial.polygon);
    if (!notesIfLegal(outline)) return false;
    let failing = this.trial;
    let smaller: Trial | undefined;
    const fails = async (grid: Grid): Promise<boolean> => {
      if (!notesIfLegal(grid)) return false;
      const trial = await this.attempt(grid);
      const counts = trial.verdict !== "AC" && !ignored.includes(trial.reason);
      if (counts) failing = trial;
      else smaller = trial;
      return counts;
    };

    const earlier = this.edges;
    let needsSize = false;
    for await (const threshold of narrowSize(outline, fails)) {
      needsSize = threshold !== undefined;
      const edge = needsSize && smaller ? [{ failing, smaller }] : [];
      this.edges = distinct([...edge, ...earlier]);
    }
    return needsSize;
  }

  /** Runs a smaller input, and keeps it if it fails for the same reason. */
  private async attempt(grid: Grid): Promise<Trial> {
    const n = this.trial.best.length;
    this.progress.show(`n = ${n}, ${plural(this.runs++, "run")}`);
    const trial = await runTrial(this.program, formatGrid(grid));
    this.reasonsMet.add(trial.reason);
    if (trial.reason === this.trial.reason) this.trial = trial;
    return trial;
  }
}

/** Keeps one edge for each size, since both searches may end at the same size. */
function distinct(edges: Edge[]): Edge[] {
  const bySize = Map.groupBy(edges, ({ failing }) => failing.best.length);
  return [...bySize.values()].map(([latest]) => latest);
}

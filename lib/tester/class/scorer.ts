// Scores one contestant's program, in the same way as a single program.

import { InputError, printable } from "../../text/message.ts";
import { BuildError } from "../building/compile_error.ts";
import type { Version } from "../building/program.ts";
import {
  assess,
  type Assessment,
  toScoreRecord,
} from "../explaining/assessment.ts";
import type { PerJudge } from "../judges.ts";
import { listenForCtrlC } from "../processes/ctrl_c.ts";
import { killStrays } from "../processes/kill.ts";
import { MachineError } from "../processes/machine.ts";
import type { Compiled } from "./compile_all.ts";
import { type ClassPlan, expectWorkingMachine } from "./plan.ts";
import { printsPath } from "./prints_path.ts";
import { settle, type Tried } from "./settle.ts";
import { type Outcome, untested } from "./standing.ts";
import type { NoProgram, Source, Submission, Unnamed } from "./submission.ts";

/** Runs the contestants of one group, whose sources are `compiled`. */
export class Scorer {
  constructor(
    private readonly plan: ClassPlan,
    private readonly compiled: Map<string, Compiled>,
    private readonly signal: AbortSignal,
  ) {}

  /** Throws only on Ctrl-C. Any other error becomes this contestant's outcome. */
  async score(submission: Submission): Promise<Outcome> {
    try {
      return await this.outcomeOf(submission);
    } catch (error) {
      // The error may come from Ctrl-C, which also ends a compiler or a program.
      await listenForCtrlC(this.signal);
      return stopped(submission, error);
    }
  }

  /** Runs a source on the sample, if it builds. `name` is its path from `root`. */
  async tryOnSample(root: string, name: string): Promise<Tried> {
    const result = await this.withBuild(root + name, printsPath);
    if (!(result instanceof BuildError)) return { name, printsPath: result };
    return { name, printsPath: false, error: result.refusal.firstError };
  }

  private async outcomeOf(submission: Submission): Promise<Outcome> {
    switch (submission.kind) {
      case "source":
        return await this.scoreSource(submission);
      case "unnamed":
        return await this.score(await this.identify(submission));
      case "missing":
        return notRun("missing", submission);
      case "untestable":
        return notRun("untested", submission);
    }
  }

  private async scoreSource(source: Source): Promise<Outcome> {
    const { file, reservations } = source;
    const result = await this.withBuild(file, (it) => assess(it, this.plan));
    if (!(result instanceof BuildError)) return scored(source, result);
    const { firstError: error, advice } = result.refusal;
    return { outcome: "unbuilt", file, reservations, error, advice };
  }

  /** A name cannot tell P9119.cpp from paint.cpp, but a run can. */
  private async identify(unnamed: Unnamed): Promise<Submission> {
    const tried: Tried[] = [];
    for (const name of unnamed.sources) {
      tried.push(await this.tryOnSample(unnamed.root, name));
    }
    return settle(unnamed, tried, this.plan);
  }

  /** Does `work` on a source's builds, or returns the error if it does not build. */
  private async withBuild<T>(
    file: string,
    work: (versions: PerJudge<Version>) => Promise<T>,
  ): Promise<T | BuildError> {
    const { versions, workspace } = this.compiled.get(file)!;
    try {
      return await work(await versions);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      // It is the source's fault only if the compiler still works.
      await expectWorkingMachine(this.plan, workspace);
      return error;
    } finally {
      if (!workspace.sandbox) killStrays(workspace.root);
    }
  }
}

function scored(
  { file, reservations = [] }: Source,
  assessment: Assessment,
): Outcome {
  const record = toScoreRecord(assessment);
  record.reservations = [...reservations, ...record.reservations];
  const { shortfall } = assessment.program.memory.stack;
  const hasCrashed = record.cases.some(({ verdict }) => verdict === "RE");
  if (!shortfall || !hasCrashed) return { outcome: "scored", file, record };
  const remark = `Each program's stack was ${shortfall}`;
  return { outcome: "scored", file, record, remark };
}

function notRun(
  outcome: "missing" | "untested",
  { problem, advice }: NoProgram,
): Outcome {
  return { outcome, error: problem, advice };
}

function stopped(submission: Submission, error: unknown): Outcome {
  if (error instanceof MachineError) {
    return { ...untested(submission, error.fault), remark: error.advice };
  }
  const reason = error instanceof InputError
    ? error.message
    : `internal error: ${printable(String(error))}`;
  return untested(submission, reason);
}

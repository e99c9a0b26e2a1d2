// The test points, a line each, and the score.

import { CONTEST } from "../../contest/rules.ts";
import { whyIllegal } from "../../contest/validate.ts";
import { screenWidth } from "../../io/terminal.ts";
import { clauses, plural, printable } from "../../text/message.ts";
import { columnWidths, tableRow } from "../../text/table.ts";
import type { Program } from "../building/program.ts";
import { type NamedInputs, trials } from "../running/series.ts";
import type { Trial } from "../running/trial.ts";
import { type LiveOutput, paintVerdict } from "./live_output.ts";

/** The inputs to score. Their names are known before they are made. */
export interface TestPoints {
  names: string[];
  inputs: NamedInputs;
  /** What to say of them beside the score. */
  caveat?: string;
}

/** A test point, as `--json` has it. */
interface Case extends Pick<Trial, "verdict" | "ms" | "message"> {
  name: string;
  n: number;
  /** Whether it took longer than the judge allows. */
  slow: boolean;
  /** Why its input is not legal contest data, if it failed on such an input. */
  illegal?: string;
}

export interface Scores {
  score: number;
  /** The score if the slow points failed. */
  judgeScore: number;
  cases: Case[];
  /** The first one. */
  failure?: Trial;
}

/** The judge's machine may be faster or slower, and this one may be busy. */
export const OVER_TIME =
  `over the judge's ${CONTEST.seconds} s on this machine`;

/** Runs every point, with a line for each as it ends. */
export async function score(
  program: Program,
  { names, inputs }: TestPoints,
  { say }: LiveOutput,
): Promise<Scores> {
  const heading = ["name", "n", "verdict", "time (ms)"];
  const screen = screenWidth();
  const widths = columnWidths(
    ["name", ...names.map(printable)],
    [4, -7, 9],
    screen,
  );
  const cases: Case[] = [];
  let failure: Trial | undefined;
  for await (const [name, trial] of trials(program, inputs)) {
    // The heading waits for the first run, which may end in an error instead.
    if (cases.length === 0) say(tableRow(heading, widths, screen));
    const point = toCase(name, trial);
    cases.push(point);
    say(tableRow(cellsOf(point), widths, screen));
    if (trial.verdict !== "AC") failure ??= trial;
  }
  const accepted = cases.filter(({ verdict }) => verdict === "AC");
  const inTime = accepted.filter(({ slow }) => !slow);
  const score = percent(accepted.length, cases.length);
  const tally = `${accepted.length} of ${cases.length} accepted`;
  say(`\nScore: ${score} / 100 (${tally})\n`);
  const judgeScore = percent(inTime.length, cases.length);
  return { score, judgeScore, cases, failure };
}

function percent(part: number, whole: number): number {
  return Number((100 * part / whole).toFixed(2));
}

export function isSlow({ ms }: Trial): boolean {
  return ms > 1000 * CONTEST.seconds;
}

function toCase(name: string, trial: Trial): Case {
  const { best, verdict, message } = trial;
  const ms = Number(trial.ms.toFixed(3));
  const slow = isSlow(trial);
  const illegal = verdict === "AC" ? undefined : whyIllegal(trial.input);
  return { name, n: best.length, verdict, ms, message, slow, illegal };
}

/** A sentence on the failed points whose input the contest would not have. */
export function onIllegalInputs({ cases }: Scores): string | undefined {
  const [first, ...others] = cases.filter(({ illegal }) => illegal);
  if (!first) return undefined;
  const sentence =
    `It failed on ${printable(first.name)}, which is not legal ` +
    `contest data: ${first.illegal}.`;
  if (others.length === 0) return sentence;
  return `${sentence} Nor is the input of ${
    plural(others.length, "more failed point")
  }.`;
}

function cellsOf({ name, n, verdict, ms, message, slow }: Case): string[] {
  const warning = slow && verdict !== "TLE" ? OVER_TIME : undefined;
  return [
    printable(name),
    `${n}`,
    paintVerdict(verdict),
    ms.toFixed(0),
    clauses(message, warning),
  ];
}

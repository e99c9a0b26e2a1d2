// One contestant's result.

import { onWarnings, type ScoreRecord } from "../explaining/assessment.ts";
import { kindsInBrief } from "../explaining/kinds.ts";
import type { Contestant } from "./roster.ts";

/** As `--json` has it. */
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
}

/** Of a program that did not run, through no proven fault of its own. */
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
    failure: null,
    advice: [],
    kinds: [],
    error,
  };
}

/** Of a program that no judge would run. */
export function zero(contestant: Contestant, error: string): Standing {
  return { ...untested(contestant, error), score: 0, judgeScore: 0 };
}

export function doesNotBuild({ file, score, error }: Standing): boolean {
  return file !== null && score === 0 && error !== null;
}

/** What stands below a row, and in the CSV's last column. */
export function notesOn(
  { error, advice, kinds, warnings, reservations }: Standing,
): string[] {
  if (error !== null) return [error, ...advice, ...reservations];
  if (kinds.length === 0) return reservations;
  return [...kindsInBrief(kinds), ...onWarnings(warnings), ...reservations];
}

// One contestant's result.

import { onWarnings, type ScoreRecord } from "../explaining/assessment.ts";
import { kindsInBrief } from "../explaining/kinds.ts";
import type { Submission } from "./submission.ts";

export type Standing = { name: string } & Outcome;

export type Outcome = (Scored | Unbuilt | NotRun) & {
  /** Advice on a machine fault that hit this row. It is shown once, below the table. */
  remark?: string;
};

interface Scored {
  outcome: "scored";
  file: string;
  record: ScoreRecord;
}

/** The source does not build, and scores 0. */
interface Unbuilt extends Omit<NotRun, "outcome"> {
  outcome: "unbuilt";
  file: string;
}

/** A "missing" program scores 0. An "untested" one has no proven fault, and no score. */
interface NotRun {
  outcome: "missing" | "untested";
  /** Why it did not run. */
  error: string;
  file?: string;
  advice?: string[];
  /** The submission's own reservations. */
  reservations?: string[];
}

/** A standing, as `--json` has it. */
interface StandingRecord
  extends Omit<ScoreRecord, "score" | "judgeScore" | "channels"> {
  name: string;
  file: string | null;
  score: number | null;
  judgeScore: number | null;
  channels: ScoreRecord["channels"] | null;
  error: string | null;
}

/** Longer notes are cut: one compiler error can fill a screen, or a cell in Excel. */
const LONGEST_NOTE = 400;

export function untested(submission: Submission, error: string): NotRun {
  if (submission.kind !== "source") return { outcome: "untested", error };
  const { file, reservations } = submission;
  return { outcome: "untested", error, file, reservations };
}

export function scoreOf(standing: Standing): number | null {
  if (standing.outcome === "scored") return standing.record.score;
  return standing.outcome === "untested" ? null : 0;
}

export function toStandingRecord(standing: Standing): StandingRecord {
  if (standing.outcome === "scored") {
    const { name, file, record } = standing;
    return { name, file, ...record, error: null };
  }
  const { name, file = null, reservations = [], advice = [], error } = standing;
  return {
    name,
    file,
    score: scoreOf(standing),
    judgeScore: scoreOf(standing),
    reservations,
    channels: null,
    otherJudge: null,
    cases: [],
    buildNote: null,
    warnings: "",
    failure: null,
    advice,
    kinds: [],
    error,
  };
}

/** The notes that go below a row, and into the CSV's last column. */
export function notesOn(standing: Standing): string[] {
  if (standing.outcome !== "scored") {
    const { advice, reservations } = toStandingRecord(standing);
    return [standing.error, ...advice, ...reservations].map(shortened);
  }
  const { kinds, cases, warnings, reservations } = standing.record;
  const onBug = kinds.length > 0 ? onWarnings(warnings) : [];
  const onKinds = kindsInBrief(kinds, cases);
  return [...onKinds, ...onBug, ...reservations].map(shortened);
}

/** Cuts a long note, but not the command that may be on its second line. */
function shortened(note: string): string {
  const [sentence, ...command] = note.split("\n");
  if (sentence.length <= LONGEST_NOTE) return note;
  const start = sentence.slice(0, LONGEST_NOTE).toWellFormed();
  return [`${start}…`, ...command].join("\n");
}

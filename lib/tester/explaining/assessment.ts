// A program's score, reservations and causes: all that a class's row knows,
// and where a single test starts from.

import type { Version } from "../building/program.ts";
import { firstBug } from "../building/warnings.ts";
import { type Choice, chooseJudge } from "../choosing/choose_judge.ts";
import type { Judge, PerJudge } from "../judges.ts";
import { onLongDouble } from "../scoring/long_double.ts";
import { reservationsOn } from "../scoring/reservations.ts";
import {
  type Case,
  type OnPoint,
  score,
  type Scores,
  type TestPoints,
} from "../scoring/score.ts";
import { type Causes, findCauses, sentencesOf } from "./causes.ts";

export interface Assessment extends Choice, Scores {
  reservations: string[];
  /** Of the first failure, if there is one. */
  causes?: Causes;
}

/** What `--json` has of any program, alone or in a class. */
export interface ScoreRecord {
  score: number;
  judgeScore: number;
  reservations: string[];
  channels: Judge["name"];
  otherJudge: string | null;
  cases: Case[];
  buildNote: string | null;
  warnings: string;
  /** The first failure in a few words. */
  failure: string | null;
  /** Its causes, and the first warning that means a bug. */
  advice: string[];
}

export async function assess(
  versions: PerJudge<Version>,
  { judge, points }: { judge?: Judge; points: TestPoints },
  onPoint?: OnPoint,
): Promise<Assessment> {
  const choice = await chooseJudge(versions, judge);
  const scores = await score(choice.program, points, onPoint);
  const reservations = reservationsOn(choice, scores);
  if (!scores.failure) return { ...choice, ...scores, reservations };

  reservations.push(...await onLongDouble(choice.program));
  const causes = await findCauses(choice, scores.failure);
  return { ...choice, ...scores, reservations, causes };
}

export function toScoreRecord(assessment: Assessment): ScoreRecord {
  const { judge, compiled } = assessment.program;
  const warnings = compiled?.build.messages ?? "";
  return {
    score: assessment.score,
    judgeScore: assessment.judgeScore,
    reservations: assessment.reservations,
    channels: judge.name,
    otherJudge: assessment.otherJudge ?? null,
    cases: assessment.cases,
    buildNote: compiled?.build.note ?? null,
    warnings,
    failure: assessment.failure?.gist ?? null,
    advice: adviceOn(assessment, warnings),
  };
}

function adviceOn({ causes }: Assessment, warnings: string): string[] {
  if (!causes) return [];
  const bug = firstBug(warnings);
  if (!bug) return sentencesOf(causes);
  return [...sentencesOf(causes), `The compiler warned: ${bug}`];
}

// A program's score, reservations and causes. A class's row shows only these,
// and the test of one program goes on from here.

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
import { findCauses, sentencesOf } from "./causes.ts";
import { type ExplainedKind, type KindRecord, toKindRecord } from "./kinds.ts";

export interface Assessment extends Choice, Scores {
  reservations: string[];
  kinds: ExplainedKind[];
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
  /** The causes of the first failure, and the first compiler warning of a bug. */
  advice: string[];
  kinds: KindRecord[];
}

export async function assess(
  versions: PerJudge<Version>,
  { judge, points }: { judge?: Judge; points: TestPoints },
  onPoint?: OnPoint,
): Promise<Assessment> {
  const choice = await chooseJudge(versions, judge);
  const scores = await score(choice.program, points, onPoint);
  const reservations = reservationsOn(choice, scores);
  if (scores.failure) reservations.push(...await onLongDouble(choice.program));
  const kinds: ExplainedKind[] = [];
  for (const kind of scores.kinds) {
    const causes = await findCauses(choice, kind.first, kind.points[0]);
    kinds.push({ ...kind, causes });
  }
  return { ...choice, ...scores, reservations, kinds };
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
    advice: adviceOnFirstFailure(assessment, warnings),
    kinds: assessment.kinds.map(toKindRecord),
  };
}

function adviceOnFirstFailure(
  { kinds, failure }: Assessment,
  warnings: string,
): string[] {
  const earliest = kinds.find(({ first }) => first === failure);
  if (!earliest) return [];
  return [...sentencesOf(earliest.causes), ...onWarnings(warnings)];
}

/** A sentence on the first warning that means a bug, if there is one. */
export function onWarnings(warnings: string): string[] {
  const bug = firstBug(warnings);
  return bug ? [`The compiler warned: ${bug}`] : [];
}

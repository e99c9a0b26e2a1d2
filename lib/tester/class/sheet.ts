// A class's summary: the JSON, and the CSV that a coach keeps as a grade sheet.

import { toJson } from "../../text/report.ts";
import {
  type Cell,
  median,
  type SummaryFormat,
  toCsv,
} from "../../text/summary.ts";
import { onIllegalFailures } from "../scoring/illegal_data.ts";
import type { Skipped } from "./roster.ts";
import {
  notesOn,
  scoreOf,
  type Standing,
  toStandingRecord,
} from "./standing.ts";

export interface ClassSummary {
  programs: Standing[];
  /** The names of the test points. */
  points: string[];
  /** The median of the contestants who have a score. */
  medianScore: number | null;
  skipped: Skipped[];
  /** The faults of the data or the machine. */
  remarks: string[];
}

/** The verdict of every point if the source does not build. */
const COMPILE_ERROR = "CE";
/** Without this mark, Excel reads a CSV in the system's encoding, not as UTF-8. */
const BOM = "\ufeff";

export const CLASS_FORMAT: SummaryFormat<ClassSummary> = {
  toCsv: toSheet,
  toJson: toClassJson,
};

export function toClassJson(summary: ClassSummary): string {
  return toJson({
    ...summary,
    programs: summary.programs.map(toStandingRecord),
    skipped: summary.skipped.map(({ name }) => name),
  });
}

function toSheet({ programs, points }: ClassSummary): string {
  const rows = programs.map((each) => sheetRow(each, points));
  return BOM + toCsv(["name", "score", ...points, "note"], rows);
}

function sheetRow(standing: Standing, points: string[]): Cell[] {
  const { name, score, cases } = toStandingRecord(standing);
  const unrun = standing.outcome === "unbuilt" ? COMPILE_ERROR : null;
  const verdicts = points.map((_, i) => cases[i]?.verdict ?? unrun);
  // The screen shows these once, below the table. A CSV must repeat them in each row.
  const excuses = [standing.remark, onIllegalFailures(cases)];
  const notes = [...notesOn(standing), ...excuses].filter(Boolean);
  return [name, score, ...verdicts, notes.join(" | ").replaceAll("\n", " ")];
}

export function medianScore(programs: Standing[]): number | null {
  const scores = programs.flatMap((each) => scoreOf(each) ?? []);
  return scores.length > 0 ? Number(median(scores).toFixed(2)) : null;
}

// A class's summary: the JSON, and the CSV that a coach keeps as a grade sheet.

import { POINT_NAMES } from "../../gen/suite.ts";
import { extname } from "../../io/path.ts";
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

/** The JSON fields that every release has written. They mark a file as ours. */
const FIELDS = ["programs", "points", "medianScore", "skipped"];

/** The verdict of every point if the source does not build. */
const COMPILE_ERROR = "CE";
const VERDICT = /^(AC|WA|[TMO]LE|RE|CE)$/;
/** Without this mark, Excel reads a CSV in the system's encoding, not as UTF-8. */
const BOM = "\ufeff";
/** A cell that is not empty. A spreadsheet may save it with quotes, or between semicolons. */
const CELL = /"((?:[^"]|"")*)"|[^,;]+/g;

export function classFormat(points: string[]): SummaryFormat<ClassSummary> {
  return {
    toCsv: toSheet,
    toJson: toClassJson,
    isOwnJson: (json) => FIELDS.every((field) => field in json),
    isOwnCsv: (text) => isSheet(text, points),
  };
}

export function toClassJson(summary: ClassSummary): string {
  return toJson({
    ...summary,
    programs: summary.programs.map(toStandingRecord),
    skipped: summary.skipped.map(({ name }) => name),
  });
}

/** Whether a CSV has our columns. Its rows may be edited, and its points may be others. */
function isSheet(text: string, points: string[]): boolean {
  const [header, ...rows] = text.split(/[\r\n]/).map(cellsOf);
  const [name, score, ...columns] = header;
  if (columns.at(-1) === "note") columns.pop();
  if (name !== "name" || score !== "score" || columns.length === 0) {
    return false;
  }
  const isNamedAsPoint = (column: string): boolean =>
    [...points, ...POINT_NAMES].includes(column) || extname(column) !== "";
  const hasVerdicts = ([_name, _score, ...cells]: string[]): boolean =>
    columns.every((_, i) => VERDICT.test(cells[i]));
  return columns.every(isNamedAsPoint) || rows.some(hasVerdicts);
}

function cellsOf(line: string): string[] {
  return [...line.matchAll(CELL)].map(([cell, quoted]) => quoted ?? cell);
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

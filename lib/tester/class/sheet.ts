// A class's summary: the JSON, and the CSV that a coach keeps as a grade sheet.

import { POINT_NAMES } from "../../gen/suite.ts";
import { INPUT } from "../../io/list_inputs.ts";
import {
  type Cell,
  median,
  type SummaryFormat,
  toCsv,
} from "../../text/summary.ts";
import { doesNotBuild, notesOn, type Standing } from "./standing.ts";

/** Its fields are the JSON that `--json` prints. */
export interface ClassSummary {
  programs: Standing[];
  /** The names of the test points. */
  points: string[];
  /** Of those who have a score. */
  medianScore: number | null;
  /** The files in the folder that are nobody's program. */
  skipped: string[];
  /** The faults of the data or the machine. */
  remarks: string[];
}

/** Every release has written these. */
const FIELDS = ["programs", "points", "medianScore", "skipped"];

/** The verdict of every point if the source does not build. */
const COMPILE_ERROR = "CE";
/** Without it, Excel takes a CSV to be in the system's own encoding. */
const BOM = "\ufeff";
/** A cell that is not empty. A spreadsheet may save it with quotes, or between semicolons. */
const CELL = /"((?:[^"]|"")*)"|[^,;]+/g;

/** The rows are the coach's to edit, so only the header shows whose a file is. */
export function classFormat(points: string[]): SummaryFormat<ClassSummary> {
  const isPoint = (name: string): boolean =>
    points.includes(name) || POINT_NAMES.includes(name) || INPUT.test(name);
  return {
    toCsv: toSheet,
    isOwnJson: (json) => FIELDS.every((field) => field in json),
    isOwnCsv(text: string): boolean {
      const [name, score, ...columns] = headerOf(text);
      if (columns.at(-1) === "note") columns.pop();
      const hasPoints = columns.length > 0 && columns.every(isPoint);
      return name === "name" && score === "score" && hasPoints;
    },
  };
}

function headerOf(text: string): string[] {
  const [line] = text.split(/[\r\n]/, 1);
  return [...line.matchAll(CELL)].map(([cell, quoted]) => quoted ?? cell);
}

function toSheet({ programs, points }: ClassSummary): string {
  const rows = programs.map((each) => sheetRow(each, points));
  return BOM + toCsv(["name", "score", ...points, "note"], rows);
}

function sheetRow(standing: Standing, points: string[]): Cell[] {
  const { name, score, cases } = standing;
  const unrun = doesNotBuild(standing) ? COMPILE_ERROR : null;
  const verdicts = points.map((_, i) => cases[i]?.verdict ?? unrun);
  const note = notesOn(standing).join(" | ").replaceAll("\n", " ");
  return [name, score, ...verdicts, note];
}

export function medianScore(programs: Standing[]): number | null {
  const scores = programs.flatMap(({ score }) => score ?? []);
  return scores.length > 0 ? Number(median(scores).toFixed(2)) : null;
}

// A class's results: the table, and the summary as JSON and CSV.

import {
  type Cell,
  type Display,
  hasExactly,
  hasOnly,
  median,
  type SummaryFormat,
  toCsv,
} from "../../batch/summary.ts";
import { plural, printable } from "../../text/message.ts";
import { coloured } from "../../text/report.ts";
import { columnWidths, indented, tableRow } from "../../text/table.ts";
import { type Judge, LUOGU, NOI } from "../judges.ts";
import { type Case, percent } from "../scoring/score.ts";
import { type ClassPlan, type Standing, untested } from "./score_class.ts";

/** Its fields are the JSON that `--json` prints. */
export interface ClassSummary {
  programs: Standing[];
  /** The names of the test points. */
  points: string[];
  /** Of those who have a score. */
  medianScore: number | null;
  /** The files in the folder that are nobody's program. */
  skipped: string[];
}

const MARKS: Record<Case["verdict"], string> = {
  AC: ".",
  WA: "W",
  TLE: "T",
  MLE: "M",
  RE: "R",
  OLE: "O",
};
/** More points go on in the lines below. */
const MARKS_A_LINE = 20;
const MARKS_COLUMN = 2;

const NOT_BUILT = "does not build";

/** The verdict of every point, in the CSV, if the source does not build. */
const COMPILE_ERROR = "CE";
/** Without it, Excel takes a CSV to be in the system's own encoding. */
const BOM = "\ufeff";

export const CLASS_FORMAT: SummaryFormat<ClassSummary> = {
  toCsv({ programs, points }: ClassSummary): string {
    const rows = programs.map((each) => csvRow(each, points));
    return BOM + toCsv(["name", "score", ...points], rows);
  },
  isOwnJson(json: ClassSummary): boolean {
    const fields = Object.keys(summarize([], [], []));
    const rowFields = Object.keys(untested({ name: "" }, ""));
    return hasExactly(json, fields) &&
      json.programs.every((each) => hasOnly(each, rowFields));
  },
  isOwnCsv([name, score, ...points]: string[], rows: string[][]): boolean {
    const isOurHeader = name === "name" && score === "score" &&
      points.length > 0;
    return isOurHeader && rows.every(isOwnRow);
  },
};

export function summarize(
  programs: Standing[],
  points: string[],
  skipped: string[],
): ClassSummary {
  const scores = programs.flatMap(({ score }) => score ?? []);
  const medianScore = scores.length > 0
    ? Number(median(scores).toFixed(2))
    : null;
  return { programs, points, medianScore, skipped };
}

function csvRow(
  { name, score, cases }: Standing,
  points: string[],
): Cell[] {
  const unrun = score === null ? null : COMPILE_ERROR;
  return [name, score, ...points.map((_, i) => cases[i]?.verdict ?? unrun)];
}

/** Not if a coach has added a remark, or changed a score. */
function isOwnRow([, score, ...cells]: string[]): boolean {
  if (score === "") return cells.every((cell) => cell === "");
  const isVerdict = (cell: string): boolean =>
    Object.hasOwn(MARKS, cell) || cell === COMPILE_ERROR;
  const accepted = cells.filter((cell) => cell === "AC").length;
  const saved = Number(score.replace(",", "."));
  return cells.every(isVerdict) && saved === percent(accepted, cells.length);
}

/** The rows of a class. They come one by one, so the columns are fixed first. */
export class ClassTable {
  private readonly titles: string[];
  private readonly widths: number[];
  private readonly showsJudge: boolean;

  constructor(
    { contestants, points, judge }: ClassPlan,
    private readonly display: Display,
  ) {
    this.showsJudge = judge === undefined;
    const marks = Math.min(points.names.length, MARKS_A_LINE);
    const middle: [string, number][] = [
      ["score", 5],
      ["points", -Math.max(marks, "points".length)],
      ["max ms", 6],
    ];
    if (this.showsJudge) middle.push(["judge", -NOI.option.length]);
    this.titles = ["name", ...middle.map(([title]) => title), "first failure"];
    this.widths = columnWidths(
      ["name", ...contestants.map(({ name }) => printable(name))],
      middle.map(([, width]) => width),
      display.screen,
      NOT_BUILT.length,
    );
  }

  heading(): string {
    return this.line(this.titles);
  }

  row(standing: Standing): string {
    const { name, score, cases } = standing;
    const [marks = "", ...moreMarks] = this.marksOf(cases);
    const cells = [printable(name), `${score ?? "-"}`, marks, slowestOf(cases)];
    if (this.showsJudge) cells.push(judgeOf(standing));
    const blank = cells.map(() => "");
    return [
      this.line([...cells, outcomeOf(standing)]),
      ...moreMarks.map((more) => this.line(blank.with(MARKS_COLUMN, more))),
      ...notesOn(standing).map((note) => indented(note, this.display.screen)),
    ].join("");
  }

  private line(cells: string[]): string {
    return tableRow(cells, this.widths, this.display.screen);
  }

  private marksOf(cases: Case[]): string[] {
    const marks = cases.map(({ verdict }) => {
      const isRed = this.display.colour && verdict !== "AC";
      return isRed ? coloured(MARKS[verdict], "red") : MARKS[verdict];
    });
    const lines: string[] = [];
    while (marks.length > 0) lines.push(marks.splice(0, MARKS_A_LINE).join(""));
    return lines;
  }
}

function judgeOf({ channels }: Standing): string {
  if (channels === null) return "";
  return channels === LUOGU.name ? LUOGU.option : NOI.option;
}

function slowestOf(cases: Case[]): string {
  const accepted = cases.filter(({ verdict }) => verdict === "AC");
  if (accepted.length === 0) return "";
  return Math.max(...accepted.map(({ ms }) => ms)).toFixed(0);
}

function outcomeOf({ score, error, cases }: Standing): string {
  if (error !== null) return score === null ? "not tested" : NOT_BUILT;
  const failed = cases.find(({ verdict }) => verdict !== "AC");
  return failed ? `${failed.verdict} on ${printable(failed.name)}` : "";
}

/** What goes below a row, in full. */
function notesOn({ error, failure, advice, reservations }: Standing): string[] {
  const notes = [error, failure, ...advice, ...reservations];
  return notes.filter((note) => note !== null);
}

/** The sentences below the table. */
export function closingLines(
  summary: ClassSummary,
  { judge, points }: ClassPlan,
): string[] {
  const lines = [
    legend(),
    onJudge(judge),
    points.caveat,
    onSkipped(summary),
    counts(summary),
  ];
  return lines.filter((line) => line !== undefined);
}

function legend(): string {
  const pairs = Object.entries(MARKS);
  const meanings = pairs.map(([verdict, mark]) => `"${mark}" is ${verdict}`);
  return `${meanings.join(", ")}.`;
}

function onJudge(named: Judge | undefined): string {
  if (named) {
    return `All were run with ${named.words.channels}, as ${named.words.where}.`;
  }
  return "Each got the judge that it suits. With --judge, all get the same one.";
}

function onSkipped({ skipped }: ClassSummary): string | undefined {
  if (skipped.length === 0) return undefined;
  const names = skipped.map(printable).join(", ");
  return `Left out, as neither source nor folder: ${names}`;
}

function counts({ programs, medianScore }: ClassSummary): string {
  const full = programs.filter(({ score }) => score === 100).length;
  const none = programs.filter(({ score }) => score === null).length;
  const less = programs.length - full - none;
  const tally =
    `${plural(programs.length, "contestant")}: ${full} scored 100, ` +
    `${less} scored less, ${none} not tested.`;
  return medianScore === null ? tally : `${tally} Median: ${medianScore}.`;
}

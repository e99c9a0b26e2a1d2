// A class's results on the screen.

import { plural, printable } from "../../text/message.ts";
import { coloured } from "../../text/report.ts";
import {
  columnWidths,
  type Display,
  indented,
  tableRow,
} from "../../text/table.ts";
import { type Judge, LUOGU, NOI } from "../judges.ts";
import type { Case } from "../scoring/score.ts";
import type { ClassPlan } from "./plan.ts";
import type { ClassSummary } from "./sheet.ts";
import {
  notesOn,
  scoreOf,
  type Standing,
  toStandingRecord,
} from "./standing.ts";

const MARKS: Record<Case["verdict"], string> = {
  AC: ".",
  WA: "W",
  TLE: "T",
  MLE: "M",
  RE: "R",
  OLE: "O",
};
/** A row shows this many verdicts, and continues on the next line. */
const MARKS_A_LINE = 20;
const MARKS_COLUMN = 2;

const NOT_RUN = {
  unbuilt: "does not build",
  missing: "no usable path",
  untested: "not tested",
};

/** Formats a class's rows. They are printed one by one, so the widths are fixed first. */
export class ClassTable {
  private readonly titles: string[];
  private readonly widths: number[];
  private readonly showsJudge: boolean;
  private readonly notRun: typeof NOT_RUN;

  constructor(
    { contestants, points, judge }: ClassPlan,
    private readonly display: Display,
  ) {
    this.showsJudge = judge === undefined;
    // Only the contest gives 0 for a name. Otherwise every source was tried.
    this.notRun = judge === NOI
      ? { ...NOT_RUN, missing: "no tree.cpp" }
      : NOT_RUN;
    const marks = Math.min(points.names.length, MARKS_A_LINE);
    const middle: [string, number][] = [
      ["score", 5],
      ["verdicts", -Math.max(marks, "verdicts".length)],
      ["max ms", 6],
    ];
    if (this.showsJudge) middle.push(["judge", -NOI.option.length]);
    this.titles = ["name", ...middle.map(([title]) => title), "first failure"];
    this.widths = columnWidths(
      ["name", ...contestants.map(({ name }) => printable(name))],
      middle.map(([, width]) => width),
      display.screen,
      NOT_RUN.unbuilt.length,
    );
  }

  heading(): string {
    return this.line(this.titles);
  }

  row(standing: Standing): string {
    const { name, score, cases, channels } = toStandingRecord(standing);
    const [marks = "", ...moreMarks] = this.marksOf(cases);
    const cells = [printable(name), `${score ?? "-"}`, marks, slowestOf(cases)];
    if (this.showsJudge) cells.push(judgeOf(channels));
    const blank = cells.map(() => "");
    return [
      this.line([...cells, this.outcomeOf(standing)]),
      ...moreMarks.map((more) => this.line(blank.with(MARKS_COLUMN, more))),
      ...notesOn(standing).map((note) => this.note(note)),
    ].join("");
  }

  private outcomeOf(standing: Standing): string {
    if (standing.outcome !== "scored") return this.notRun[standing.outcome];
    const failed = standing.record.cases.find(({ verdict }) =>
      verdict !== "AC"
    );
    return failed ? `${failed.verdict} on ${printable(failed.name)}` : "";
  }

  private line(cells: string[]): string {
    return tableRow(cells, this.widths, this.display.screen);
  }

  /** Wraps a note, but not a command on its second line, which must stay copyable. */
  private note(text: string): string {
    const [sentence, command] = text.split("\n");
    const shown = indented(sentence, this.display.screen);
    return command ? `${shown}    ${command}\n` : shown;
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

function judgeOf(channels: Judge["name"] | null): string {
  if (channels === null) return "";
  return channels === LUOGU.name ? LUOGU.option : NOI.option;
}

function slowestOf(cases: Case[]): string {
  const accepted = cases.filter(({ verdict }) => verdict === "AC");
  if (accepted.length === 0) return "";
  return Math.max(...accepted.map(({ ms }) => ms)).toFixed(0);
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
    ...summary.remarks,
    ...onSkipped(summary),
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

function onSkipped({ skipped }: ClassSummary): string[] {
  const byReason = Map.groupBy(skipped, ({ reason }) => reason);
  return [...byReason].map(([reason, entries]) => {
    const names = entries.map(({ name }) => printable(name));
    return `Left out, as ${reason}: ${names.join(", ")}`;
  });
}

function counts({ programs, medianScore }: ClassSummary): string {
  const scores = programs.map(scoreOf);
  const full = scores.filter((score) => score === 100).length;
  const none = scores.filter((score) => score === null).length;
  const less = programs.length - full - none;
  const tally =
    `${plural(programs.length, "contestant")}: ${full} scored 100, ` +
    `${less} scored less, ${none} not tested.`;
  return medianScore === null ? tally : `${tally} Median: ${medianScore}.`;
}

// A batch's timing summary, as a table, JSON or CSV.

import { clauses, plural, printable } from "../text/message.ts";
import { coloured, toJson } from "../text/report.ts";
import { median, type SummaryFormat, toCsv } from "../text/summary.ts";
import {
  columnWidths,
  type Display,
  indented,
  tableRow,
} from "../text/table.ts";
import type { Answers, Row } from "./solve_file.ts";

/** A batch's result. Its fields are the JSON that `--json` prints. */
export interface Summary {
  files: Row[];
  /** Files whose answer was written or kept. */
  solved: number;
  failed: number;
  jobs: number;
  wallMs: number;
  medianMs: number;
  slowest: { name: string; ms: number };
}

/** The fields of a row that the CSV has. */
const COLUMNS = ["name", "n", "length", "ms", "status", "error"] as const;

export const BATCH_FORMAT: SummaryFormat<Summary> = {
  toCsv: ({ files }) =>
    toCsv(COLUMNS, files.map((row) => COLUMNS.map((key) => row[key]))),
  toJson,
};

const HEADING = ["name", "n", "length", "time (ms)", "status"];
const STATUS_WIDTH = "solved".length;

/** `files` must not be empty. */
export function summarize(files: Row[], jobs: number, wallMs: number): Summary {
  const failed = files.filter(({ status }) => status === "failed").length;
  const slowest = files.reduce((a, b) => b.ms >= a.ms ? b : a);
  return {
    files,
    solved: files.length - failed,
    failed,
    jobs,
    wallMs: Number(wallMs.toFixed(3)),
    medianMs: Number(median(files.map(({ ms }) => ms)).toFixed(3)),
    slowest: { name: slowest.name, ms: slowest.ms },
  };
}

export function toTable(summary: Summary, display: Display): string {
  const { files, solved, failed } = summary;
  const counts = `${plural(files.length, "file")}: ${tally(solved, failed)}`;
  return `${tableOf(files, display)}\n${counts}\n${timings(summary)}\n`;
}

/**
 * Says how many answers were written or kept. They end in `ext`, and are under
 * `folder`.
 */
export function describeAnswers(
  { written, kept }: Answers,
  ext: string,
  folder: string,
): string {
  const wrote = `wrote ${plural(written, `.${ext} file`)} under ${
    printable(folder)
  }`;
  const were = kept === 1 ? "was" : "were";
  const old = `${kept} ${were} already there, judged right and kept`;
  return `${clauses(wrote, kept > 0 ? old : undefined)}\n`;
}

/** The failures and the counts of a batch that was interrupted. */
export function toPartialTable(
  done: Row[],
  total: number,
  display: Display,
): string {
  const failures = done.filter(({ status }) => status === "failed");
  const table = failures.length > 0 ? `${tableOf(failures, display)}\n` : "";
  const counts = tally(done.length - failures.length, failures.length);
  return `${table}${done.length} of ${plural(total, "file")}: ${counts}\n`;
}

function tableOf(files: Row[], { colour, screen }: Display): string {
  const names = [HEADING[0], ...files.map(({ name }) => printable(name))];
  const widths = columnWidths(names, figureWidths(files), screen, STATUS_WIDTH);
  const lines = files.map((row) =>
    withError(tableRow(cellsOf(row, colour), widths, screen), row.error, screen)
  );
  return tableRow(HEADING, widths, screen) + lines.join("");
}

/**
 * The column widths for n, the length and the time. To save memory, it keeps no
 * cells.
 */
function figureWidths(files: Row[]): number[] {
  let widths = HEADING.slice(1, -1).map((title) => title.length);
  for (const row of files) {
    const [, ...cells] = cellsOf(row, false);
    widths = widths.map((most, i) => Math.max(most, cells[i].length));
  }
  return widths;
}

/** An error is always shown in full. On a terminal it goes below its row. */
function withError(line: string, error: string | null, screen: number): string {
  if (error === null) return line;
  if (screen < Infinity) return line + indented(printable(error), screen);
  return `${line.trimEnd()}: ${printable(error)}\n`;
}

function cellsOf(
  { name, n, length, ms, status }: Row,
  colour: boolean,
): string[] {
  const isRed = colour && status === "failed";
  return [
    printable(name),
    `${n ?? "-"}`,
    length?.toFixed(9) ?? "-",
    ms.toFixed(2),
    isRed ? coloured(status, "red") : status,
  ];
}

function tally(solved: number, failed: number): string {
  return `${solved} solved, ${failed} failed`;
}

function timings({ jobs, wallMs, medianMs, slowest }: Summary): string {
  return `wall ${wallMs.toFixed(2)} ms with ${plural(jobs, "job")}, ` +
    `median ${medianMs.toFixed(2)} ms, ` +
    `slowest ${slowest.ms.toFixed(2)} ms (${printable(slowest.name)})`;
}

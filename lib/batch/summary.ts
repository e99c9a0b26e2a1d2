import { plural, printable } from "../text/message.ts";
import { coloured, tableLine, widest } from "../text/report.ts";
import type { Row } from "./solve_file.ts";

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
export const COLUMNS = [
  "name",
  "n",
  "length",
  "ms",
  "status",
  "error",
] as const;

/** How a cell starts if a spreadsheet would run it. */
const FORMULA = /^\s*[=+\-@]/;
const NEEDS_QUOTES = /[",;]/;

/** Sums up one row or more. */
export function summarize(files: Row[], jobs: number, wallMs: number): Summary {
  const failed = files.filter(({ status }) => status === "failed").length;
  const byTime = files.toSorted((a, b) => a.ms - b.ms);
  const last = files.length - 1;
  const median = (byTime[last >> 1].ms + byTime[(last + 1) >> 1].ms) / 2;
  return {
    files,
    solved: files.length - failed,
    failed,
    jobs,
    wallMs: Number(wallMs.toFixed(3)),
    medianMs: Number(median.toFixed(3)),
    slowest: { name: byTime[last].name, ms: byTime[last].ms },
  };
}

export function toCsv({ files }: Summary): string {
  const rows = files.map((row) => COLUMNS.map((key) => csvCell(row[key])));
  return [COLUMNS, ...rows].map((cells) => `${cells.join(",")}\n`).join("");
}

function csvCell(value: string | number | null): string {
  if (typeof value !== "string") return `${value ?? ""}`;
  // The apostrophe stops a spreadsheet from running a name as a formula.
  const text = printable(value).replace(FORMULA, "'$&");
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toTable(summary: Summary, colour: boolean): string {
  const heading = ["name", "n", "length", "time (ms)", "status"];
  const rows = [heading, ...summary.files.map((row) => cellsOf(row, colour))];
  const widthOf = (column: number): number =>
    widest(rows.map((cells) => cells[column]));
  const widths = [-widthOf(0), widthOf(1), widthOf(2), widthOf(3)];
  const lines = rows.map((cells) => tableLine(cells, widths));
  return `${lines.join("")}\n${totals(summary)}`;
}

function cellsOf(row: Row, colour: boolean): string[] {
  const failed = colour ? coloured("failed", "red") : "failed";
  return [
    printable(row.name),
    `${row.n ?? "-"}`,
    row.length?.toFixed(9) ?? "-",
    row.ms.toFixed(2),
    row.error === null ? row.status : `${failed}: ${printable(row.error)}`,
  ];
}

function totals(summary: Summary): string {
  const { files, solved, failed, jobs, wallMs, medianMs, slowest } = summary;
  return `${
    plural(files.length, "file")
  }: ${solved} solved, ${failed} failed\n` +
    `wall ${wallMs.toFixed(2)} ms with ${plural(jobs, "job")}, ` +
    `median ${medianMs.toFixed(2)} ms, ` +
    `slowest ${slowest.ms.toFixed(2)} ms (${printable(slowest.name)})\n`;
}

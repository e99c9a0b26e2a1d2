import { plural, printable } from "../text/printable.ts";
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

/** Sums up one row or more. */
export function summarize(files: Row[], jobs: number, wallMs: number): Summary {
  const failed = files.filter(({ status }) => status === "failed").length;
  const byTime = files.toSorted((a, b) => a.ms - b.ms), last = files.length - 1;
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

export function toJson(summary: Summary): string {
  // JSON escapes only the C0 controls; a terminal obeys the C1 ones too.
  const escaped = JSON.stringify(summary).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
  return `${escaped}\n`;
}

export function toCsv({ files }: Summary): string {
  const columns = ["name", "n", "length", "ms", "status", "error"] as const;
  const rows = files.map((row) => columns.map((key) => csvCell(row[key])));
  return [columns, ...rows].map((cells) => `${cells.join(",")}\n`).join("");
}

function csvCell(value: string | number | null): string {
  if (typeof value !== "string") return `${value ?? ""}`;
  // The apostrophe stops a spreadsheet from running a name as a formula.
  const text = printable(value).replace(/^\s*[=+\-@]/, "'$&");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toTable(summary: Summary, colour: boolean): string {
  const { files, solved, failed, jobs, wallMs, medianMs, slowest } = summary;
  const status = (row: Row): string => {
    if (row.error === null) return row.status;
    const word = colour ? "\x1b[31mfailed\x1b[0m" : "failed";
    return `${word}: ${printable(row.error)}`;
  };
  const cells = [
    ["name", "n", "length", "time (ms)", "status"],
    ...files.map((row) => [
      printable(row.name),
      `${row.n ?? "-"}`,
      row.length?.toFixed(9) ?? "-",
      row.ms.toFixed(2),
      status(row),
    ]),
  ];
  const widths = [0, 1, 2, 3].map((column) =>
    cells.reduce((most, row) => Math.max(most, width(row[column])), 0)
  );
  const lines = cells.map((row) => {
    const aligned = widths.map((room, column) => {
      const gap = " ".repeat(room - width(row[column]));
      return column === 0 ? row[column] + gap : gap + row[column];
    });
    return `${aligned.join("  ")}  ${row[4]}\n`;
  });
  return `${lines.join("")}\n` +
    `${plural(files.length, "file")}: ${solved} solved, ${failed} failed\n` +
    `wall ${wallMs.toFixed(2)} ms with ${plural(jobs, "job")}, ` +
    `median ${medianMs.toFixed(2)} ms, ` +
    `slowest ${slowest.ms.toFixed(2)} ms (${printable(slowest.name)})\n`;
}

/** Terminal columns: two for East Asian characters, none for accents. */
function width(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide =
    /[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}

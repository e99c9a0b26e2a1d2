// `--summary` replaces a file only if all of it is an earlier summary.

import type { OldFile } from "../io/overwrite.ts";
import { normalize } from "../text/decode.ts";
import { COLUMNS, type Summary } from "./summary.ts";

const FIELDS: (keyof Summary)[] = [
  "files",
  "solved",
  "failed",
  "jobs",
  "wallMs",
  "medianMs",
  "slowest",
];
const ROW_FIELDS: string[] = [...COLUMNS, "note"];

const QUOTED = /"[^"]*"/g;

export function keepAllButSummary({ bytes }: OldFile): string | undefined {
  const text = new TextDecoder().decode(normalize(bytes));
  if (isJsonSummary(text) || isCsvSummary(text)) return undefined;
  return "is not an earlier summary, or has more in it than one";
}

function isJsonSummary(text: string): boolean {
  try {
    const summary: Summary = JSON.parse(text);
    const isRow = (row: object): boolean =>
      Object.keys(row).every((key) => ROW_FIELDS.includes(key));
    const fields = Object.keys(summary).sort();
    return fields.join() === FIELDS.toSorted().join() &&
      summary.files.every(isRow);
  } catch {
    return false;
  }
}

/** A spreadsheet may have saved it again, with semicolons. */
function isCsvSummary(text: string): boolean {
  const [header, ...rows] = text.replace(QUOTED, "").split(/\r?\n/);
  const delimiter = [",", ";"].find((each) => header === COLUMNS.join(each));
  if (!delimiter) return false;
  return rows.every((row) => row.split(delimiter).length === COLUMNS.length);
}

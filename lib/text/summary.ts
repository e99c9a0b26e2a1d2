// What the summaries of a batch and of a class share.

import { printable } from "./message.ts";

/** How a summary is saved, and how to know an earlier one. */
export interface SummaryFormat<Summary> {
  toCsv(summary: Summary): string;
  toJson(summary: Summary): string;
  /** It may throw, since the file may hold any JSON. */
  isOwnJson(json: Summary): boolean;
  isOwnCsv(text: string): boolean;
}

export type Cell = string | number | null;

/** How a cell starts if a spreadsheet would run it. */
const FORMULA = /^\s*[=+\-@]/;
const NEEDS_QUOTES = /[",;]/;

/** Of one number or more. */
export function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  const last = sorted.length - 1;
  return (sorted[last >> 1] + sorted[(last + 1) >> 1]) / 2;
}

export function toCsv(header: readonly string[], rows: Cell[][]): string {
  const lines = [header, ...rows].map((cells) => cells.map(csvCell).join(","));
  return `${lines.join("\n")}\n`;
}

function csvCell(value: Cell): string {
  if (typeof value !== "string") return `${value ?? ""}`;
  // The apostrophe stops a spreadsheet from running a name as a formula.
  const text = printable(value).replace(FORMULA, "'$&");
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

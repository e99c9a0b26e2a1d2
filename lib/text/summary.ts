// What the summaries of a batch and of a class share.

import { printable } from "./message.ts";

/** How a summary is saved. */
export interface SummaryFormat<Summary> {
  toCsv(summary: Summary): string;
  toJson(summary: Summary): string;
}

export type Cell = string | number | null;

/** How a cell starts if a spreadsheet would run it. */
const FORMULA = /^\s*[=+\-@]/;
const NEEDS_QUOTES = /[",;]/;

/** What changes when the same work is done again, and what stands in its place. */
const TIMINGS: [pattern: RegExp, rest: string][] = [
  // In JSON. A quote within a string has a backslash, so no name can match.
  [/"(ms|wallMs|medianMs|jobs)":[\d.]+/g, '"$1":0'],
  [/"slowest":\{"name":"([^"\\]|\\.)*"/g, '"slowest":{"name":""'],
  [/"status":"kept"/g, '"status":"solved"'],
  // In a batch's CSV: the cells `ms` and `status`.
  [/,[\d.]+,(solved|kept),$/gm, ",0,solved,"],
  [/,[\d.]+,failed,/g, ",0,failed,"],
];

/** A saved summary, made the same for all runs that have the same results. */
export function withoutTimings(text: string): string {
  for (const [pattern, rest] of TIMINGS) text = text.replace(pattern, rest);
  return text;
}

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

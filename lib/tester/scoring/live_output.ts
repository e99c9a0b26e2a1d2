// What is said while a test goes on: a row for each point, and the score.

import type { Progress } from "../../io/progress.ts";
import { screenWidth, usesColour } from "../../io/terminal.ts";
import { clauses, printable } from "../../text/message.ts";
import { coloured } from "../../text/report.ts";
import { columnWidths, tableRow } from "../../text/table.ts";
import type { Trial } from "../running/trial.ts";
import { type Case, type OnPoint, OVER_TIME, type Scores } from "./score.ts";

const HEADING = ["name", "n", "verdict", "time (ms)"];
/** Long names must leave this much room for a row's short message. */
const GIST_WIDTH = "too long by 0.000001234567".length;

/** Where the results go as they come. */
export interface LiveOutput {
  say(text: string): void;
  /** Prints what the user must see even with --json, when `say` prints nothing. */
  warn(text: string): void;
  progress: Progress;
}

export function paintVerdict(verdict: Trial["verdict"]): string {
  if (!usesColour()) return verdict;
  return coloured(verdict, verdict === "AC" ? "green" : "red");
}

/** Returns the function that prints a row for each point. */
export function pointTable(names: string[], { say }: LiveOutput): OnPoint {
  const screen = screenWidth();
  const cells = [HEADING[0], ...names.map(printable)];
  const widths = columnWidths(cells, [4, -7, 9], screen, GIST_WIDTH);
  return (point, { gist }) => {
    // The heading waits for the first run, which may end in an error instead.
    if (point.name === names[0]) say(tableRow(HEADING, widths, screen));
    say(tableRow(cellsOf(point, gist), widths, screen));
  };
}

function cellsOf(
  { name, n, verdict, ms, message, slow }: Case,
  gist: string,
): string[] {
  const warning = slow && verdict !== "TLE" ? OVER_TIME : undefined;
  return [
    printable(name),
    `${n}`,
    paintVerdict(verdict),
    ms.toFixed(0),
    clauses(message, warning),
    clauses(gist, warning),
  ];
}

export function describeScore({ score, cases }: Scores): string {
  const accepted = cases.filter(({ verdict }) => verdict === "AC");
  const tally = `${accepted.length} of ${cases.length} accepted`;
  return `\nScore: ${score} / 100 (${tally})\n`;
}

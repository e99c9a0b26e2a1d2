// The kinds of failure that cost a program its points, in words and for JSON.
// What is said of a kind must be true of every point in it.

import { screenWidth } from "../../io/terminal.ts";
import { plural, printable } from "../../text/message.ts";
import { indented } from "../../text/table.ts";
import type { Trial } from "../running/trial.ts";
import { paintVerdict } from "../scoring/live_output.ts";
import type { Case, Kind } from "../scoring/score.ts";
import { type Causes, sentencesOf } from "./causes.ts";

export interface ExplainedKind extends Kind {
  causes: Causes;
}

/** A kind, as `--json` has it. */
export interface KindRecord extends Pick<Trial, "verdict" | "reason"> {
  lost: number;
  points: string[];
  advice: string[];
}

/** A class's row names no more kinds than this. */
const MOST_IN_A_ROW = 3;

export function toKindRecord(
  { first, lost, points, causes }: ExplainedKind,
): KindRecord {
  const { verdict, reason } = first;
  return { verdict, reason, lost, points, advice: sentencesOf(causes) };
}

/** Describes one program's kinds. The costliest kind's causes follow its shrunk input. */
export function describeKinds(kinds: ExplainedKind[], cases: Case[]): string {
  const sentences = kinds.map(({ causes }) => sentencesOf(causes));
  const said = new Set(sentences[0]);
  const paragraphs = kinds.map((kind, i) => {
    const advice = sentences[i].filter((sentence) => !said.has(sentence));
    for (const sentence of advice) said.add(sentence);
    const lines = [...detailsOf(kind, cases), ...advice];
    const body = lines.map((line) => indented(line, screenWidth()));
    return headingOf(kind) + body.join("");
  });
  return paragraphs.join("");
}

function headingOf({ first, lost, points }: Kind): string {
  const more = points.length > 1 ? ` and ${points.length - 1} more` : "";
  const where = printable(points[0]) + more;
  return `${paintVerdict(first.verdict)} lost ${lost} points, on ${where}:\n`;
}

function detailsOf({ first, points }: Kind, cases: Case[]): string[] {
  if (points.length === 1) return [first.message];
  return [first.reason, ...exampleOf(first.reason, points, cases)];
}

/** The first message that says more than the reason. It is true of one point only. */
function exampleOf(reason: string, points: string[], cases: Case[]): string[] {
  const example = cases.find(({ name, message }) =>
    message !== reason && points.includes(name)
  );
  return example ? [`On ${printable(example.name)}: ${example.message}`] : [];
}

/** For a class's row: each kind in a few words, and then its causes. */
export function kindsInBrief(kinds: KindRecord[], cases: Case[]): string[] {
  const notes = kinds.slice(0, MOST_IN_A_ROW).flatMap((kind) => {
    const { verdict, lost, reason, points, advice } = kind;
    // Only its message tells of a TLE's debug output, which may be the cause.
    const example = verdict === "TLE" ? exampleOf(reason, points, cases) : [];
    return [`${verdict} lost ${lost} points: ${reason}`, ...example, ...advice];
  });
  const rest = kinds.length - MOST_IN_A_ROW;
  if (rest > 0) notes.push(`and ${plural(rest, "more kind")} of failure`);
  return [...new Set(notes)];
}

// A counterexample in words, for the terminal and for JSON.

import { formatPath } from "../../dp/solution.ts";
import { printableLines } from "../../text/message.ts";
import { paintVerdict } from "../scoring/live_output.ts";
import type { Trial } from "../running/trial.ts";
import type { Edge } from "../shrinking/smallest.ts";
import type { Counterexample } from "./counterexample.ts";

/** A failure, as `--json` has it. */
interface FailureRecord {
  n: number;
  input: string;
  output: string;
  expected: string;
  verdict: string;
  message: string;
  stderr: string;
  passedAt: number | null;
  varies: boolean;
  finding: string | null;
  advice: string[];
}

/** The terminal shows at most this many vertices, and this much of any text. */
const MOST_LINES = 40;
const MOST_CHARACTERS = 2000;
const STDERR_LINES = 10;

const KEEP_IT = "--save DIR keeps it all";
const FINDING = "A sanitizer found this, which may or may not be the cause:";
const MOST_WARNINGS = 5;

export function toRecord(found: Counterexample): FailureRecord {
  const { input, output, stderr, best, verdict } = found.trial;
  const text = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  return {
    n: best.length,
    input: text(input),
    // Long enough for any answer, but a flood of output is cut.
    output: text(output.subarray(0, 1000 + 16 * best.length)),
    expected: text(formatPath(best)),
    verdict,
    message: messageOf(found),
    stderr: text(stderr.subarray(-MOST_CHARACTERS)),
    passedAt: largestPassed(found),
    varies: found.variation !== undefined,
    finding: found.finding ?? null,
    advice: found.advice,
  };
}

function largestPassed({ edges }: Counterexample): number | null {
  const edge = edges.find(({ smaller }) => smaller.verdict === "AC");
  return edge?.smaller.best.length ?? null;
}

/** The verdict's message, and a remark if a second run got another verdict. */
export function messageOf({ trial, variation }: Counterexample): string {
  if (!variation) return trial.message;
  const again = `${variation.input} also got ${variation.verdict}`;
  if (trial.verdict === "TLE" || variation.verdict === "TLE") {
    return `${trial.message}; the program's time varies around the limit: ${again}`;
  }
  const varies = `the program varies from run to run: ${again}. Look for an ` +
    "uninitialised variable, an overrun or a random choice";
  // Why one of its changing answers was wrong would only mislead.
  return trial.verdict === "WA" ? varies : `${trial.message}; ${varies}`;
}

export function describeFailure(
  found: Counterexample,
  warnings: string[],
): string {
  const { n, input, output, expected, stderr, message, finding } = toRecord(
    found,
  );
  const parts: string[] = [];
  if (n <= MOST_LINES) {
    parts.push(block("Input", head(input)));
    parts.push(block("Its answer", head(output)));
    parts.push(block("A right answer", head(expected)));
  } else {
    parts.push(`The input has ${n} vertices, too many to show; ${KEEP_IT}.`);
  }
  if (stderr.trim()) {
    const end = printableLines(stderr).slice(-STDERR_LINES).join("\n");
    parts.push(block("The end of its stderr", end));
  }
  if (warnings.length > 0) parts.push(describeWarnings(warnings));

  const conclusion = [`${paintVerdict(found.trial.verdict)}: ${message}`];
  conclusion.push(
    ...found.edges.map((edge) => describeEdge(edge, found.trial)),
  );
  conclusion.push(...found.advice);
  if (finding !== null) conclusion.push(FINDING, finding);
  parts.push(conclusion.join("\n"));
  return `\n${parts.join("\n\n")}\n`;
}

function describeEdge({ failing, smaller }: Edge, shown: Trial): string {
  const n = failing.best.length;
  const below = smaller.verdict === "AC" ? "passed" : "fails in another way";
  const sizes = `It fails at n = ${n}, and ${below} at ${smaller.best.length}.`;
  if (failing.reason === shown.reason) return sizes;
  return `${sizes} At ${n} it gets ${failing.verdict}: ${failing.reason}.`;
}

export function describeWarnings(warnings: string[]): string {
  const shown = warnings.slice(0, MOST_WARNINGS);
  const rest = warnings.length - shown.length;
  if (rest > 0) shown.push(`… (and ${rest} more)`);
  return block("The compiler warned", shown.join("\n"));
}

function block(title: string, text: string): string {
  return `${title}:\n${text || "(nothing)"}`;
}

/** The printable start of a text, with a remark if that is not all. */
function head(text: string): string {
  const lines = printableLines(text.slice(0, MOST_CHARACTERS));
  // One more for the count.
  const shown = lines.slice(0, MOST_LINES + 1);
  const isWhole = text.length <= MOST_CHARACTERS &&
    shown.length === lines.length;
  return shown.join("\n") + (isWhole ? "" : ` … (${KEEP_IT})`);
}

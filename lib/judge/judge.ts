import type { Allocate } from "../arena.ts";
import { pathLength } from "../dp/solution.ts";
import { exceeds, type Polygon } from "../polygon/polygon.ts";
import { TOLERANCE } from "../text/limits.ts";
import { clauses } from "../text/message.ts";
import {
  type Answer,
  readAnswer,
  type Verdict,
  wrongAnswer,
} from "./answer.ts";
import { findCrossing } from "./crossing.ts";

export const TOO_LONG = "its path is too long";

const PRINTS_LENGTH = "it prints the length; print only the path";
const NOT_THE_LENGTH = "print the path's vertex numbers, not its length";
/** A number within this share of the shortest length is taken for it. */
const NEAR = 0.01;

/** A long double tells apart any two numbers of this many digits. */
const LONG_DOUBLE_DIGITS = 18;
/** One answer cannot show how a program stores y, so the advice has a condition. */
const USE_LONG_DOUBLE = "If the program's y is a double, read and keep it as " +
  "long double (%Lf; Decimal in Python)";
const USE_DIGITS = "If the program rounds y, compare its digits instead";
/** An epsilon would hide the difference again, and `>=` would lose the ties. */
const HOW_TO_COMPARE = "Use no epsilon; a tie goes to the smaller number";

/** A way to start at the wrong vertex. */
interface WrongStart {
  reason: string;
  /** Why the top is the top, if a comparison of doubles does not show it. */
  subtlety?: string;
}

/** Judges the bytes of an answer, given the shortest length from the top. */
export function judgeAnswer(
  polygon: Polygon,
  shortest: number,
  bytes: Uint8Array,
  allocate?: Allocate,
): Verdict {
  const answer = readAnswer(bytes, polygon.x.length, allocate);
  return judgePath(polygon, shortest, answer);
}

/** Judges an answer that has been read. */
export function judgePath(
  polygon: Polygon,
  shortest: number,
  { path, fault, oddNumber, startFromZero }: Answer,
): Verdict {
  if (fault && isAbout(oddNumber, shortest)) {
    const message = clauses(fault.message, NOT_THE_LENGTH);
    return { ...fault, message, gist: NOT_THE_LENGTH, reason: PRINTS_LENGTH };
  }
  // A 0 may also be a variable that was never set, and then adding 1 is no help.
  if (startFromZero === polygon.top) return numberedFromZero(polygon.x.length);
  fault ??= wrongStart(polygon, path[0]) ?? findRepeat(path);
  if (fault) return fault;

  const length = pathLength(polygon, path);
  const allowed = TOLERANCE * Math.max(1, shortest);
  if (Math.abs(length - shortest) <= allowed) {
    return { kind: "ok", message: `length ${formatLength(length)}` };
  }
  if (length < shortest) return tooShort(length, shortest);
  return tooLong(length, shortest, describeCrossing(polygon, path));
}

function isAbout(number: number | undefined, length: number): boolean {
  return number !== undefined && Math.abs(number - length) < NEAR * length;
}

function numberedFromZero(n: number): Verdict {
  return wrongAnswer(
    "it numbers the vertices from 0",
    `the numbers run from 0 to ${n - 1}, not 1 to ${n}: add 1 to each`,
  );
}

/** Enough digits to tell apart any two lengths that the tolerance does. */
export function formatLength(length: number): string {
  return `${Number(length.toPrecision(13))}`;
}

function tooShort(length: number, shortest: number): Verdict {
  const message = `length ${formatLength(length)} beats the computed optimum ` +
    formatLength(shortest);
  return { kind: "FAIL", message };
}

function tooLong(length: number, shortest: number, crossing?: string): Verdict {
  const gist = `too long by ${Number((length - shortest).toPrecision(7))}`;
  const lengths = `length ${formatLength(length)}, but the shortest is ${
    formatLength(shortest)
  }`;
  const message = clauses(`${lengths}: ${gist}`, crossing);
  return { ...wrongAnswer(TOO_LONG, message), gist };
}

function describeCrossing(
  polygon: Polygon,
  path: Int32Array,
): string | undefined {
  const steps = findCrossing(polygon, path);
  if (!steps) return undefined;
  const [first, second] = steps.map((i) => `${path[i] + 1}-${path[i + 1] + 1}`);
  return `segments ${first} and ${second} cross`;
}

function wrongStart(
  { top, written }: Polygon,
  start: number,
): Verdict | undefined {
  if (start === top) return undefined;
  const [, givenY] = written(start);
  const [, topY] = written(top);
  const { reason, subtlety } = whyWrongStart(topY, givenY);
  const message =
    `the path starts at vertex ${start + 1} (y = ${givenY}), but ` +
    `must start at vertex ${top + 1} (y = ${topY}): ` +
    (subtlety ?? "the largest y wins");
  const gist = clauses(
    `starts at vertex ${start + 1}, but the top is ${top + 1}`,
    subtlety && `their y are ${givenY} and ${topY}: ${subtlety}`,
  );
  return { ...wrongAnswer(reason, message), gist };
}

function whyWrongStart(topY: string, givenY: string): WrongStart {
  if (!exceeds(topY, givenY)) {
    return {
      reason: "it starts at a vertex that ties with the top, but the smaller " +
        "number wins",
      subtlety: "they tie, so the smaller number wins",
    };
  }
  if (Number(topY) === Number(givenY)) {
    const fit = fitsLongDouble(topY) && fitsLongDouble(givenY);
    const advice = `${fit ? USE_LONG_DOUBLE : USE_DIGITS}. ${HOW_TO_COMPARE}`;
    return {
      reason: "it starts just below the top; the two y are equal as doubles. " +
        advice,
      subtlety: `these are equal as doubles. ${advice}`,
    };
  }
  return { reason: "it starts at a vertex below the top" };
}

function fitsLongDouble(number: string): boolean {
  return number.replace(/\D/g, "").length <= LONG_DOUBLE_DIGITS;
}

function findRepeat(path: Int32Array): Verdict | undefined {
  // Where each vertex first stands, from 1, or 0 if it is missing.
  const position = new Int32Array(path.length);
  for (let i = path.length - 1; i >= 0; i--) position[path[i]] = i + 1;
  const missing = position.indexOf(0);
  if (missing < 0) return undefined;

  const again = path.findIndex((vertex, i) => position[vertex] !== i + 1);
  const vertex = path[again];
  const message = `vertex ${vertex + 1} is repeated, at positions ` +
    `${position[vertex]} and ${again + 1}; vertex ${missing + 1} is missing`;
  return wrongAnswer("it repeats a vertex", message);
}

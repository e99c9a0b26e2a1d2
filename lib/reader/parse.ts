import type { Allocate } from "../arena.ts";
import { checkPolygon } from "../polygon/convexity.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { expectNoWorkbook, isBinary, normalize } from "../text/decode.ts";
import { clauses, orNothing } from "../text/message.ts";
import { readClean, readPoints } from "./points.ts";
import { FairCopy } from "./tidy/fair_copy.ts";
import { tidy } from "./tidy/tidy.ts";

/**
 * Reads and checks a polygon in any form that docs/input.md lists.
 * `parseLazily` in parse_lazily.ts must make the same choices.
 */
export function parsePolygon(
  input: string | Uint8Array,
  allocate?: Allocate,
): Polygon {
  const plain = typeof input === "string"
    ? undefined
    : readClean(input, allocate);
  return plain ? checkPolygon(plain) : parseNormalizing(input);
}

/**
 * For input that `readClean` did not accept. It turns the input into plain
 * UTF-8, and tries again.
 */
export function parseNormalizing(input: string | Uint8Array): Polygon {
  const bytes = normalize(input);
  const clean = readClean(bytes);
  return clean ? checkPolygon(clean) : parseUntidy(bytes);
}

function parseUntidy(bytes: Uint8Array): Polygon {
  expectNoWorkbook(bytes);
  // `readPoints` has the message for any other binary data.
  if (isBinary(bytes)) return checkPolygon(readPoints(bytes, true).polygon);
  const copy = new FairCopy(bytes.length);
  try {
    tidy(bytes, copy);
  } catch (error) {
    // The fault may lie only in the reading that was tried.
    throw copy.refusal ?? error;
  }
  if (copy.refusal) throw copy.refusal;
  const { polygon } = readPoints(copy.bytes(), copy.counted);
  const note = clauses(...copy.notes(), polygon.note);
  return checkPolygon({ ...polygon, note: note || undefined });
}

/**
 * Returns the polygon, or nothing if the bytes are not a polygon of three or
 * more vertices.
 */
export function tryPolygon(bytes: Uint8Array): Polygon | undefined {
  const polygon = orNothing(() => parsePolygon(bytes));
  return polygon && polygon.x.length > 2 ? polygon : undefined;
}

/** Whether the bytes are three or more points, refused only for a second reading. */
export function holdsDoubtfulPoints(input: Uint8Array): boolean {
  const copy = new FairCopy(input.length);
  const n = orNothing(() => {
    const bytes = normalize(input);
    if (isBinary(bytes)) return 0;
    tidy(bytes, copy);
    return readPoints(copy.bytes(), copy.counted).polygon.x.length;
  });
  return copy.refusal !== undefined && (n ?? 0) > 2;
}

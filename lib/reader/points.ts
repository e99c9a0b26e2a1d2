// Turns plain numbers into points: first the count, if there is one, and then
// the pairs.

import { type Allocate, fresh } from "../arena.ts";
import { exactPoint, type Polygon } from "../polygon/polygon.ts";
import { MAX_BYTES, MAX_VERTICES } from "../text/limits.ts";
import {
  InputError,
  lineError,
  orNothing,
  plural,
  quote,
} from "../text/message.ts";
import { BYTE, lineAt, Scanner } from "../text/scanner.ts";
import { NumberScanner } from "./number_scanner.ts";
import { PointReader } from "./point_reader.ts";

/**
 * Returns the points if each line after the count holds one pair and nothing
 * else. It does not check that they are convex.
 */
export function readClean(
  bytes: Uint8Array,
  allocate?: Allocate,
): Polygon | undefined {
  if (bytes.length > MAX_BYTES) return undefined;
  const counted = !startsWithPair(bytes);
  if (counted && startsWithEmptyCell(bytes)) return undefined;
  const points = orNothing(() => readPoints(bytes, counted, allocate));
  if (!points?.paired) return undefined;
  // A first line of `0,1` may be the header that pandas writes.
  if (!counted && points.polygon.written(0).join() === "0,1") return undefined;
  return points.polygon;
}

/** A first line of exactly two numbers is a point, never a count. */
function startsWithPair(bytes: Uint8Array): boolean {
  const scanner = new Scanner(bytes);
  const lineGoesOn = (): boolean => scanner.next() && !scanner.opensLine;
  scanner.next();
  return lineGoesOn() && !lineGoesOn();
}

/** `,3` may be a point that has lost its x. */
function startsWithEmptyCell(bytes: Uint8Array): boolean {
  const scanner = new Scanner(bytes);
  scanner.seek();
  const before = bytes.subarray(0, scanner.start);
  return [BYTE.comma, BYTE.semicolon, BYTE.tab].some((byte) =>
    before.includes(byte)
  );
}

/**
 * Reads the numbers, wherever the lines break. `paired` is true if each line
 * held one pair.
 */
export function readPoints(
  bytes: Uint8Array,
  counted: boolean,
  allocate: Allocate = fresh,
): { polygon: Polygon; paired: boolean } {
  const scanner = new NumberScanner(bytes);
  const count = counted ? readCount(scanner) : undefined;
  const most = count ?? MAX_VERTICES;
  // Leave room for one more point: the last one may repeat the first.
  const points = new PointReader(scanner, most + 1, allocate);
  points.readAll();
  if (count !== undefined && points.n < count) {
    const found = plural(points.n, "point");
    throw scanner.error(`n is ${count}, but the input ends after ${found}`);
  }

  const closed = closesRing(points);
  const n = closed ? points.n - 1 : points.n;
  if (n > most || points.endsInHalfPair || scanner.seek()) {
    throw tooMany(scanner, points, count);
  }
  const polygon: Polygon = {
    x: points.x.subarray(0, n),
    y: points.y.subarray(0, n),
    top: points.top,
    written: (vertex) => points.written(vertex),
    name: (vertex) =>
      `vertex ${vertex + 1} (line ${lineAt(bytes, points.offsets[vertex])})`,
    note: closed ? "skipped the last point, which closes a ring" : undefined,
  };
  return { polygon, paired: points.paired };
}

export function readCount(scanner: NumberScanner): number {
  if (!scanner.nextNumber()) {
    throw new InputError("the input is empty; expected n, then n lines of x y");
  }
  const { whole, fraction } = scanner;
  if (fraction === 0 && whole >= 1 && whole <= MAX_VERTICES) return whole;
  throw scanner.error(
    `the count n must be a whole number from 1 to the limit of ` +
      `${MAX_VERTICES}, found ${quote(scanner.text())}`,
  );
}

/** Whether the last point repeats the first. The first is always stored as (0, 0). */
function closesRing(points: PointReader): boolean {
  const last = points.n - 1;
  if (last < 2 || points.x[last] !== 0 || points.y[last] !== 0) return false;
  return exactPoint(points.written(0)) === exactPoint(points.written(last));
}

function tooMany(
  { bytes, start }: Scanner,
  { n, offsets, paired }: PointReader,
  count: number | undefined,
): InputError {
  const bound = count ? `n is ${count}` : `the limit is ${MAX_VERTICES}`;
  const most = count ?? MAX_VERTICES;
  const firstExtra = n < most ? start : offsets[most];
  // If all is on one line, too many numbers are the only sign of decimal
  // commas.
  const hasOnlyCommas = bytes.includes(BYTE.comma) &&
    !bytes.includes(BYTE.point);
  const hint = hasOnlyCommas && !paired
    ? "; write any decimal commas as points"
    : "";
  return lineError(
    lineAt(bytes, firstExtra),
    `${bound}, but there are more points than that${hint}`,
  );
}

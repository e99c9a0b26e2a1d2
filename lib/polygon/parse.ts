import { normalize } from "../text/decode.ts";
import { MAX_VERTICES } from "../text/limits.ts";
import { plural } from "../text/printable.ts";
import { lineAt } from "../text/scanner.ts";
import { type Decimal, exceeds } from "./decimal.ts";
import { findOddLine, readCount } from "./layout.ts";
import { NumberScanner } from "./number_scanner.ts";
import { checkPolygon, type Polygon } from "./polygon.ts";

/** Reads and checks a polygon in any form that docs/input.md lists. */
export function parsePolygon(input: string | Uint8Array): Polygon {
  const bytes = normalize(input);
  const scanner = new NumberScanner(bytes);
  const count = readCount(scanner);
  const { polygon, offsets } = readPoints(scanner, count);
  const exact = (vertex: number): string =>
    JSON.stringify(pointAt(bytes, offsets[vertex]));

  const n = polygon.x.length;
  if (scanner.nextNumber()) {
    if (count === undefined) {
      throw scanner.error(`more points than the limit of ${MAX_VERTICES}`);
    }
    const oddLine = findOddLine(bytes, true);
    if (oddLine) throw oddLine;
    const extra = new NumberScanner(bytes, scanner.start);
    const closes = extra.next() && extra.next() && !extra.next() &&
      JSON.stringify(pointAt(bytes, scanner.start)) === exact(0);
    throw scanner.error(
      closes
        ? "this extra point repeats the first vertex to close the ring; remove it"
        : `n is ${n}, but there are more points than that${
          commaHint(bytes, scanner.start)
        }`,
    );
  }
  checkPolygon(polygon, {
    name: (v) => `vertex ${v + 1} (line ${lineAt(bytes, offsets[v])})`,
    exact,
  });
  return polygon;
}

/** Reads `count` points, or all there are, and notes where each starts. */
function readPoints(
  scanner: NumberScanner,
  count: number | undefined,
): { polygon: Polygon; offsets: Uint32Array } {
  const { bytes } = scanner;
  // A point takes four bytes or more, so a false count reserves little.
  const room = Math.min(count ?? MAX_VERTICES, (bytes.length >> 2) + 1);
  const x = new Float64Array(room), y = new Float64Array(room);
  const offsets = new Uint32Array(room);
  let wholeX = 0, fractionX = 0, wholeY = 0, fractionY = 0; // of vertex 1
  let top = 0, topWhole = -Infinity, topFraction = 0, topRounded = false;
  let n = 0, paired = true;
  for (; n < room && scanner.nextNumber(); n++) {
    offsets[n] = scanner.start;
    paired &&= scanner.opensLine;
    if (n === 0) ({ whole: wholeX, fraction: fractionX } = scanner);
    x[n] = (scanner.whole - wholeX) + (scanner.fraction - fractionX);

    if (!scanner.nextNumber()) {
      paired = false;
      break;
    }
    paired &&= !scanner.opensLine;
    const { whole, fraction, rounded } = scanner;
    if (n === 0) [wholeY, fractionY] = [whole, fraction];
    y[n] = (whole - wholeY) + (fraction - fractionY);

    const rise = whole - topWhole || fraction - topFraction;
    if (
      rise > 0 || rise === 0 && (rounded || topRounded) &&
        exceeds(scanner.decimal(), pointAt(bytes, offsets[top])[1])
    ) [top, topWhole, topFraction, topRounded] = [n, whole, fraction, rounded];
  }
  if (count === undefined && !paired) throw findOddLine(bytes, false);
  if (n < (count ?? 0)) {
    throw findOddLine(bytes, true) ?? scanner.error(
      `n is ${count}, but the input ends after ${plural(n, "point")}`,
    );
  }
  return {
    polygon: { x: x.subarray(0, n), y: y.subarray(0, n), top },
    offsets,
  };
}

function pointAt(bytes: Uint8Array, offset: number): Decimal[] {
  const scanner = new NumberScanner(bytes, offset);
  return [0, 1].map(() => {
    scanner.next();
    return scanner.decimal();
  });
}

/** On one line, decimal commas show only as too many numbers. */
function commaHint(bytes: Uint8Array, end: number): string {
  const read = bytes.subarray(0, end);
  return read.includes(0x2c) && !read.includes(0x2e)
    ? "; write any decimal commas as points"
    : "";
}

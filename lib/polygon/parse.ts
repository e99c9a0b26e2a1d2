import { normalize } from "../text/decode.ts";
import { MAX_VERTICES } from "../text/limits.ts";
import { plural } from "../text/printable.ts";
import { lineAt, Scanner } from "../text/scanner.ts";
import { findOddLine, readCount } from "./layout.ts";
import { NumberScanner } from "./number_scanner.ts";
import { PointReader } from "./point_reader.ts";
import { checkPolygon, type Polygon } from "./polygon.ts";

/** Reads and checks a polygon in any form that docs/input.md lists. */
export function parsePolygon(input: string | Uint8Array): Polygon {
  const bytes = normalize(input);
  const scanner = new NumberScanner(bytes);
  const count = readCount(scanner);
  const points = new PointReader(scanner, count ?? MAX_VERTICES);
  points.readAll();

  const { n, offsets, top } = points;
  const exact = (at: number): string => JSON.stringify(points.exactAt(at));
  if (count === undefined) {
    if (!points.paired) throw findOddLine(bytes, false);
    if (scanner.seek()) {
      throw findOddLine(bytes, false) ??
        scanner.error(`more points than the limit of ${MAX_VERTICES}`);
    }
  } else if (n < count) {
    throw findOddLine(bytes, true) ?? scanner.error(
      `n is ${count}, but the input ends after ${plural(n, "point")}`,
    );
  } else if (scanner.nextNumber()) {
    const closesRing = isLastPair(bytes, scanner.start) &&
      exact(scanner.start) === exact(offsets[0]);
    throw findOddLine(bytes, true) ?? scanner.error(
      closesRing
        ? "this extra point repeats vertex 1 to close the ring; remove it"
        : `n is ${n}, but there are more points than that${commaHint(bytes)}`,
    );
  }

  const [x, y] = [points.x.subarray(0, n), points.y.subarray(0, n)];
  const polygon = { x, y, top };
  checkPolygon(polygon, {
    name: (v) => `vertex ${v + 1} (line ${lineAt(bytes, offsets[v])})`,
    exact: (v) => exact(offsets[v]),
  });
  return polygon;
}

function isLastPair(bytes: Uint8Array, offset: number): boolean {
  const rest = new Scanner(bytes, offset);
  return rest.next() && rest.next() && !rest.next();
}

/** On one line, decimal commas show only as too many numbers. */
function commaHint(bytes: Uint8Array): string {
  const [comma, point] = [bytes.includes(0x2c), bytes.includes(0x2e)];
  return comma && !point ? "; write any decimal commas as points" : "";
}

/** Distinct points in convex order, either way round. */
export interface Polygon {
  /** Coordinates relative to the first vertex, so that distance loses no bits. */
  x: Float64Array;
  y: Float64Array;
  /** The top vertex, from 0. */
  top: number;
  /** A vertex's x and y as they were given, with every digit. */
  written(vertex: number): string[];
  /** How a message about the input refers to a vertex. */
  name(vertex: number): string;
  /** What the reader skipped, if anything. */
  note?: string;
  /** Present if dents could make the DP's path too long in the given order. */
  dents?: Dents;
}

/** Vertex coordinates, by vertex. */
export type Points = Pick<Polygon, "x" | "y">;

/** An order in which the dents are harmless, or else why there is none. */
export type Dents = { order: Int32Array } | { refusal: string };

/** The points under new numbers: the first is `order[0]`. */
export function inOrder({ x, y }: Points, order: Int32Array): Points {
  return {
    x: x.map((_, i) => x[order[i]]),
    y: y.map((_, i) => y[order[i]]),
  };
}

/** The value sign × 0.digits × 10^point. `digits` has no zero at either end. */
interface Decimal {
  sign: number;
  digits: string;
  point: number;
}

const SIGN = /^[+-]/;
const NOT_ZERO = /[1-9]/;
const TRAILING_ZEROS = /0+$/;

/** The exact value of a written number, such as `-12`, `+.5` or `1.25E-3`. */
export function toDecimal(written: string): Decimal {
  const [mantissa, exponent = "0"] = written.toLowerCase().split("e");
  const [whole, fraction = ""] = mantissa.replace(SIGN, "").split(".");
  const digits = whole + fraction;
  const first = digits.search(NOT_ZERO);
  if (first < 0) return { sign: 0, digits: "", point: 0 };
  return {
    sign: written[0] === "-" ? -1 : 1,
    digits: digits.slice(first).replace(TRAILING_ZEROS, ""),
    point: whole.length - first + Number(exponent),
  };
}

/** Whether one written number is greater than another, exactly. */
export function exceeds(first: string, second: string): boolean {
  const a = toDecimal(first);
  const b = toDecimal(second);
  if (a.sign !== b.sign) return a.sign > b.sign;
  return a.sign < 0 ? isFurtherOut(b, a) : isFurtherOut(a, b);
}

function isFurtherOut(a: Decimal, b: Decimal): boolean {
  return a.point !== b.point ? a.point > b.point : a.digits > b.digits;
}

/** A key that two written points share only if they are the same point. */
export function exactPoint(written: string[]): string {
  return JSON.stringify(written.map(toDecimal));
}

/**
 * The usual case, settled in one pass: every turn is the same way beyond
 * doubt, and the outline changes between rising and falling only twice.
 */
export function isPlainlyConvex({ x, y }: Polygon): boolean {
  const n = x.length;
  let lefts = 0;
  let rights = 0;
  let reversals = 0;
  let inX = x[0] - x[n - 1];
  let inY = y[0] - y[n - 1];
  for (let i = 0; i < n; i++) {
    const next = i + 1 < n ? i + 1 : 0;
    const outX = x[next] - x[i];
    const outY = y[next] - y[i];
    const turn = inX * outY - inY * outX;
    const doubt = 1e-15 * (Math.abs(inX * outY) + Math.abs(inY * outX));
    if (turn > doubt) lefts++;
    if (turn < -doubt) rights++;
    const wasRising = inY > 0;
    const isRising = outY > 0;
    if (wasRising !== isRising) reversals++;
    inX = outX;
    inY = outY;
  }
  return reversals === 2 && (lefts === n || rights === n);
}

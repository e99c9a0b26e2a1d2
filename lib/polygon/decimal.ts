// The slow and exact way to read a number: any exponent, any count of digits.

/** The value sign × 0.digits × 10^point. `digits` has no zero at either end. */
export interface Decimal {
  sign: number;
  digits: string;
  point: number;
}

/** Reads a token such as `-12`, `+.5` or `1.25E-3`, if it is one. */
export function parseDecimal(token: string): Decimal | undefined {
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(token);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const written = whole + fraction;
  if (written === "") return undefined;
  const first = written.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: "", point: 0 };
  let end = written.length;
  while (written[end - 1] === "0") end--;
  return {
    sign: sign === "-" ? -1 : 1,
    digits: written.slice(first, end),
    point: whole.length - first + Number(exponent),
  };
}

/** The parts on either side of the point, each signed and correctly rounded. */
export function split({ sign, digits, point }: Decimal): [number, number] {
  if (point > 400) return [sign * Infinity, 0];
  if (point < -400) return [0, 0];
  if (point <= 0) return [0, sign * Number(`0.${digits}e${point}`)];
  return [
    sign * Number(digits.slice(0, point).padEnd(point, "0")),
    sign * Number(`0.${digits.slice(point)}`),
  ];
}

/** Whether a > b, exactly. */
export function exceeds(a: Decimal, b: Decimal): boolean {
  if (a.sign !== b.sign) return a.sign > b.sign;
  if (a.sign < 0) [a, b] = [b, a];
  return a.point !== b.point ? a.point > b.point : a.digits > b.digits;
}

// Any polygon that we can read, as text that a contest program can read.

import { type Polygon, toDecimal } from "../polygon/polygon.ts";
import { decimal, toUnits } from "./grid.ts";

/** Two numbers on a line, as `scanf` reads them. */
const PAIR = /^[ \t]*[-+.\deE]+[ \t]+[-+.\deE]+[ \t]*$/;
const COUNT = /^[ \t]*(\d+)[ \t]*$/;
const BLANK = /^[ \t]*$/;

/** Whether it is a line with n and then n lines of x y, in ASCII. CRLF is allowed. */
export function hasContestLayout(bytes: Uint8Array, n: number): boolean {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const [first, ...lines] = text.split(/\r?\n/);
  if (COUNT.exec(first)?.[1] !== `${n}` || lines.length < n) return false;
  return lines.every((line, i) => (i < n ? PAIR : BLANK).test(line));
}

/** The same points under the same numbers, in the contest's layout. */
export function asContestText({ x, written }: Polygon): Uint8Array {
  const lines = [`${x.length}\n`];
  for (let vertex = 0; vertex < x.length; vertex++) {
    lines.push(`${written(vertex).map(withNineDecimals).join(" ")}\n`);
  }
  return new TextEncoder().encode(lines.join(""));
}

/** A number that needs more stays as it is, or the polygon would change. */
function withNineDecimals(number: string): string {
  const { digits, point } = toDecimal(number);
  return digits.length - point > 9 ? number : decimal(toUnits(number));
}

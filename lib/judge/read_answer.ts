import { normalize } from "../text/decode.ts";
import { MAX_BYTES, MAX_TOKEN, TOO_LARGE } from "../text/limits.ts";
import { plural, quote } from "../text/printable.ts";
import { Scanner } from "../text/scanner.ts";

/** What a judge says of an answer. `kind` is testlib's prefix for it. */
export interface Verdict {
  kind: "ok" | "wrong answer" | "wrong output format" | "FAIL";
  message: string;
}

/** Reads n vertex numbers as 0-based vertices, or says why it cannot. */
export function readAnswer(bytes: Uint8Array, n: number): Int32Array | Verdict {
  if (bytes.length > MAX_BYTES) return malformed(`the output is ${TOO_LARGE}`);
  const scanner = new Scanner(normalize(bytes));
  const expected = `expected ${plural(n, "vertex number")}`;
  const path = new Int32Array(n);
  // Held back, since bad format further on takes precedence.
  let outOfRange: Verdict | undefined;
  for (let i = 0; i < n; i++) {
    if (!scanner.next()) return malformed(`${expected}, found ${i}`);
    const vertex = readInteger(scanner);
    path[i] = vertex - 1;
    if (vertex >= 1 && vertex <= n) continue;
    if (Number.isNaN(vertex)) {
      return malformed(
        `position ${i + 1}: expected an integer, found ${
          quote(scanner.text())
        }`,
      );
    }
    outOfRange ??= {
      kind: "wrong answer",
      message: `position ${i + 1}: there is no vertex ` +
        `${quote(scanner.text())}; they are numbered 1 to ${n}`,
    };
  }
  if (scanner.next()) {
    return malformed(`${expected}, found ${quote(scanner.text())} after them`);
  }
  return outOfRange ?? path;
}

/** The current token's value, or NaN if it is not an integer. */
function readInteger({ bytes, start, end }: Scanner): number {
  const negative = bytes[start] === 0x2d;
  if (negative || bytes[start] === 0x2b) start++;
  if (start === end || end - start > MAX_TOKEN) return NaN;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] ^ 0x30;
    if (digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return negative ? -value : value;
}

function malformed(message: string): Verdict {
  return { kind: "wrong output format", message };
}

import { InputError } from "../text/error.ts";
import { MAX_COORDINATE, MAX_TOKEN } from "../text/limits.ts";
import { quote } from "../text/printable.ts";
import { isSeparator, lineAt, Scanner } from "../text/scanner.ts";
import { type Decimal, parseDecimal, split } from "./decimal.ts";

/** A double holds any whole number of this many digits. */
const EXACT_DIGITS = 15;

const POWERS_OF_TEN = Float64Array.from(
  { length: EXACT_DIGITS + 1 },
  (_, power) => Number(`1e${power}`),
);

/**
 * Reads numbers as a whole and a fractional part. One double will not do:
 * near 1e7 doubles are 1.9e-9 apart, more than the input's last digit.
 */
export class NumberScanner extends Scanner {
  // NaN makes V8 lay these fields out as doubles from the start.
  whole = NaN;
  /** Has the same sign as `whole`. */
  fraction = NaN;
  /** Whether a different number could have the same two parts. */
  rounded = false;

  /** Reads the next number. False at the end; throws on anything else. */
  nextNumber(): boolean {
    if (!this.seek()) return false;
    if (!this.readPlain()) this.readAny();
    return true;
  }

  /** The current token, exactly. */
  decimal(): Decimal {
    const text = this.text();
    const decimal = text.length > MAX_TOKEN ? undefined : parseDecimal(text);
    if (!decimal) throw this.error(this.whyNotNumber(text));
    return decimal;
  }

  /** An error on the current token's line. */
  error(message: string): InputError {
    return new InputError(`line ${lineAt(this.bytes, this.start)}: ${message}`);
  }

  /** The common case, straight from the bytes: `-123` or `-123.456`. */
  private readPlain(): boolean {
    const { bytes } = this, { length } = bytes;
    const sign = bytes[this.start] === 0x2d ? -1 : 1;
    const first = sign < 0 ? this.start + 1 : this.start;
    let at = first, whole = 0, fraction = 0, decimals = 0, digit = 0;
    for (; at < length && (digit = bytes[at] ^ 0x30) < 10; at++) {
      whole = whole * 10 + digit;
    }
    if (at === first || at - first > EXACT_DIGITS) return false;
    if (at < length && bytes[at] === 0x2e) {
      const point = ++at;
      for (; at < length && (digit = bytes[at] ^ 0x30) < 10; at++) {
        fraction = fraction * 10 + digit;
      }
      decimals = at - point;
    }
    if (decimals > EXACT_DIGITS) return false;
    if (at < length && !isSeparator(bytes[at])) return false;
    this.end = at;
    this.whole = sign * whole;
    this.fraction = sign * fraction / POWERS_OF_TEN[decimals];
    this.rounded = false;
    return true;
  }

  private readAny(): void {
    this.finish();
    [this.whole, this.fraction] = split(this.decimal());
    this.rounded = true;
    if (Math.abs(this.whole + this.fraction) > MAX_COORDINATE) {
      const limit = MAX_COORDINATE.toExponential();
      throw this.error(
        `${quote(this.text())} is beyond the limit of ±${limit}`,
      );
    }
  }

  private whyNotNumber(text: string): string {
    if (/[\p{Cc}\ufffd]/u.test(text)) {
      return "found binary data, or text that is not UTF-8 or UTF-16";
    }
    if (this.end - this.start > MAX_TOKEN) {
      return `${
        quote(text)
      } is over ${MAX_TOKEN} characters, too long for a number`;
    }
    if (/^[+-]?(nan|inf)/i.test(text)) {
      return `${quote(text)} is not a finite number`;
    }
    const hint = this.nearTop()
      ? "; if this is a title or header line, remove it"
      : "";
    return `${quote(text)} is not a number${hint}`;
  }

  /** Whether the token is on the first line, or is the second token. */
  private nearTop(): boolean {
    const earlier = new Scanner(this.bytes);
    for (let index = 0; earlier.next(); index++) {
      if (earlier.start === this.start) return index < 2 || !earlier.opensLine;
      if (index > 0 && earlier.opensLine) break;
    }
    return false;
  }
}

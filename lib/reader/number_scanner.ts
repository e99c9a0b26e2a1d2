import { MAX_COORDINATE, MAX_TOKEN } from "../text/limits.ts";
import { type InputError, lineError, quote } from "../text/message.ts";
import { BYTE, isSeparator, lineAt, Scanner } from "../text/scanner.ts";

const { zero: ZERO, point: POINT, minus: MINUS, plus: PLUS } = BYTE;

/** A double holds any whole number of this many digits. */
const EXACT_DIGITS = 15;

/** If an exponent adds more zeros than this, the number is zero or too large anyway. */
const MOST_LEADING_ZEROS = 400;
const MOST_TRAILING_ZEROS = 20;

const POWERS_OF_TEN = Float64Array.from(
  { length: MOST_TRAILING_ZEROS + 1 },
  (_, power) => Number(`1e${power}`),
);

const NOT_FINITE = /^[+-]?(nan|inf)/i;

/** The digits of the number that `readAny` is reading. */
const digits = new Uint8Array(MAX_TOKEN);

/**
 * Reads numbers as a whole and a fractional part. One double is not enough:
 * near 1e7 doubles are 1.9e-9 apart, more than the input's last digit.
 *
 * A byte xor ZERO is its value if it is a digit, and 10 or more if not.
 */
export class NumberScanner extends Scanner {
  // Starting with NaN makes V8 store these fields as doubles from the start.
  whole = NaN;
  /** Has the same sign as `whole`. */
  fraction = NaN;
  /** Whether a different number could have the same two parts. */
  rounded = false;

  /**
   * Reads the next number. Returns false at the end, and throws if the text is
   * not a number.
   */
  nextNumber(): boolean {
    if (!this.seek()) return false;
    if (!this.readPlain()) this.readAny();
    return true;
  }

  /** An error on the current token's line. */
  error(message: string): InputError {
    return lineError(lineAt(this.bytes, this.start), message);
  }

  /** The common case, straight from the bytes: `-123` or `-123.456`. */
  private readPlain(): boolean {
    const { bytes, start } = this;
    const { length } = bytes;
    const sign = bytes[start] === MINUS ? -1 : 1;
    const first = sign < 0 ? start + 1 : start;
    let at = first;
    let whole = 0;
    for (; at < length; at++) {
      const digit = bytes[at] ^ ZERO;
      if (digit > 9) break;
      whole = whole * 10 + digit;
    }
    if (at === first || at - first > EXACT_DIGITS) return false;

    if (at < length && bytes[at] === POINT) at++;
    const firstDecimal = at;
    let fraction = 0;
    for (; at < length; at++) {
      const digit = bytes[at] ^ ZERO;
      if (digit > 9) break;
      fraction = fraction * 10 + digit;
    }
    const decimals = at - firstDecimal;
    if (decimals > EXACT_DIGITS || !this.endsAt(at)) return false;

    this.end = at;
    this.whole = sign * whole;
    this.fraction = sign * fraction / POWERS_OF_TEN[decimals];
    this.rounded = false;
    return true;
  }

  /** Any other spelling: a plus sign, an exponent, any count of digits. */
  private readAny(): void {
    const { count, wholeDigits } = this.readDigits();
    const exponent = this.readExponent();
    const isTooLong = this.end - this.start > MAX_TOKEN;
    if (count === 0 || isTooLong || !this.endsAt(this.end)) {
      this.finish();
      throw this.error(whyNotNumber(this.text()));
    }

    const point = Math.max(
      -MOST_LEADING_ZEROS,
      Math.min(wholeDigits + exponent, count + MOST_TRAILING_ZEROS),
    );
    const sign = this.bytes[this.start] === MINUS ? -1 : 1;
    this.whole = sign * valueOf(0, point, count);
    this.fraction = sign * fractionAfter(point, count);
    this.rounded = true;
    if (Math.abs(this.whole + this.fraction) > MAX_COORDINATE) {
      const limit = `the limit of ±${MAX_COORDINATE.toExponential()}`;
      throw this.error(`${quote(this.text())} is beyond ${limit}`);
    }
  }

  /** Moves `end` over a sign, digits and a point, and fills `digits`. */
  private readDigits(): { count: number; wholeDigits: number } {
    const { bytes, start } = this;
    let at = isSign(bytes[start]) ? start + 1 : start;
    let count = 0;
    let point = -1;
    for (; at < bytes.length && count < MAX_TOKEN; at++) {
      const digit = bytes[at] ^ ZERO;
      if (digit < 10) digits[count++] = digit;
      else if (bytes[at] === POINT && point < 0) point = count;
      else break;
    }
    this.end = at;
    return { count, wholeDigits: point < 0 ? count : point };
  }

  /** Moves `end` over an exponent such as `E-3`, and gives its value or 0. */
  private readExponent(): number {
    const { bytes, end } = this;
    if (end + 1 >= bytes.length) return 0;
    if (bytes[end] !== BYTE.e && bytes[end] !== BYTE.E) return 0;
    const first = isSign(bytes[end + 1]) ? end + 2 : end + 1;
    let at = first;
    let value = 0;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] ^ ZERO;
      if (digit > 9) break;
      value = value * 10 + digit;
    }
    if (at > first) this.end = at;
    return bytes[end + 1] === MINUS ? -value : value;
  }

  private endsAt(at: number): boolean {
    return at === this.bytes.length || isSeparator(this.bytes[at]);
  }
}

/** Explains why this text is not a number. */
export function whyNotNumber(text: string): string {
  const controlOrUndecoded = /[^\t\P{Cc}]|\ufffd/u;
  if (controlOrUndecoded.test(text)) {
    return "found binary data, or text that is not UTF-8 or UTF-16";
  }
  const found = quote(text);
  if (text.length > MAX_TOKEN) {
    return `${found} is over ${MAX_TOKEN} characters, too long for a number`;
  }
  if (NOT_FINITE.test(text)) return `${found} is not a finite number`;
  return `${found} is not a number`;
}

function isSign(byte: number): boolean {
  return byte === PLUS || byte === MINUS;
}

/** digits[from, to) as a whole number. Digits from index `count` on count as zeros. */
function valueOf(from: number, to: number, count: number): number {
  let value = 0;
  let i = Math.max(from, 0);
  for (; i < to && i < count; i++) value = value * 10 + digits[i];
  return i < to ? value * POWERS_OF_TEN[to - i] : value;
}

/**
 * The digits from `point` on, as a fraction. They are added in blocks that a
 * double holds exactly, last block first. So equal values give equal fractions
 * in any spelling, and a larger value never gives a smaller fraction.
 */
function fractionAfter(point: number, count: number): number {
  const blocks = Math.ceil((count - point) / EXACT_DIGITS);
  let fraction = 0;
  for (let block = blocks; block > 0; block--) {
    const stop = point + block * EXACT_DIGITS;
    fraction += valueOf(stop - EXACT_DIGITS, stop, count);
    fraction /= POWERS_OF_TEN[EXACT_DIGITS];
  }
  return fraction;
}

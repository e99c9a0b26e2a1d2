import { MAX_TOKEN } from "./limits.ts";

/** The ASCII codes that the readers and writers look for. */
export const BYTE = {
  tab: 0x09,
  lf: 0x0a,
  cr: 0x0d,
  ctrlZ: 0x1a,
  space: 0x20,
  quote: 0x22,
  plus: 0x2b,
  comma: 0x2c,
  minus: 0x2d,
  point: 0x2e,
  zero: 0x30,
  semicolon: 0x3b,
  E: 0x45,
  e: 0x65,
} as const;

const decoder = new TextDecoder();

/** A space, a tab or a line break. */
export function isBlank(byte: number): boolean {
  return byte === BYTE.space || (byte >= BYTE.tab && byte <= BYTE.cr);
}

export function isSeparator(byte: number): boolean {
  return isBlank(byte) || byte === BYTE.comma || byte === BYTE.semicolon ||
    byte === BYTE.quote;
}

/** Steps through the tokens of normalized text without making strings. */
export class Scanner {
  /** Where the current token starts. */
  start = 0;
  /** Whether the current token is the first of its line. */
  opensLine = false;

  /** `end` is where the next search for a token begins. */
  constructor(readonly bytes: Uint8Array, public end: number = 0) {}

  /** Moves to the start of the next token. False when there is none. */
  seek(): boolean {
    const { bytes } = this;
    let at = this.end;
    this.opensLine = at === 0;
    for (; at < bytes.length && isSeparator(bytes[at]); at++) {
      if (bytes[at] === BYTE.lf || bytes[at] === BYTE.cr) this.opensLine = true;
    }
    this.start = at;
    this.end = at;
    return at < bytes.length;
  }

  /** Moves over the next token, whatever it holds. */
  next(): boolean {
    if (!this.seek()) return false;
    this.finish();
    return true;
  }

  /** Finds the end of the current token. It gives up past a sign and MAX_TOKEN bytes. */
  finish(): void {
    const { bytes } = this;
    const limit = Math.min(bytes.length, this.start + MAX_TOKEN + 2);
    let at = this.start;
    while (at < limit && !isSeparator(bytes[at])) at++;
    this.end = at;
  }

  /** The current token, cut just past MAX_TOKEN bytes. */
  text(): string {
    const end = Math.min(this.end, this.start + MAX_TOKEN + 1);
    return decoder.decode(this.bytes.subarray(this.start, end));
  }
}

/** The number of the line that holds `offset`. Slow: it is for messages. */
export function lineAt(bytes: Uint8Array, offset: number): number {
  let line = 1;
  for (let i = 0; i < offset; i++) {
    const isLoneCr = bytes[i] === BYTE.cr && bytes[i + 1] !== BYTE.lf;
    if (bytes[i] === BYTE.lf || isLoneCr) line++;
  }
  return line;
}

import { MAX_TOKEN } from "./limits.ts";

const LF = 0x0a, CR = 0x0d;

/** Whether a byte is a blank, a line break, a comma, a semicolon or a quote. */
export function isSeparator(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= CR) || byte === 0x2c ||
    byte === 0x3b || byte === 0x22;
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
      if (bytes[at] === LF || bytes[at] === CR) this.opensLine = true;
    }
    this.start = this.end = at;
    return at < bytes.length;
  }

  /** Moves over the next token, whatever it holds. */
  next(): boolean {
    if (!this.seek()) return false;
    this.finish();
    return true;
  }

  /** Finds the end of the current token. */
  finish(): void {
    const { bytes } = this;
    let at = this.start;
    while (at < bytes.length && !isSeparator(bytes[at])) at++;
    this.end = at;
  }

  /** The current token, cut just past MAX_TOKEN bytes. */
  text(): string {
    const end = Math.min(this.end, this.start + MAX_TOKEN + 1);
    return decoder.decode(this.bytes.subarray(this.start, end));
  }
}

const decoder = new TextDecoder();

/** The number of the line that holds `offset`. Slow: it is for messages. */
export function lineAt(bytes: Uint8Array, offset: number): number {
  let line = 1;
  for (let i = 0; i < offset; i++) {
    if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
  }
  return line;
}

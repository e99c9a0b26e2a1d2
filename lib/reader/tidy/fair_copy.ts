// What the steps make: the numbers of a file, each on the line that it came from.

import { MAX_VERTICES } from "../../text/limits.ts";
import { type InputError, lineError, quote } from "../../text/message.ts";
import { type Line, refusal } from "./lines.ts";

/** Text is encoded in pieces of about this length, which is faster than by lines. */
const PIECE = 1 << 14;
/** A count, and the largest ring. More need not be copied. */
export const MOST_VALUES = 1 + 2 * (MAX_VERTICES + 1);
export const TOO_MANY = `more points than the limit of ${MAX_VERTICES}`;

export class FairCopy {
  /** Whether the first number is the count. */
  counted = true;
  /** The first doubt, if the copy is only one of two readings. */
  refusal?: InputError;
  /** What was done, besides skipping lines. */
  readonly changes: string[] = [];
  /** The line that was written last. */
  lineNumber = 1;

  private readonly buffer: Uint8Array;
  private size = 0;
  private entries = 0;
  private pending = "";
  private firstSkipped?: Line;
  private skipped = 0;

  /** Numbers do not grow in the copy. The spare bytes show a first damaged one. */
  constructor(sourceBytes: number) {
    this.buffer = new Uint8Array(sourceBytes + 4);
  }

  /** Writes `text` on a line. The lines must come in order. */
  put(lineNumber: number, text: string): void {
    if (++this.entries > MOST_VALUES) throw lineError(lineNumber, TOO_MANY);
    const gap = lineNumber - this.lineNumber;
    this.pending += (gap > 0 ? "\n".repeat(gap) : " ") + text;
    this.lineNumber = lineNumber;
    if (this.pending.length > PIECE) this.bytes();
  }

  /** Refuses the file at the end. Reading on shows whether it holds points at all. */
  doubt(line: Line, fault: string): void {
    this.refusal ??= refusal(line, fault);
  }

  skip(line: Line): void {
    this.firstSkipped ??= line;
    this.skipped++;
  }

  notes(): string[] {
    if (!this.firstSkipped) return this.changes;
    const { number, written } = this.firstSkipped;
    const more = this.skipped > 1 ? ` and ${this.skipped - 1} more` : "";
    const skipped = `skipped line ${number} (${quote(written)})${more}`;
    return [skipped, ...this.changes];
  }

  /** All that was put so far. */
  bytes(): Uint8Array {
    const room = this.buffer.subarray(this.size);
    this.size += new TextEncoder().encodeInto(this.pending, room).written;
    this.pending = "";
    return this.buffer.subarray(0, this.size);
  }
}

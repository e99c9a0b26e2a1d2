import { MAX_VERTICES } from "../../text/limits.ts";
import { lineError, quote } from "../../text/message.ts";
import type { Line } from "./lines.ts";
import { namesYBeforeX } from "./names.ts";

/** Text is encoded in pieces of about this length, so that little is held twice. */
const PIECE = 1 << 14;

/** A count, and the largest ring at a number a line. More need not be copied. */
const MOST_ENTRIES = 1 + 2 * (MAX_VERTICES + 1);

/** A file's text, the lines at its top, and the copy that is being made. */
export interface Task {
  source: string;
  sample: Line[];
  copy: FairCopy;
}

/** The numbers of a file, each on the line that it came from, and what was left out. */
export class FairCopy {
  /** Whether the first number is the count. */
  counted = true;
  /** Whether a header put y in a column before x. */
  isYFirst = false;
  /** Another way in which the file could be meant. */
  doubt?: string;

  private readonly pieces: Uint8Array[] = [];
  private pending = "";
  private lineNumber = 1;
  private entries = 0;

  private firstSkipped?: Line;
  /** A skipped line that names y before x. */
  private hintOfYFirst?: Line;
  private skipped = 0;
  private cutComments = false;
  private readonly changes: string[] = [];

  /** Writes `text` on a line. The lines must come in order. */
  put(lineNumber: number, text: string): void {
    this.entries++;
    if (this.entries > MOST_ENTRIES) {
      const message = `there are more points than the limit of ${MAX_VERTICES}`;
      throw lineError(lineNumber, message);
    }
    const gap = lineNumber - this.lineNumber;
    this.pending += (gap > 0 ? "\n".repeat(gap) : " ") + text;
    this.lineNumber = lineNumber;
    if (this.pending.length > PIECE) this.flush();
  }

  /** Writes a line as it is, or the `numbers` that were taken from it. */
  keep(line: Line, numbers: string = line.text): void {
    if (line.text.length < line.written.length) this.cutComments = true;
    this.put(line.number, numbers);
  }

  skip(line: Line): void {
    if (line.number < (this.firstSkipped?.number ?? Infinity)) {
      this.firstSkipped = line;
    }
    if (!this.hintOfYFirst && namesYBeforeX(line.written)) {
      this.hintOfYFirst = line;
    }
    this.skipped++;
  }

  note(change: string): void {
    this.changes.push(change);
  }

  /** What the user should be told. */
  notes(): string[] {
    if (!this.firstSkipped) {
      const isAllThatChanged = this.cutComments && this.changes.length === 0;
      return isAllThatChanged ? ["skipped comments"] : this.changes;
    }
    const { number, written } = this.firstSkipped;
    const more = this.skipped > 1 ? ` and ${this.skipped - 1} more` : "";
    const skipped = `skipped line ${number} (${quote(written)})${more}`;
    return [skipped, ...this.changes, ...this.onAxes()];
  }

  /** No rule places every line, so the user gets to see what was assumed. */
  private onAxes(): string[] {
    if (!this.hintOfYFirst || this.isYFirst) return [];
    return [
      `line ${this.hintOfYFirst.number} names y before x, but x was taken ` +
      'first (a header "y,x" above a table changes that)',
    ];
  }

  bytes(): Uint8Array {
    this.flush();
    const size = this.pieces.reduce((sum, piece) => sum + piece.length, 0);
    const all = new Uint8Array(size);
    let at = 0;
    for (const piece of this.pieces) {
      all.set(piece, at);
      at += piece.length;
    }
    return all;
  }

  private flush(): void {
    this.pieces.push(new TextEncoder().encode(this.pending));
    this.pending = "";
  }
}

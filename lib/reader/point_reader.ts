import type { Allocate } from "../arena.ts";
import { exceeds } from "../polygon/polygon.ts";
import { Scanner } from "../text/scanner.ts";
import type { NumberScanner } from "./number_scanner.ts";

/** A number as the scanner gives it. */
interface Parts {
  whole: number;
  fraction: number;
}

/** Stores each point relative to the first point, and finds the top point exactly. */
export class PointReader {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Where each point starts in the bytes. */
  readonly offsets: Uint32Array;
  n = 0;
  top = 0;
  /** Whether each line so far has held one pair. */
  paired = true;
  /** Whether the input ended after an x. */
  endsInHalfPair = false;

  private readonly originX: Parts = { whole: NaN, fraction: NaN };
  private readonly originY: Parts = { whole: NaN, fraction: NaN };
  private readonly topY = { whole: -Infinity, fraction: NaN, rounded: false };

  constructor(
    private readonly scanner: NumberScanner,
    most: number,
    allocate: Allocate,
  ) {
    // A point takes at least four bytes. So a wrong, huge count cannot waste
    // memory.
    const room = Math.min(most, (scanner.bytes.length >> 2) + 1);
    this.x = allocate(Float64Array, room);
    this.y = allocate(Float64Array, room);
    this.offsets = allocate(Uint32Array, room);
  }

  /** Reads points until the arrays are full or the input ends. */
  readAll(): void {
    while (this.n < this.x.length && this.readOne()) this.n++;
  }

  private readOne(): boolean {
    const { scanner, n } = this;
    if (!scanner.nextNumber()) return false;
    if (!scanner.opensLine) this.paired = false;
    this.offsets[n] = scanner.start;
    this.x[n] = this.relativeTo(this.originX);

    if (!scanner.nextNumber()) {
      this.endsInHalfPair = true;
      this.paired = false;
      return false;
    }
    if (scanner.opensLine) this.paired = false;
    this.y[n] = this.relativeTo(this.originY);
    if (this.isAboveTop()) this.takeAsTop();
    return true;
  }

  /** A vertex's x and y as they are written. */
  written(vertex: number): string[] {
    const scanner = new Scanner(this.scanner.bytes, this.offsets[vertex]);
    scanner.next();
    const x = scanner.text();
    scanner.next();
    return [x, scanner.text()];
  }

  private relativeTo(origin: Parts): number {
    const { whole, fraction } = this.scanner;
    if (this.n === 0) Object.assign(origin, { whole, fraction });
    return (whole - origin.whole) + (fraction - origin.fraction);
  }

  private isAboveTop(): boolean {
    const { scanner, topY } = this;
    if (scanner.whole !== topY.whole) return scanner.whole > topY.whole;
    if (scanner.fraction !== topY.fraction) {
      return scanner.fraction > topY.fraction;
    }
    if (!scanner.rounded && !topY.rounded) return false;
    return exceeds(scanner.text(), this.written(this.top)[1]);
  }

  private takeAsTop(): void {
    const { scanner, topY } = this;
    this.top = this.n;
    topY.whole = scanner.whole;
    topY.fraction = scanner.fraction;
    topY.rounded = scanner.rounded;
  }
}

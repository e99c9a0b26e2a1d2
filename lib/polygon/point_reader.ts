import { type Decimal, exceeds } from "./decimal.ts";
import { NumberScanner } from "./number_scanner.ts";

/** Collects points relative to the first, and finds the top one exactly. */
export class PointReader {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Where each point starts in the bytes. */
  readonly offsets: Uint32Array;
  n = 0;
  top = 0;
  /** Whether each line so far has held one pair. */
  paired = true;

  // In two parts, as the scanner gives them.
  private readonly originX = { whole: NaN, fraction: NaN };
  private readonly originY = { whole: NaN, fraction: NaN };
  private readonly topY = { whole: -Infinity, fraction: NaN, rounded: false };

  constructor(private readonly scanner: NumberScanner, most: number) {
    // A point takes four bytes or more, so a false count reserves little.
    const room = Math.min(most, (scanner.bytes.length >> 2) + 1);
    this.x = new Float64Array(room);
    this.y = new Float64Array(room);
    this.offsets = new Uint32Array(room);
  }

  /** Reads points until the room or the input runs out. */
  readAll(): void {
    while (this.readOne());
  }

  private readOne(): boolean {
    const { scanner, n } = this;
    if (n === this.x.length || !scanner.nextNumber()) return false;
    this.offsets[n] = scanner.start;
    this.x[n] = this.relativeTo(this.originX);
    const { opensLine } = scanner, complete = scanner.nextNumber();
    this.paired &&= opensLine && complete && !scanner.opensLine;
    if (!complete) return false;
    this.y[n] = this.relativeTo(this.originY);
    this.trackTop();
    this.n++;
    return true;
  }

  /** The exact x and y of the point that starts at `offset`. */
  exactAt(offset: number): Decimal[] {
    const scanner = new NumberScanner(this.scanner.bytes, offset);
    return [0, 1].map(() => {
      scanner.next();
      return scanner.decimal();
    });
  }

  private relativeTo(origin: { whole: number; fraction: number }): number {
    const { whole, fraction } = this.scanner;
    origin.whole = this.n === 0 ? whole : origin.whole;
    origin.fraction = this.n === 0 ? fraction : origin.fraction;
    return (whole - origin.whole) + (fraction - origin.fraction);
  }

  private trackTop(): void {
    const { scanner, topY } = this, { whole, fraction, rounded } = scanner;
    const wholeRise = whole - topY.whole, rise = fraction - topY.fraction;
    const higher = wholeRise === 0 && rise === 0 && (rounded || topY.rounded)
      ? exceeds(scanner.decimal(), this.exactAt(this.offsets[this.top])[1])
      : (wholeRise || rise) > 0;
    if (!higher) return;
    this.top = this.n;
    topY.whole = whole;
    topY.fraction = fraction;
    topY.rounded = rounded;
  }
}

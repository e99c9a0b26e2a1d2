// Where typed arrays come from. A fresh one is slow to get, and stays until V8
// next collects, so work that repeats cuts its arrays from one block instead.

/** A typed array's constructor, such as `Int32Array`. */
interface ArrayType<T> {
  BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

/** Gives an array with arbitrary contents. */
export type Allocate = <T>(Type: ArrayType<T>, length: number) => T;

/** An array that is the caller's own. */
export const fresh: Allocate = (Type, length) => new Type(length);

export class Arena {
  private readonly block = new ArrayBuffer(1 << 20);
  private used = 0;

  /** The array is valid until `release`. One that does not fit is fresh. */
  readonly allocate: Allocate = (Type, length) => {
    const start = this.used;
    // In steps of 8 bytes, so that the next array is aligned.
    const end = start + Math.ceil(length * Type.BYTES_PER_ELEMENT / 8) * 8;
    if (end > this.block.byteLength) return fresh(Type, length);
    this.used = end;
    return new Type(this.block, start, length);
  };

  /** Gives up every array handed out so far. */
  release(): void {
    this.used = 0;
  }
}

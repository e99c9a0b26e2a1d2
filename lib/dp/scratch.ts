// At the contest's sizes, getting fresh memory takes a fifth as long as solving.
// So the solver's working arrays are cut from one block, used again each time.

const block = new ArrayBuffer(1 << 20);
let used = 0;

/** Gives up every array handed out so far. */
export function releaseScratch(): void {
  used = 0;
}

/** An array with arbitrary contents, valid until the next `releaseScratch`. */
export function scratch<T>(
  Type: { new (buffer: ArrayBuffer, offset: number, length: number): T } & {
    BYTES_PER_ELEMENT: number;
  },
  length: number,
): T {
  const size = Math.ceil(length * Type.BYTES_PER_ELEMENT / 8) * 8;
  if (used + size > block.byteLength) {
    return new Type(new ArrayBuffer(size), 0, length);
  }
  used += size;
  return new Type(block, used - size, length);
}

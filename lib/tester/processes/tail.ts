/** The end of what came through a pipe. */
export interface Tail {
  bytes: Uint8Array;
  /** How many bytes came in all. */
  total: number;
}

/**
 * Reads a pipe to its end, and keeps at least its last `most` bytes. Both
 * buffers are used again, so that a flood makes no garbage.
 */
export async function readTail(
  reader: ReadableStreamBYOBReader,
  most: number,
  onOverflow?: () => void,
): Promise<Tail> {
  let buffer = new ArrayBuffer(1 << 16);
  let kept = new Uint8Array();
  let size = 0;
  let total = 0;
  while (true) {
    const { done, value: chunk } = await reader.read(new Uint8Array(buffer));
    if (done) return { bytes: kept.subarray(0, size), total };
    if (size > 2 * most) {
      kept.copyWithin(0, size - most, size);
      size = most;
    }
    const end = size + chunk.length;
    if (end > kept.length) kept = new Uint8Array(kept.buffer.transfer(2 * end));
    kept.set(chunk, size);
    size = end;
    total += chunk.length;
    // A read takes the buffer away, and gives it back with the chunk.
    buffer = chunk.buffer;
    if (size > most) onOverflow?.();
  }
}

// Stdin as a terminal, where a user expects an answer without ending the input.

import { BYTE } from "../text/scanner.ts";
import { pause } from "./interrupt.ts";
import { readSome } from "./read.ts";

/** The lines of one paste follow each other more closely than this. */
const QUIET_MS = 100;
const PIECE_BYTES = 1 << 16;

/** Ctrl-D as a raw terminal passes it on, or as Linux has stored it. */
const END_KEYS = [0x04, 0x00];

/**
 * Reads to the end, or up to the line that `isLast` and whatever came with it.
 * A read may be left waiting, so stdin cannot be used again.
 */
export async function readKeyboard(
  isLast: (line: string) => boolean,
): Promise<Uint8Array> {
  const bytes: number[] = [];
  const piece = new Uint8Array(PIECE_BYTES);
  let lineStart = 0;
  let isWhole = false;
  while (!isWhole) {
    const count = readSome(Deno.stdin, piece);
    if (count === null) return Uint8Array.from(bytes);
    for (const byte of piece.subarray(0, count)) {
      bytes.push(byte);
      if (byte !== BYTE.lf) continue;
      const line = Uint8Array.from(bytes.slice(lineStart));
      isWhole ||= isLast(new TextDecoder().decode(line));
      lineStart = bytes.length;
    }
  }
  return Uint8Array.from(bytes.concat(await restOfPaste()));
}

/** In raw mode, since a terminal holds back a last line that lacks its line break. */
async function restOfPaste(): Promise<number[]> {
  const rest: number[] = [];
  Deno.stdin.setRaw(true);
  try {
    for (let piece; (piece = await readSoon());) rest.push(...piece);
  } finally {
    Deno.stdin.setRaw(false);
  }
  return rest.filter((byte) => !END_KEYS.includes(byte));
}

/** What comes within QUIET_MS, if anything does. */
function readSoon(): Promise<Uint8Array | undefined> {
  const piece = new Uint8Array(PIECE_BYTES);
  const read = Deno.stdin.read(piece)
    .then((count) => count ? piece.subarray(0, count) : undefined)
    // A terminal that was left non-blocking says so when it has nothing.
    .catch(() => undefined);
  const quiet = pause(QUIET_MS).then(() => undefined);
  return Promise.race([read, quiet]);
}

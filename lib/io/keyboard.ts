// Stdin as a terminal, where a user expects an answer without ending the input.

import { BYTE } from "../text/scanner.ts";
import { pause } from "./interrupt.ts";
import { readSome } from "./read.ts";

/** The lines of one paste follow each other more closely than this. */
const QUIET_MS = 100;
const PIECE_BYTES = 1 << 16;

/** Ctrl-D as a raw terminal passes it on, or as Linux has stored it. */
const END_KEYS = [0x04, 0x00];

/** A raw terminal passes Ctrl-C on as a byte, and sends no signal. */
const CTRL_C = 0x03;

type Terminal = Pick<typeof Deno.stdin, "readSync" | "read" | "setRaw">;

/**
 * Reads to the end, or up to the line that `isLast` and whatever came with it.
 * Gives nothing if that was Ctrl-C. A read may be left waiting, so the terminal
 * cannot be used again.
 */
export async function readKeyboard(
  isLast: (line: Uint8Array) => boolean,
  terminal: Terminal = Deno.stdin,
): Promise<Uint8Array | undefined> {
  const bytes: number[] = [];
  const piece = new Uint8Array(PIECE_BYTES);
  let lineStart = 0;
  let isWhole = false;
  while (!isWhole) {
    const count = readSome(terminal, piece);
    if (count === null) return Uint8Array.from(bytes);
    for (const byte of piece.subarray(0, count)) {
      bytes.push(byte);
      if (byte !== BYTE.lf) continue;
      isWhole ||= isLast(Uint8Array.from(bytes.slice(lineStart)));
      lineStart = bytes.length;
    }
  }
  const rest = await restOfPaste(terminal);
  return rest && Uint8Array.from(bytes.concat(rest));
}

/** In raw mode, since a terminal holds back a last line that lacks its line break. */
async function restOfPaste(terminal: Terminal): Promise<number[] | undefined> {
  const rest: number[] = [];
  terminal.setRaw(true);
  try {
    for (let piece; (piece = await readSoon(terminal));) {
      if (piece.includes(CTRL_C)) return undefined;
      rest.push(...piece);
    }
  } finally {
    terminal.setRaw(false);
  }
  return rest.filter((byte) => !END_KEYS.includes(byte));
}

/** What comes within QUIET_MS, if anything does. */
function readSoon(terminal: Terminal): Promise<Uint8Array | undefined> {
  const piece = new Uint8Array(PIECE_BYTES);
  const read = terminal.read(piece)
    .then((count) => count ? piece.subarray(0, count) : undefined)
    // A terminal that was left non-blocking says so when it has nothing.
    .catch(() => undefined);
  const quiet = pause(QUIET_MS).then(() => undefined);
  return Promise.race([read, quiet]);
}

// Reads stdin from a terminal. There, a user expects the answer without
// pressing Ctrl-D.

import { BYTE } from "../text/scanner.ts";
import { pause } from "./interrupt.ts";
import { readSome } from "./read.ts";

/** The lines of pasted text arrive within this time of each other. */
const QUIET_MS = 100;
const PIECE_BYTES = 1 << 16;

/** Ctrl-D as a raw terminal passes it on, or as Linux has stored it. */
const END_KEYS = [0x04, 0x00];

/** A raw terminal passes Ctrl-C on as a byte, and sends no signal. */
const CTRL_C = 0x03;

type Terminal = Pick<typeof Deno.stdin, "readSync" | "read" | "setRaw">;

/**
 * Reads until the input ends, or until `isLast` accepts a line. Then it also
 * reads any text that was pasted with that line. Returns nothing after Ctrl-C.
 * A read may still be waiting afterwards, so the terminal cannot be used again.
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

/**
 * Uses raw mode, because a terminal normally holds back a line until its line
 * break. Without raw mode, the lines that were read must do.
 */
async function restOfPaste(terminal: Terminal): Promise<number[] | undefined> {
  if (!enterRawMode(terminal)) return [];
  const rest: number[] = [];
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

/** Git Bash without a pseudo console counts as a terminal, but refuses this. */
function enterRawMode(terminal: Terminal): boolean {
  try {
    terminal.setRaw(true);
    return true;
  } catch {
    return false;
  }
}

/** Returns the bytes that arrive within QUIET_MS, if any do. */
function readSoon(terminal: Terminal): Promise<Uint8Array | undefined> {
  const piece = new Uint8Array(PIECE_BYTES);
  const read = terminal.read(piece)
    .then((count) => count ? piece.subarray(0, count) : undefined)
    // A non-blocking terminal throws when it has nothing to read.
    .catch(() => undefined);
  const quiet = pause(QUIET_MS).then(() => undefined);
  return Promise.race([read, quiet]);
}

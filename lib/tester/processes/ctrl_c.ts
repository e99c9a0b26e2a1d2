// A console sends Ctrl-C to every process on it, and the one that we started
// may die of it before we hear. So after a crash we wait for our own
// signal before giving a verdict.

import { pause } from "../../io/interrupt.ts";
import type { Exit, Launch } from "./process.ts";

/** We wait this long after any failed run: a program may catch Ctrl-C and exit. */
const GRACE_MS = 50;
/** We wait in short steps: on a busy machine, one long timer could fire before the signal. */
const STEP_MS = 10;

/** How a shell or Java exits on Ctrl-C, and how Windows ends a process. */
const CTRL_C_CODES = [130, 0xC000013A];

/** Throws if a failed run was ended by Ctrl-C, and so deserves no verdict. */
export async function ruleOutCtrlC(
  { signal, limitMs = 0 }: Launch,
  { status, broke }: Pick<Exit, "status" | "broke">,
): Promise<void> {
  // We killed it ourselves for passing a limit, so Ctrl-C was not the cause.
  if (broke) return;
  const longerMs = looksLikeCtrlC(status) ? limitMs : 0;
  await listenForCtrlC(signal, Math.max(GRACE_MS, longerMs));
}

/** Gives Ctrl-C time to reach us, and throws if it does. */
export async function listenForCtrlC(
  signal: AbortSignal,
  waitMs: number = GRACE_MS,
): Promise<void> {
  for (let waited = 0; waited < waitMs; waited += STEP_MS) {
    await pause(STEP_MS);
    signal.throwIfAborted();
  }
}

function looksLikeCtrlC({ code, signal }: Exit["status"]): boolean {
  return signal === "SIGINT" || CTRL_C_CODES.includes(code >>> 0);
}

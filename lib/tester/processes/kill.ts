// Stopping a process, and all that it started.

import { askShell, outputOf, WINDOWS } from "./system.ts";

/** Every process of a test has this variable, set to the test's temporary folder. */
export const MARK = "TINSEL_RUN";

/** Prints a path under /proc for each process whose mark is $0. */
const FIND_MARKED = `grep -lszFx "${MARK}=$0" /proc/[0-9]*/environ`;

/** The search is repeated, since a process may fork before it is killed. */
const MOST_SEARCHES = 10;

/** Kills a running process with its children. */
export function killTree(pid: number): void {
  if (WINDOWS) outputOf("taskkill", "/f", "/t", "/pid", `${pid}`);
  killGroup(pid);
  kill(pid);
}

/** Kills what is left of the process group that `pid` led. Windows has none. */
export function killGroup(pid: number): void {
  if (!WINDOWS) kill(-pid);
}

/** Kills strays: processes that left their process group. Only Linux can find them. */
export function killStrays(root: string): void {
  if (Deno.build.os !== "linux") return;
  for (let round = 0; round < MOST_SEARCHES; round++) {
    const pids = askShell(FIND_MARKED, root).match(/\d+/g);
    if (!pids) return;
    for (const pid of pids) kill(Number(pid));
  }
}

function kill(pid: number): void {
  try {
    Deno.kill(pid, "SIGKILL");
  } catch {
    // It has gone already.
  }
}

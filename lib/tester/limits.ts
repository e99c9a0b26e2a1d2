// The judge's conditions for a run: stdin, the stack, memory and environment.

import { singleQuoted } from "../text/report.ts";
import { execute, type Exit, type Launch, StartError } from "./process.ts";
import { WINDOWS } from "./system.ts";

export interface Memory {
  /** The limit, which is the size of the stack too. */
  mb: number;
  /** Whether the address space is held to it. */
  capped: boolean;
}

/** A launch whose stdin is a file, so that the program can seek in it. */
export interface FileLaunch extends Launch {
  stdinPath: string;
}

const ENVIRONMENT = { ONLINE_JUDGE: "luogu", PYTHONDONTWRITEBYTECODE: "1" };

/** The name of the shell that sets the limits. Its own errors start with it. */
const LAUNCHER = "tinsel-launcher";
const NOT_EXECUTABLE = 126;
const NOT_FOUND = 127;

/** How `runWatched` exits if it stopped the program. */
export const GREW = 100;

/** These sanitizers reserve terabytes of address space. */
const RESERVES_TERABYTES = /^-fsanitize=.*(address|leak|memory|thread)/;

/** A larger stack may not link or load. */
const MOST_STACK_MB = { windows: 2047, darwin: 512 };

/** Whether a program that is compiled by this command can be capped. */
export function canCap(compileCommand: string[]): boolean {
  if (Deno.build.os !== "linux") return false;
  return !compileCommand.some((word) => RESERVES_TERABYTES.test(word));
}

/** Windows and macOS fix the stack's size when the program is linked. */
export function stackFlags(mb: number): string[] {
  const { os } = Deno.build;
  if (os !== "windows" && os !== "darwin") return [];
  const bytes = Math.min(mb, MOST_STACK_MB[os]) * 2 ** 20;
  if (os === "windows") return [`-Wl,--stack=${bytes}`];
  return [`-Wl,-stack_size,0x${bytes.toString(16)}`];
}

/** Runs a program within its limits. */
export async function runAsJudge(
  launch: FileLaunch,
  memory: Memory,
): Promise<Exit> {
  const judged = { ...launch, env: { ...ENVIRONMENT, ...launch.env } };
  if (WINDOWS) return await runOnWindows(judged);
  const cap = memory.capped ? `ulimit -v ${1024 * memory.mb} 2>/dev/null;` : "";
  const script = `${prelude(memory)} ${cap} exec "$@" < ${
    singleQuoted(launch.stdinPath)
  }`;
  const exit = await execute(inShell(judged, script));
  // A capped program is one that we built, so only the cap can stop it.
  if (!memory.capped) expectStarted(launch.argv[0], exit);
  return exit;
}

async function runOnWindows(launch: FileLaunch): Promise<Exit> {
  const { closeSync, openSync } = await import("node:fs");
  const stdin = openSync(launch.stdinPath, "r");
  try {
    return await execute({ ...launch, stdin });
  } finally {
    closeSync(stdin);
  }
}

/** Runs it with no cap, but stops it with exit code GREW once it is that large. */
export function runWatched(launch: FileLaunch, memory: Memory): Promise<Exit> {
  const script = `${prelude(memory)}
    most=$((${memory.mb * 2 ** 20} / $(getconf PAGESIZE)))
    "$@" < ${singleQuoted(launch.stdinPath)} &
    while read -r pages rest < /proc/$!/statm && [ "$pages" -gt 0 ]; do
      if [ "$pages" -gt "$most" ]; then kill -9 $!; exit ${GREW}; fi
    done
    wait $! || exit 1`;
  return execute(inShell({ ...launch, env: ENVIRONMENT }, script));
}

/** No core files, and the stack that is due, or else the largest allowed. */
function prelude({ mb, capped }: Memory): string {
  // A cap bounds the stack too. With a size, each thread would reserve as much.
  const stack = capped ? "unlimited" : 1024 * mb;
  const setStack = `ulimit -S -s ${stack} || ulimit -S -s "$(ulimit -H -s)"`;
  return `{ ulimit -c 0; ${setStack}; } 2>/dev/null;`;
}

/** The same launch through a script, which gets the command as "$@". */
function inShell(launch: Launch, script: string): Launch {
  return { ...launch, argv: ["sh", "-c", script, LAUNCHER, ...launch.argv] };
}

function expectStarted(command: string, { status, stderr }: Exit): void {
  if (status.code !== NOT_FOUND && status.code !== NOT_EXECUTABLE) return;
  if (!new TextDecoder().decode(stderr).startsWith(LAUNCHER)) return;
  throw new StartError(command, status.code === NOT_EXECUTABLE);
}

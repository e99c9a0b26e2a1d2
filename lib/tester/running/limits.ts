// The judge's conditions for a run: stdin, the stack, memory and environment.

import { singleQuoted } from "../../text/report.ts";
import type { Memory } from "../building/program.ts";
import {
  execute,
  type Exit,
  inOwnGroup,
  type Launch,
} from "../processes/process.ts";
import { WINDOWS } from "../processes/system.ts";
import { executeWithFile, type FileLaunch } from "./file_as_stdin.ts";

/** The name of the shell that sets the limits. Its own errors start with it. */
const SHELL_NAME = "tinsel-launcher";

/** How `runWatched` exits if it stopped the program. */
export const GREW = 100;

/** Runs a program within its limits. */
export async function runAsJudge(
  launch: FileLaunch,
  memory: Memory,
): Promise<Exit> {
  if (WINDOWS) return await executeWithFile(withoutEmpty(launch));
  const { sandbox, stdinPath } = launch;
  if (sandbox) {
    // The script below would do, but a shell adds a tenth to what a sandbox costs.
    const memoryKb = memory.capped ? 1024 * memory.mb : undefined;
    const limits = { stdinPath, stackKb: stackOf(memory), memoryKb };
    return await sandbox.run({ ...launch, limits, reads: filesOf(launch) });
  }
  const cap = memory.capped ? `ulimit -v ${1024 * memory.mb} 2>/dev/null;` : "";
  const script = `${prelude(memory)} ${cap} exec "$@" < ${
    singleQuoted(stdinPath)
  }`;
  return await runInShell(launch, script);
}

/** Runs a program with no memory cap, but exits with GREW once it passes the limit. */
export function runWatched(launch: FileLaunch, memory: Memory): Promise<Exit> {
  const script = `${prelude(memory)}
    most=$((${memory.mb * 2 ** 20} / $(getconf PAGESIZE)))
    "$@" < ${singleQuoted(launch.stdinPath)} &
    while read -r pages rest < /proc/$!/statm && [ "$pages" -gt 0 ]; do
      if [ "$pages" -gt "$most" ]; then kill -9 $!; exit ${GREW}; fi
    done
    wait $! || exit 1`;
  return runInShell(launch, script);
}

/** A memory cap bounds the stack too. A stack limit would be reserved by each thread. */
function stackOf({ stack, capped }: Memory): number {
  return capped ? Infinity : stack.kb;
}

/** Shell commands that turn off core files, and set the stack, or the largest allowed. */
function prelude(memory: Memory): string {
  const kb = stackOf(memory);
  const size = kb < Infinity ? kb : "unlimited";
  const setStack = `ulimit -S -s ${size} || ulimit -S -s "$(ulimit -H -s)"`;
  return `{ ulimit -c 0; ${setStack}; } 2>/dev/null;`;
}

/** Runs the launch through a script, which gets the command as "$@". */
function runInShell(launch: FileLaunch, script: string): Promise<Exit> {
  const unset = emptyVariables(launch).map((name) => `unset ${name}; `);
  const shell = ["sh", "-c", unset.join("") + script, SHELL_NAME];
  const argv = [...shell, ...launch.argv];
  const { sandbox } = launch;
  if (!sandbox) return execute(inOwnGroup({ ...launch, argv }));
  return sandbox.run({ ...launch, argv, reads: filesOf(launch) });
}

/** What a sandbox must show to a run: the program and its input. */
function filesOf({ argv: [executable], stdinPath }: FileLaunch): string[] {
  return [executable, stdinPath];
}

/** The variables to unset. The shell does that, since Deno would need --allow-env. */
function emptyVariables({ env = {} }: Launch): string[] {
  return Object.keys(env).filter((name) => env[name] === "");
}

/** On Windows no shell unsets the empty variables, so we can only leave them out. */
function withoutEmpty(launch: FileLaunch): FileLaunch {
  const env = { ...launch.env };
  for (const name of emptyVariables(launch)) delete env[name];
  return { ...launch, env };
}

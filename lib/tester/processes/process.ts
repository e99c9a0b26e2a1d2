// Runs another program so that it can neither stall us nor outlive the run.

import { isFolder, peek } from "../../io/access.ts";
import { InputError, printable } from "../../text/message.ts";
import { type Status, statusOf } from "./crash.ts";
import { killGroup, killStrays, killTree, MARK } from "./kill.ts";
import { WINDOWS } from "./system.ts";
import { readTail, type Tail } from "./tail.ts";

/** What all the processes of one test share. */
export interface Workspace {
  /** The temporary folder. */
  root: string;
  /** Aborted on Ctrl-C, which stops whatever is running. */
  signal: AbortSignal;
  /** Confines the programs that we compile, and a class's compiler. */
  sandbox?: Sandbox;
  /** What one contestant handed in. A confined compiler may read these paths. */
  submitted?: string[];
}

/** Two ways to `execute` a process. See the folder `sandbox`. */
export interface Sandbox {
  run(launch: Launch): Promise<Exit>;
  compile(launch: Launch): Promise<Exit>;
}

/** How to start a process, and when to stop it. */
export interface Launch extends Workspace {
  argv: string[];
  cwd?: string;
  env?: Record<string, string>;
  /** The files outside `cwd` that a confined run may read, and may write. */
  reads?: string[];
  writes?: string[];
  /** What a sandbox sets for the process. */
  limits?: { stdinPath: string; stackKb: number; memoryKb?: number };
  /** An open file's descriptor. Without one, stdin is empty. */
  stdin?: number;
  /** Whether the command itself starts a process group. If not, Deno does. */
  detaches?: boolean;
  limitMs?: number;
  /** How much of stdout and of stderr is kept. More than this on stdout is OLE. */
  maxBytes: number;
  /** Whether stdout has no limit, like stderr. */
  mayFloodStdout?: boolean;
  /** Called while it runs: whether it has written too much to its output file. */
  floods?: () => boolean;
}

/** How a process ended. */
export interface Exit {
  status: Status;
  /** The limit that it broke. */
  broke?: "TLE" | "OLE";
  ms: number;
  /** If the process wrote more than `maxBytes`, this and `stderr` are only the end. */
  stdout: Uint8Array;
  stderr: Uint8Array;
  /** How many bytes the process wrote in all. */
  written: { stdout: number; stderr: number };
}

/** A command that did not get as far as running. */
export class StartError extends InputError {
  constructor(command: string, reason: string) {
    super(`cannot start ${printable(command)}: ${reason}`);
  }
}

export const NOT_AN_EXECUTABLE =
  "it is not an executable; build it, or put its interpreter first";

export const IS_A_FOLDER = "it is a folder. To score a class, give the one " +
  "folder that holds it, and any test data after --data";

/** How often the limits are checked, and how long pipes may stay open after the exit. */
const PATIENCE_MS = 50;

/** Starts a process group faster than Deno, which forks its whole large process. */
const SETSID = "/usr/bin/setsid";

export function inOwnGroup(launch: Launch): Launch {
  if (!peek(SETSID)) return launch;
  return { ...launch, argv: [SETSID, ...launch.argv], detaches: true };
}

/** Runs a process to its end. Throws if it cannot start, or on `signal`. */
export async function execute(launch: Launch): Promise<Exit> {
  const { signal } = launch;
  signal.throwIfAborted();
  const child = spawn(launch);
  // The clock starts after the fork, whose time depends on tinsel's own memory.
  const began = performance.now();
  const pipes = new Pipes(child, launch.maxBytes);

  const watch = setInterval(() => {
    const broke = brokenLimit(launch, pipes, performance.now() - began);
    if (broke || signal.aborted) killTree(child.pid);
  }, PATIENCE_MS);
  const status = await statusOf(child).finally(() => clearInterval(watch));
  const ms = performance.now() - began;

  killGroup(child.pid);
  const [stdout, stderr] = await pipes.finish(launch.root);
  signal.throwIfAborted();
  return {
    status,
    broke: brokenLimit(launch, pipes, ms),
    ms,
    stdout: stdout.bytes,
    stderr: stderr.bytes,
    written: { stdout: stdout.total, stderr: stderr.total },
  };
}

/** Does the work, or as much of it as comes before `signal`. */
export async function untilAborted(
  signal: AbortSignal,
  work: () => Promise<void>,
): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

function spawn(launch: Launch): Deno.ChildProcess {
  const { argv, cwd, env, root, stdin, detaches } = launch;
  const [command, ...args] = argv;
  try {
    return new Deno.Command(command, {
      args,
      cwd,
      env: { ...env, [MARK]: root, TMPDIR: root },
      // Deno takes a descriptor here, although its types do not say so.
      stdin: (stdin ?? "null") as "null",
      stdout: "piped",
      stderr: "piped",
      // Its own process group, from Deno 2.4 on.
      detached: !WINDOWS && !detaches,
    }).spawn();
  } catch (error) {
    if (isFolder(command)) throw new StartError(command, IS_A_FOLDER);
    const isMissing = error instanceof Deno.errors.NotFound;
    throw new StartError(command, isMissing ? "not found" : NOT_AN_EXECUTABLE);
  }
}

function brokenLimit(launch: Launch, pipes: Pipes, ms: number): Exit["broke"] {
  const floodsStdout = pipes.flooded && !launch.mayFloodStdout;
  if (floodsStdout || launch.floods?.()) return "OLE";
  if (ms > (launch.limitMs ?? Infinity)) return "TLE";
}

/** A child's stdout and stderr, read as they come. */
class Pipes {
  /** Whether stdout has passed its limit. Stderr has none. */
  flooded = false;
  private readonly readers: ReadableStreamBYOBReader[];
  private readonly tails: Promise<Tail[]>;

  constructor(child: Deno.ChildProcess, maxBytes: number) {
    const stdout = child.stdout.getReader({ mode: "byob" });
    const stderr = child.stderr.getReader({ mode: "byob" });
    this.readers = [stdout, stderr];
    this.tails = Promise.all([
      readTail(stdout, maxBytes, () => this.flooded = true),
      readTail(stderr, maxBytes),
    ]);
  }

  /** What was read. It does not wait for a child process that keeps a pipe open. */
  async finish(root: string): Promise<Tail[]> {
    const giveUp = (): void => this.readers.forEach((each) => each.cancel());
    const impatience = setTimeout(() => {
      killStrays(root);
      // What is already in the pipes is read first.
      setTimeout(giveUp, PATIENCE_MS);
    }, PATIENCE_MS);
    const tails = await this.tails;
    clearTimeout(impatience);
    return tails;
  }
}

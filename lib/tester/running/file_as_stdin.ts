// Gives a program a file as stdin on Windows. We pass a file descriptor, which
// Deno accepts but does not document. The documented ways are worse:
// node:child_process needs --allow-env and fails on the same Deno versions, and
// cmd's `<` parses the arguments again and adds a process that we must kill.

import { join } from "../../io/path.ts";
import { InputError } from "../../text/message.ts";
import { writeTemporary } from "../processes/machine.ts";
import {
  execute,
  type Exit,
  type Launch,
  StartError,
  type Workspace,
} from "../processes/process.ts";

/** A launch whose stdin is a file, so that the program can seek in it. */
export interface FileLaunch extends Launch {
  stdinPath: string;
}

const COPY_STDIN = "await Deno.stdin.readable.pipeTo(Deno.stdout.writable)";
const PROBE = "1 2 3";
/** The probe needs limits, since a broken stdin may never end. */
const PROBE_LIMITS = { limitMs: 60_000, maxBytes: 1024 };

export async function executeWithFile(launch: FileLaunch): Promise<Exit> {
  const { closeSync, openSync } = await import("node:fs");
  const stdin = openSync(launch.stdinPath, "r");
  try {
    return await execute({ ...launch, stdin });
  } finally {
    closeSync(stdin);
  }
}

/** Throws unless a file reaches `argv`, a program that copies its stdin. */
export async function expectFileAsStdin(
  workspace: Workspace,
  argv: string[] = [Deno.execPath(), "eval", "--no-config", COPY_STDIN],
): Promise<void> {
  const stdinPath = join(workspace.root, "probe.stdin");
  writeTemporary(stdinPath, PROBE);
  const launch = { ...workspace, ...PROBE_LIMITS, argv, stdinPath };
  const exit = await executeWithFile(launch).catch(ignoreStartError);
  if (new TextDecoder().decode(exit?.stdout) === PROBE) return;
  throw new InputError(
    `under Deno ${Deno.version.deno}, a file given as stdin did not reach a ` +
      "trial program, so no verdict would be true; use another version of " +
      "Deno, such as 2.9.6",
  );
}

/** Deno may refuse the descriptor outright. */
function ignoreStartError(error: unknown): undefined {
  if (!(error instanceof StartError)) throw error;
}

// Runs one command under bubblewrap, which does all the isolating.

import { realPath } from "../../io/access.ts";
import { printableLines } from "../../text/message.ts";
import { nameCrash } from "../processes/crash.ts";
import { MachineError } from "../processes/machine.ts";
import {
  execute,
  type Exit,
  inOwnGroup,
  type Launch,
} from "../processes/process.ts";
import { launcherArguments, readReport } from "./launcher.ts";
import { type Mount, show, toOptions } from "./mounts.ts";
import type { Supplies } from "./toolchain.ts";

const TMP_BYTES = 64 * 2 ** 20;

const WALLS = [
  // No network, no other process, and no way to gain a capability.
  ...["--unshare-all", "--unshare-user", "--disable-userns"],
  ...["--cap-drop", "ALL"],
  // Our launcher is process 1, since bwrap's own would show the user's variables.
  ...["--clearenv", "--as-pid-1", "--die-with-parent"],
  // Sanitizers need /proc.
  ...["--proc", "/proc"],
  ...["--size", `${TMP_BYTES}`, "--tmpfs", "/tmp"],
];

/** bwrap's own --dev takes longer, and brings terminals that no program needs. */
const DEVICES = [
  ...["/dev/null", "/dev/zero", "/dev/urandom"]
    .flatMap((path) => ["--dev-bind", path, path]),
  ...["/dev/stdin", "/dev/stdout", "/dev/stderr"]
    .flatMap((path, fd) => ["--symlink", `/proc/self/fd/${fd}`, path]),
  ...["--symlink", "/proc/self/fd", "/dev/fd"],
  ...["--symlink", "urandom", "/dev/random"],
];

const READ_ONLY = ["--remount-ro", "/", "--remount-ro", "/proc"];

class SandboxError extends MachineError {
  constructor(seen: string) {
    super(
      `the sandbox failed: ${seen}`,
      "That is no verdict on the program. Run the test again.",
    );
  }
}

/** The command that runs `argv` with nothing but these supplies. */
export function confined(
  argv: string[],
  { mounts, env }: Supplies,
  cwd: string,
): string[] {
  const start: Mount = { path: cwd, kind: "folder" };
  const filled = Object.entries(env).filter(([, value]) => value !== "");
  const variables = filled.flatMap((pair) => ["--setenv", ...pair]);
  return [
    "bwrap",
    ...WALLS,
    ...DEVICES,
    ...toOptions([start, ...mounts]),
    ...READ_ONLY,
    ...variables,
    ...["--chdir", cwd, "--", ...argv],
  ];
}

/** Like `execute`, but in a sandbox. Throws a SandboxError if that fails. */
export async function executeConfined(
  launch: Launch,
  supplies: Supplies,
  launcher: string,
): Promise<Exit> {
  const mounts = [...supplies.mounts, ...show("read", [launcher])];
  const env = { ...supplies.env, ...launch.env };
  const cwd = realPath(launch.cwd ?? ".");
  const command = [launcher, ...launcherArguments(launch)];
  const argv = confined(command, { mounts, env }, cwd);
  const exit = await execute(inOwnGroup({ ...launch, argv, env: {} }));
  const hasReport = exit.status.success && exit.stderr.length > 0;
  if (hasReport) return readReport(exit);
  const wasStopped = exit.broke && exit.status.signal === "SIGKILL";
  if (wasStopped) return exit;
  throw new SandboxError(describeFailure(exit));
}

/** What bwrap said last, or else how it ended. */
export function describeFailure({ stderr, status }: Exit): string {
  const lines = printableLines(new TextDecoder().decode(stderr));
  return lines.findLast((line) => line.includes("bwrap")) ?? nameCrash(status);
}

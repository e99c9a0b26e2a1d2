// The first process in each sandbox. It starts the program, and reports how that
// ended. bwrap cannot: it gives 139 both for SIGSEGV and for `return 139`.

import { join } from "../../io/path.ts";
import { firstError } from "../building/compile_error.ts";
import { compile } from "../building/compiler.ts";
import type { Status } from "../processes/crash.ts";
import { writeTemporary } from "../processes/machine.ts";
import type { Workspace } from "../processes/process.ts";

// A static import would slow every command of the single file.
const { constants } = await import("node:os");

/** The descriptor that the report is written to. */
export const REPORT_FD = 3;

/** As process 1, it gets no signal from inside, and all others end with it. */
const SOURCE = String.raw`
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>
int main(int argc, char **argv) {
  int status;
  /* Or the program could forge the report, through /proc/1/fd or ptrace. */
  if (argc < 2 || prctl(PR_SET_DUMPABLE, 0)) return 1;
  pid_t child = fork();
  if (child < 0) return perror("fork"), 1;
  if (child == 0) {
    for (int fd = ${REPORT_FD}; fd < 1024; fd++) close(fd);
    /* Or kill(0) would reach bwrap, and /dev/tty the user's terminal. */
    setsid();
    execvp(argv[1], argv + 1);
    perror(argv[1]);
    return 127;
  }
  while (wait(&status) != child) {} /* Orphans end here too. */
  if (WIFEXITED(status)) dprintf(${REPORT_FD}, "exit %d\n", WEXITSTATUS(status));
  else dprintf(${REPORT_FD}, "signal %d\n", WTERMSIG(status));
  return 0;
}
`;

const REPORT = /^(exit|signal) (\d+)\n/;

/** Returns the launcher's path, or why it does not build. */
export async function buildLauncher(
  compiler: string[],
  workspace: Workspace,
): Promise<{ launcher: string; error?: string }> {
  const launcher = join(workspace.root, "launcher");
  const source = `${launcher}.c`;
  writeTemporary(source, SOURCE);
  // Loading the C++ library, which it does not use, would slow every run.
  const flags = ["-Wl,--as-needed", "-x", "c", source, "-o", launcher];
  const { success, messages } = await compile(
    [...compiler, ...flags],
    workspace,
  );
  return { launcher, error: success ? undefined : firstError(messages) };
}

/** How the program ended, if the launcher got as far as to say so. */
export function readReport(report: string): Status | undefined {
  const [, how, digits] = REPORT.exec(report) ?? [];
  if (how === undefined) return undefined;
  const number = Number(digits);
  if (how === "exit") {
    return { success: number === 0, code: number, signal: null };
  }
  return { success: false, code: 128 + number, signal: nameSignal(number) };
}

function nameSignal(number: number): string {
  const named = Object.entries(constants.signals);
  return named.find(([, each]) => each === number)?.[0] ?? `signal ${number}`;
}

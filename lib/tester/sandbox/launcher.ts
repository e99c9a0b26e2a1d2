// The first process in each sandbox. It starts the program within its limits, and
// reports how it ended. bwrap cannot: it gives 139 both for SIGSEGV and for
// `return 139`.

import { join } from "../../io/path.ts";
import { firstError } from "../building/compile_error.ts";
import { compile } from "../building/compiler.ts";
import { writeTemporary } from "../processes/machine.ts";
import type { Exit, Launch, Workspace } from "../processes/process.ts";

// A static import would slow every command of the single file.
const { constants } = await import("node:os");

/** The report is the last bytes of stderr: "e" and an exit code, or "s" and a signal. */
const REPORT_BYTES = 2;

/**
 * As process 1, it gets no signal from inside. It reports when no other process
 * is left, and only then exits with 0, so a report cannot be forged.
 */
const SOURCE = String.raw`
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
static void set_limits(const char *input, rlim_t stack, rlim_t memory) {
  struct rlimit none = {0, 0}, cap = {memory, memory}, old;
  dup2(open(input, O_RDONLY), 0);
  setrlimit(RLIMIT_CORE, &none);
  getrlimit(RLIMIT_STACK, &old);
  old.rlim_cur = stack < old.rlim_max ? stack : old.rlim_max;
  if (stack) setrlimit(RLIMIT_STACK, &old);
  if (memory) setrlimit(RLIMIT_AS, &cap);
}
/* launcher STDIN STACK_BYTES MEMORY_BYTES COMMAND... 0 changes nothing, and -1 is no limit. */
int main(int argc, char **argv) {
  int status;
  /* Or the program could take us over, through /proc/1/mem or ptrace. */
  if (argc < 5 || prctl(PR_SET_DUMPABLE, 0)) return 1;
  pid_t child = fork();
  if (child < 0) return 1;
  if (child == 0) {
    set_limits(argv[1], atoll(argv[2]), atoll(argv[3]));
    /* The user's shell may have left files open. */
    for (int fd = 3; fd < 256; fd++) close(fd);
    /* Or kill(0) would reach bwrap. */
    setsid();
    execvp(argv[4], argv + 4);
    perror(argv[4]);
    return 127;
  }
  while (wait(&status) != child) {} /* Orphans end here too. */
  if (getpid() == 1) kill(-1, SIGKILL);
  while (wait(NULL) > 0) {}

  char report[] = {'s', WTERMSIG(status)};
  if (WIFEXITED(status)) report[0] = 'e', report[1] = WEXITSTATUS(status);
  fcntl(2, F_SETFL, 0); /* The program may have made the pipe non-blocking. */
  return write(2, report, sizeof report) != sizeof report;
}
`;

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

/** The arguments that make the launcher start this launch. */
export function launcherArguments({ argv, limits }: Launch): string[] {
  const { stdinPath = "/dev/null", stackKb = 0, memoryKb = 0 } = limits ?? {};
  const inBytes = (kb: number): string => kb < Infinity ? `${1024 * kb}` : "-1";
  return [stdinPath, inBytes(stackKb), inBytes(memoryKb), ...argv];
}

/** The program's own exit, from that of a launcher that ran to its end. */
export function readReport(exit: Exit): Exit {
  const [how, number] = exit.stderr.subarray(-REPORT_BYTES);
  const status = String.fromCharCode(how) === "e"
    ? { success: number === 0, code: number, signal: null }
    : { success: false, code: 128 + number, signal: nameSignal(number) };
  const stderr = exit.stderr.subarray(0, -REPORT_BYTES);
  const written = {
    ...exit.written,
    stderr: exit.written.stderr - REPORT_BYTES,
  };
  return { ...exit, status, stderr, written };
}

function nameSignal(number: number): string {
  const named = Object.entries(constants.signals);
  return named.find(([, each]) => each === number)?.[0] ?? `signal ${number}`;
}

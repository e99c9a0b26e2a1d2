export const MAIN = `${import.meta.dirname}/../../main.ts`;

/** A whole process. `stdin` is a file, opened as a shell's `<` would. */
export interface Process {
  argv: string[];
  stdin?: string;
}

export function tinsel(flags: string[], ...args: string[]): string[] {
  return [Deno.execPath(), "run", ...flags, MAIN, ...args];
}

/** Runs a process to success, and returns its stderr. */
export function execute({ argv, stdin = "/dev/null" }: Process): string {
  const { success, stderr } = new Deno.Command("sh", {
    args: ["-c", 'exec "$@" < "$0"', stdin, ...argv],
    stdout: "null",
  }).outputSync();
  const text = new TextDecoder().decode(stderr);
  if (!success) throw new Error(`${argv.join(" ")} failed: ${text}`);
  return text;
}

/**
 * Median milliseconds of each contender. They take turns, so that a busy
 * machine slows all alike. The first round only warms up.
 */
export function race(
  rounds: number,
  contenders: (() => unknown)[],
  prepare: (contender: number) => void = () => {},
): number[] {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    contenders.forEach((run, i) => {
      prepare(i);
      const began = performance.now();
      run();
      if (round > 0) times[i].push(performance.now() - began);
    });
  }
  return times.map((list) => list.sort((a, b) => a - b)[rounds >> 1]);
}

/** The peak resident memory of one more run, as Linux reports it at exit. */
export function peakMemory(
  args: string[],
  stdin?: string,
  main: string = MAIN,
): string {
  if (Deno.build.os !== "linux") return "(memory is measured on Linux only)";
  const flags = ["-A", "--preload", `${import.meta.dirname}/report_peak.ts`];
  const status = execute({
    argv: [Deno.execPath(), "run", ...flags, main, ...args],
    stdin,
  });
  const kibibytes = Number(status.match(/(?<=VmHWM:\s*)\d+/g)!.at(-1));
  return `${Math.round(kibibytes * 1024 / 1e6)} MB`;
}

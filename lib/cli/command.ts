import { InputError } from "../text/error.ts";
import { printable } from "../text/printable.ts";

/** A command's module. */
export interface Command {
  HELP: string;
  /** Does the work and returns the exit code. */
  run(args: string[]): Promise<number>;
}

/** The exit codes of Kattis validators, for input and output alike. */
export const KATTIS = { accept: 42, reject: 43 } as const;

/** A mistake on the command line, as opposed to one in the data. */
export class UsageError extends Error {}

/** One line for anything that `command` threw. */
export function explain(error: unknown, command?: string): string {
  if (error instanceof UsageError) {
    const help = command ? `tinsel ${command} --help` : "tinsel --help";
    return `${error.message}; see "${help}"`;
  }
  if (error instanceof InputError) return error.message;
  return `internal error: ${printable(String(error))}`;
}

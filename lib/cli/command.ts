/** A command's module. */
export interface Command {
  HELP: string;
  /** Does the work and returns the exit code. */
  run(args: string[]): Promise<number>;
}

/** A mistake on the command line, as opposed to one in the data. */
export class UsageError extends Error {}

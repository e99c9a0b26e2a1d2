import { needsFlags } from "../io/access.ts";
import { InputError, printable } from "../text/message.ts";

/** A command's module. */
export interface Command {
  HELP: string;
  /** Does the work and returns the exit code. */
  run(args: string[]): Promise<number>;
  /** Reports an error and returns the exit code, if the usual ones would mislead. */
  fail?(error: unknown): number;
}

/** The exit codes of Kattis validators, for input and output alike. */
export const KATTIS = { accept: 42, reject: 43 } as const;

const DASHES = /^-+/;

/** A mistake on the command line, as opposed to one in the data. */
export class UsageError extends Error {}

/** One line for anything that `command` threw. */
export function describeError(error: unknown, command?: string): string {
  if (error instanceof UsageError) {
    const help = command ? `tinsel ${command} --help` : "tinsel --help";
    return `${error.message}; see "${help}"`;
  }
  if (error instanceof InputError) return error.message;
  // Older Denos need read permission even to name the current folder.
  if (error instanceof Deno.errors.NotCapable) return needsFlags(["read"]);
  return `internal error: ${printable(String(error))}`;
}

/** A hint that names the nearest choice, if one is close. */
export function didYouMean(typed: string, choices: string[]): string {
  const near = nearest(typed.toLowerCase(), choices);
  return near ? ` (did you mean "${near}"?)` : "";
}

function nearest(typed: string, choices: string[]): string | undefined {
  const word = typed.replace(DASHES, "");
  const names = choices.map((choice) => choice.replace(DASHES, ""));
  function isNear(name: string, slips: number): boolean {
    // One letter in three may be wrong. With more, a short word matches anything.
    const most = Math.floor(Math.min(word.length, name.length) / 3);
    return isWithin(word, name, Math.min(slips, most));
  }
  const name = names.find((each) => isNear(each, 0)) ??
    names.find((each) => isNear(each, 1)) ??
    names.find((each) => isNear(each, 2) || startAlike(word, each));
  return name && choices[names.indexOf(name)];
}

/** Whether one word starts with the other, like `generate` and `gen`. */
function startAlike(word: string, choice: string): boolean {
  if (word.length < 3 || choice.length < 3) return false;
  return word.startsWith(choice) || choice.startsWith(word);
}

/** Whether at most `slips` letters added, dropped, changed or swapped turn a into b. */
function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), slips);
  if (slips === 0) return false;
  const dropped = a.slice(1);
  const added = b.slice(0, 1) + a;
  const changed = b.slice(0, 1) + a.slice(1);
  const swapped = a.slice(1, 2) + a.slice(0, 1) + a.slice(2);
  const mended = [dropped, added, changed, swapped];
  return mended.some((each) => isWithin(each, b, slips - 1));
}

const LINE_BREAK = /\r?\n/;
const LONGEST_QUOTE = 32;
const MOST_NAMED = 3;

/** Input that cannot be used. The message names the cause and the place. */
export class InputError extends Error {
  override name = "InputError";
}

/** A fault on a line of the input, counted from 1. */
export function lineError(line: number, message: string): InputError {
  return new InputError(`line ${line}: ${message}`);
}

/** What `read` gives, or nothing if it refuses its input. */
export function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    return ignoreInputError(error);
  }
}

/** For a `catch` that lets any other error through. */
export function ignoreInputError(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}

/** Spells out the characters that could steer a terminal or break a line. */
export function printable(text: string): string {
  // Controls, invisible formatting, line separators, and what XML forbids.
  // At the top of the file, building it would slow every start.
  const unprintable = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\uFFFE\uFFFF]/gu;
  return text.replaceAll("\t", "\\t").replace(
    unprintable,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
}

/** Another program's text as printable lines. */
export function printableLines(text: string): string[] {
  return text.trimEnd().replaceAll("\t", " ").split(LINE_BREAK).map(printable);
}

/** A short, printable excerpt of a user's text, for a message. */
export function quote(text: string): string {
  const excerpt = text.length > LONGEST_QUOTE
    ? `${text.slice(0, LONGEST_QUOTE)}…`
    : text;
  return `"${printable(excerpt.toWellFormed())}"`;
}

/** A count with its noun: "1 point", "2 points". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Some names for a message: "a, b, c and 2 more". */
export function firstFew(names: string[]): string {
  const named = names.slice(0, MOST_NAMED).map(printable).join(", ");
  const rest = names.length - MOST_NAMED;
  return rest > 0 ? `${named} and ${rest} more` : named;
}

/** The parts of a message that are present, joined by semicolons. */
export function clauses(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join("; ");
}

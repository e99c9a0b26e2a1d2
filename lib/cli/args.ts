import { WHERE_FLAGS_GO } from "../io/access.ts";
import { printError } from "../io/terminal.ts";
import { quote } from "../text/message.ts";
import { didYouMean, UsageError } from "./command.ts";

/** An "ignored" option takes a value that may be empty. */
type Options = Record<string, "string" | "boolean" | "ignored">;

/** What testlib passes to checkers and validators. It changes no verdict. */
export const TESTLIB_OPTIONS = {
  testset: "ignored",
  group: "ignored",
} as const;

/** The options that were given. */
export type Values<T extends Options> = {
  [Name in keyof T]?: T[Name] extends "string" ? string : true;
};

/** One option, as `parseArgs` reports it. */
interface GivenOption {
  name: string;
  rawName: string;
  value?: string;
  /** Whether it was written `--name=value`. */
  inlineValue?: boolean;
}

const DENO_FLAG = /^(-[RWA]|--allow-.*)$/;
const DIGITS = /^\d+$/;

/** A dash alone is an operand: it stands for stdin. */
export function isOption(arg: string): boolean {
  return arg.startsWith("-") && arg !== "-";
}

/** Splits arguments into the options given and the operands. */
export async function readArgs<const T extends Options>(
  args: string[],
  options: T,
): Promise<{ values: Values<T>; operands: string[] }> {
  // Loading node:util takes longer than solving a contest input.
  if (!args.some(isOption)) {
    return { values: {}, operands: args };
  }
  const { parseArgs } = await import("node:util");
  const { values, positionals, tokens } = parseArgs({
    args,
    options: toNodeOptions(options),
    // We check the options below, with shorter messages than parseArgs gives.
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind === "option") checkOption(token, options);
  }
  return { values: values as Values<T>, operands: positionals };
}

function toNodeOptions(
  options: Options,
): Record<string, { type: "string" | "boolean" }> {
  const entries = Object.entries(options).map(([name, kind]) => {
    const type = kind === "boolean" ? "boolean" : "string";
    return [name, { type }];
  });
  return Object.fromEntries(entries);
}

function checkOption(given: GivenOption, options: Options): void {
  const { name, rawName, value, inlineValue } = given;
  if (!Object.hasOwn(options, name)) throw unknownOption(rawName, options);
  if (options[name] === "boolean") {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    return;
  }
  if (options[name] === "ignored" && value === "") return;
  const tookNextOption = !inlineValue && value?.startsWith("--");
  if (!value || tookNextOption) {
    throw new UsageError(`${rawName} needs a value`);
  }
}

function unknownOption(typed: string, options: Options): UsageError {
  if (DENO_FLAG.test(typed)) {
    return new UsageError(
      `${quote(typed)} is Deno's flag; its flags go ${WHERE_FLAGS_GO}`,
    );
  }
  const known = Object.keys(options).map((name) =>
    name.length === 1 ? `-${name}` : `--${name}`
  );
  return new UsageError(
    `unknown option ${quote(typed)}${didYouMean(typed, known)}`,
  );
}

/** Requires the operands `names`, and allows `optional` more. */
export function expectOperands(
  operands: string[],
  names: string[],
  optional: number = 0,
): void {
  if (operands.length < names.length) {
    throw new UsageError(`missing ${names[operands.length]}`);
  }
  const extra = operands[names.length + optional];
  if (extra !== undefined) {
    throw new UsageError(`unexpected argument ${quote(extra)}`);
  }
  if (operands.includes("")) throw new UsageError("an argument is empty");
}

/** An option's value as a whole number from `min` to `max`, if it was given. */
export function wholeNumber(
  option: string,
  text: string | undefined,
  min: number,
  max: number,
): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(text);
  if (DIGITS.test(text) && value >= min && value <= max) return value;
  const wanted = `a whole number from ${min} to ${max}`;
  throw new UsageError(`${option} must be ${wanted}, found ${quote(text)}`);
}

/** An option's value among its `choices`, of which the first is the default. */
export function oneOf<T extends string>(
  option: string,
  text: string | undefined,
  choices: readonly T[],
): T {
  if (text === undefined) return choices[0];
  const choice = choices.find((each) => each === text);
  if (choice) return choice;
  throw new UsageError(
    `${option} must be ${choices.join(" or ")}, found ${quote(text)}`,
  );
}

/** The value of `--seed`. A random one is printed, so that it can be used again. */
export function seedFrom(text: string | undefined): number {
  if (text !== "random") {
    return wholeNumber("--seed", text, 0, 2 ** 32 - 1) ?? 1;
  }
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  printError(`tinsel: using --seed ${seed}\n`);
  return seed;
}

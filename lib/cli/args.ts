import { type Algorithm, ALGORITHMS } from "../dp/shortest_path.ts";
import { quote } from "../text/printable.ts";
import { UsageError } from "./command.ts";

type Options = Record<string, "string" | "boolean">;

type Values<T extends Options> = {
  [Name in keyof T]?: T[Name] extends "string" ? string : true;
};

/** Splits arguments into the options given and the operands. */
export async function readArgs<const T extends Options>(
  args: string[],
  options: T,
): Promise<{ values: Values<T>; operands: string[] }> {
  // Loading node:util takes longer than solving a contest input.
  if (args.length === 0) return { values: {}, operands: [] };
  const { parseArgs } = await import("node:util");
  const { values, positionals, tokens } = parseArgs({
    args,
    options: Object.fromEntries(
      Object.entries(options).map(([name, type]) => [name, { type }]),
    ),
    // Checked below, in fewer words than its own errors take.
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      throw new UsageError(`unknown option ${quote(rawName)}`);
    }
    if (options[name] === "boolean") {
      if (value !== undefined) {
        throw new UsageError(`${rawName} takes no value`);
      }
    } else if (!value || !inlineValue && value.startsWith("--")) {
      throw new UsageError(`${rawName} needs a value`);
    }
  }
  return { values: values as Values<T>, operands: positionals };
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
  if (/^\d+$/.test(text) && +text >= min && +text <= max) return +text;
  throw new UsageError(
    `${option} must be a whole number from ${min} to ${max}, found ${
      quote(text)
    }`,
  );
}

export function algorithmNamed(name: string = "cuts"): Algorithm {
  const algorithm = ALGORITHMS.find((known) => known === name);
  if (algorithm) return algorithm;
  throw new UsageError(
    `--algorithm must be ${ALGORITHMS.join(" or ")}, found ${quote(name)}`,
  );
}

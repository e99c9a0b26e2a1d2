import { validate, type Validation } from "../contest/validate.ts";
import { FileError, isFolder, peek } from "../io/access.ts";
import { isStdin, regularFile } from "../io/read.ts";
import { print, printError } from "../io/terminal.ts";
import { clauses, printable } from "../text/message.ts";
import { expectOperands, readArgs, TESTLIB_OPTIONS } from "./args.ts";
import { describeError, KATTIS } from "./command.ts";
import { readInput, readSource } from "./source.ts";

export const HELP = `\
Says whether an input follows the contest's format and limits exactly, and which
test points it could be. Reads stdin if FILE is - or is not given. For several
files, or a folder of .in files, it prints one line for each file.

Usage: tinsel validate [FILE] [--testset NAME] [--group NAME]
       tinsel validate DIR|FILE...
       tinsel validate --kattis [FILE] [IGNORED...]

Exit: 0 valid, 3 a file is invalid or unreadable, 2 wrong arguments.
With --kattis: 42 valid, 43 invalid.
`;

const INVALID = 3;

/** `a.in` or `data/a`, but not `name=a.in`. */
const LIKE_AN_INPUT = /^[^=]*(\.in|[/\\][^=]*)$/i;

export async function run(args: string[]): Promise<number> {
  if (args.includes("--kattis")) {
    return await validateOne(args.find(isPlainlyFile), true);
  }
  const { operands } = await readArgs(args, TESTLIB_OPTIONS);
  expectOperands(operands, [], Infinity);
  const isOne = operands.length <= 1 && !operands.some(isFolder);
  return await (isOne
    ? validateOne(operands[0], false)
    : validateAll(operands));
}

async function validateOne(
  file: string | undefined,
  kattis: boolean,
): Promise<number> {
  try {
    const found = await readInput(file ?? "-", validate);
    print(`${describe(found).join("\n")}\n`);
    return kattis ? KATTIS.accept : 0;
  } catch (error) {
    printError(`tinsel: ${describeError(error)}\n`);
    const isInvalid = !(error instanceof FileError);
    return kattis && isInvalid ? KATTIS.reject : INVALID;
  }
}

async function validateAll(operands: string[]): Promise<number> {
  let code = 0;
  for (const operand of operands) {
    try {
      for (const file of await filesOf(operand)) {
        if (!tellOf(file)) code = INVALID;
      }
    } catch (error) {
      printError(`tinsel: ${describeError(error)}\n`);
      code = INVALID;
    }
  }
  return code;
}

async function filesOf(operand: string): Promise<string[]> {
  if (!isFolder(operand)) return [operand];
  // Loaded late, so that a judge that validates one file at a time does not wait.
  const { listInputs } = await import("../io/list_inputs.ts");
  const { root, inputs } = await listInputs([operand]);
  return inputs.map(({ name }) => root + name);
}

/** Prints a file's line, and returns whether it is valid. */
function tellOf(file: string): boolean {
  const name = printable(file);
  try {
    const found = validate(
      readSource(isStdin(file) ? file : regularFile(file)),
    );
    print(`${name}: ${clauses(...describe(found))}\n`);
    return true;
  } catch (error) {
    const verdict = error instanceof FileError ? "" : "invalid: ";
    print(`${name}: ${verdict}${describeError(error)}\n`);
    return false;
  }
}

/** Whether an argument is the FILE. A Kattis package may pass any other words too. */
function isPlainlyFile(arg: string): boolean {
  return LIKE_AN_INPUT.test(arg) || peek(arg)?.isFile === true;
}

function describe({ n, properties, groups, notes }: Validation): string[] {
  const facts = [`n = ${n}`, ...properties.map((name) => `property ${name}`)];
  const points = groups.map(({ first, last }) => `${first}-${last}`);
  return [
    `valid: ${facts.join(", ")}`,
    `could be test points ${points.join(", ")}`,
    ...notes.map((note) => `note: ${note}`),
  ];
}

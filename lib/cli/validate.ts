import { validate, type Validation } from "../contest/validate.ts";
import { FileError, peek } from "../io/access.ts";
import { print, printError } from "../io/terminal.ts";
import { expectOperands, readArgs, TESTLIB_OPTIONS } from "./args.ts";
import { describeError, KATTIS } from "./command.ts";
import { readInput } from "./source.ts";

export const HELP = `\
Says whether an input is legal contest data, to the byte, and which test points
it could be. Reads stdin if FILE is - or absent.

Usage: tinsel validate [FILE] [--testset NAME] [--group NAME]
       tinsel validate --kattis [FILE] [IGNORED...]

Exit: 0 valid, 3 invalid or unreadable, 2 bad usage.
With --kattis: 42 valid, 43 invalid.
`;

/** `a.in` or `data/a`, but not `name=a.in`. */
const LIKE_AN_INPUT = /^[^=]*(\.in|[/\\][^=]*)$/i;

export async function run(args: string[]): Promise<number> {
  const kattis = args.includes("--kattis");
  const file = kattis ? args.find(isPlainlyFile) : await fileOperand(args);
  try {
    print(describe(await readInput(file ?? "-", validate)));
    return kattis ? KATTIS.accept : 0;
  } catch (error) {
    printError(`tinsel: ${describeError(error)}\n`);
    const isInvalid = !(error instanceof FileError);
    return kattis && isInvalid ? KATTIS.reject : 3;
  }
}

async function fileOperand(args: string[]): Promise<string | undefined> {
  const { operands } = await readArgs(args, TESTLIB_OPTIONS);
  expectOperands(operands, [], 1);
  return operands[0];
}

/** A Kattis package may pass anything, so no other argument is taken for FILE. */
function isPlainlyFile(arg: string): boolean {
  return LIKE_AN_INPUT.test(arg) || peek(arg)?.isFile === true;
}

function describe({ n, properties, groups, notes }: Validation): string {
  const facts = [`n = ${n}`, ...properties.map((name) => `property ${name}`)];
  const points = groups.map(({ first, last }) => `${first}-${last}`);
  return `valid: ${facts.join(", ")}\n` +
    `could be test points ${points.join(", ")}\n` +
    notes.map((note) => `note: ${note}\n`).join("");
}

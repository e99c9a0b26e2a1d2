import { peek } from "../io/access.ts";
import { systemPath } from "../io/links.ts";
import { print, printError } from "../io/terminal.ts";
import { printable, quote } from "../text/message.ts";
import {
  type Command,
  describeError,
  didYouMean,
  UsageError,
} from "./command.ts";
import * as solve from "./solve.ts";

/** Each command is loaded when it is used. Only `solve`, the default, always is. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  solve: () => Promise.resolve(solve),
  batch: () => import("./batch.ts"),
  test: () => import("./test.ts"),
  check: () => import("./check.ts"),
  validate: () => import("./validate.ts"),
  gen: () => import("./gen.ts"),
  draw: () => import("./draw.ts"),
};

const HELP = `\
Finds the shortest path through every vertex of a convex polygon, starting at
its top vertex.

Usage: tinsel FILE
       tinsel < INPUT
       tinsel COMMAND [ARGUMENTS]

Commands:
  solve      print a shortest path (the default)
  batch      solve several files, or every .in in a folder
  test       score a program and find an input that it fails, or score a class
  check      judge an answer, as a testlib or Kattis checker
  validate   say whether an input is legal contest data
  gen        make one input, or a set of 20 test points
  draw       draw the path as SVG

Options:
  -h, --help   show this help; after a command, show that command's help
  --version    show the version

If tinsel is not installed, type "deno run -R -W --allow-run main.ts" instead.
`;

/** A word with a dot or a slash is meant as a file, even if there is none. */
const LIKE_A_PATH = /[./\\]/;
const ENDS_IN_SLASH = /[/\\]$/;
/** The start of `--out-dir=DIR` or of `-oFILE`. */
const OPTION_BEFORE_VALUE = /^(--[\w-]+=|-\w)/;

const FOR_A_FILE = '"solve FILE" solves a file, and needs Deno\'s -R';
const FOR_A_FOLDER =
  '"batch DIR" solves a folder\'s .in files, and needs -R -W';

/** Runs a command line and returns its exit code. */
export async function run(typed: string[]): Promise<number> {
  const args = typed[0] === "help" ? [...typed.slice(1), "--help"] : typed;
  const name = Object.hasOwn(COMMANDS, args[0]) ? args[0] : undefined;
  try {
    if (name) return await runCommand(name, args.slice(1));
    expectOptionOrFile(args[0] && withSystemPath(args[0]));
    return await runCommand("solve", args, HELP);
  } catch (error) {
    printError(`tinsel: ${describeError(error, name)}\n`);
    return error instanceof UsageError ? 2 : 1;
  }
}

/** Runs a command, unless help or the version is asked for. */
async function runCommand(
  name: string,
  args: string[],
  help?: string,
): Promise<number> {
  const command = await COMMANDS[name]();
  const options = args.includes("--")
    ? args.slice(0, args.indexOf("--"))
    : args;
  if (options.includes("--help") || options.includes("-h")) {
    print(help ?? command.HELP);
    return 0;
  }
  if (options.includes("--version")) {
    print(`tinsel ${await version()}\n`);
    return 0;
  }
  try {
    return await command.run(args.map(withSystemPath));
  } catch (error) {
    if (!command.fail) throw error;
    return command.fail(error);
  }
}

/** Any argument may be a path, or end in one. */
function withSystemPath(arg: string): string {
  const option = OPTION_BEFORE_VALUE.exec(arg)?.[0] ?? "";
  try {
    return option + systemPath(arg.slice(option.length));
  } catch (error) {
    throw new UsageError(
      `cannot tell where ${printable(arg)} leads: ${describeError(error)}`,
    );
  }
}

async function version(): Promise<string> {
  const config = await import("../../deno.json", { with: { type: "json" } });
  return config.default.version;
}

/** Throws unless a first word that is not a command may be a file to solve. */
function expectOptionOrFile(word: string | undefined): void {
  if (word === undefined || word.startsWith("-") || word === "help") return;
  const info = peek(word);
  const isFolder = info?.isDirectory ?? ENDS_IN_SLASH.test(word);
  if (!isFolder && (info || LIKE_A_PATH.test(word))) return;

  const hint = didYouMean(word, [...Object.keys(COMMANDS), "help"]);
  if (isFolder) {
    throw new UsageError(
      `${quote(word)} names a folder${hint}; ${FOR_A_FOLDER}`,
    );
  }
  // Without read permission, we cannot tell a file from a mistyped command.
  throw new UsageError(
    `unknown command ${quote(word)}${hint}; ${FOR_A_FILE}; ${FOR_A_FOLDER}`,
  );
}

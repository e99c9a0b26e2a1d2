// Rewrites the user's command so that it works in a run's temporary folder.

import { peek } from "../../io/access.ts";
import { basename, extname, isAbsolute, resolve } from "../../io/path.ts";
import { readFile, regularFile } from "../../io/read.ts";
import { shellWord, singleQuoted } from "../../text/report.ts";
import { CONTEST_FILE, type Judge } from "../judges.ts";
import { StartError } from "../processes/process.ts";
import { isMarkedExecutable, WINDOWS } from "../processes/system.ts";
import { isProgramFile, unquote } from "./compiler.ts";

/** `mine.py`, but not `-Dfile=a.py` or a line of code. */
const SCRIPT = /^[^-\s]\S*\.(py|js|ts|rb|jar|java|sh)$/i;
const OTHER_SOURCE =
  /\.(java|kt|scala|cs|rs|go|pas|pp|dpr|hs|ml|d|swift|zig)$/i;
const INTERPRETERS: Record<string, string> = {
  ".py": WINDOWS ? "python" : "python3",
  ".js": "node",
  ".rb": "ruby",
  ".jar": "java -jar",
};

const SHELL = /sh(\.exe)?$/;
/** `-c`, alone or as in `-ec`. */
const COMMAND_FLAG = /^-[a-z]*c$/;

const JAVA = /^java(\.exe)?$/i;
const CLASS_PATH_FLAG = /^(-cp|-classpath|--class-path(=.*)?|-jar)$/;

const HAS_FOLDER = /[/\\]/;
/** `--option=path`, or a path alone. */
const OPTION_AND_VALUE = /^(-[^=]*=)?(.+)$/;
/** A word of a shell's line, with any quotes: `./mine` or `"my tools"/mine`. */
const SHELL_WORD = /(?:"[^"]*"|'[^']*'|\\.|[^\s;&|()<>"'\\])+/g;
/** Marks a word that the shell would expand, so we cannot know what it names. */
const EXPANDS = /[$`*?\\]/;
/** A word with no dot or slash. It may be a file, but also `run` or a Java class. */
const BARE = /^[^./\\]*$/;

/** The command with its paths made absolute. Throws if it cannot work. */
export function anchorCommand(
  [name, ...args]: string[],
  judge: Judge,
): string[] {
  expectRunnable(name);
  // A missing script would look like a crash on every input.
  const script = args.find((arg) => SCRIPT.test(arg));
  if (script) regularFile(script);

  const isLocal = HAS_FOLDER.test(name) || isProgramFile(name);
  const anchored = args.map((arg, i) => {
    if (SHELL.test(name) && COMMAND_FLAG.test(args[i - 1])) {
      return anchorLine(arg);
    }
    return isRunnersWord(name, args, i) ? arg : anchorArgument(arg);
  });
  // Java takes the judge's -D as a compiler does, and makes a property of it.
  const added = isJava(name) ? [...classPath(args), ...judge.flags] : [];
  return [isLocal ? resolve(name) : name, ...added, ...anchored];
}

/** Whether the file's extension is that of a language other than C and C++. */
export function isOtherLanguage(name: string): boolean {
  return interpreterOf(name) !== undefined || OTHER_SOURCE.test(name);
}

function interpreterOf(name: string): string | undefined {
  return INTERPRETERS[extname(name).toLowerCase()];
}

/** Throws if the command is a source file that cannot run by itself. */
function expectRunnable(name: string): void {
  if (!isOtherLanguage(name) || runsByItself(regularFile(name))) return;
  const interpreter = interpreterOf(name);
  const advice = interpreter
    ? `put its interpreter first, as in -- ${interpreter} ${shellWord(name)}`
    : "only C and C++ are compiled here; build it first, and give the " +
      "command that runs it after --";
  throw new StartError(name, advice);
}

function runsByItself(path: string): boolean {
  if (WINDOWS) return false;
  const start = new TextDecoder().decode(readFile(path).subarray(0, 2));
  return isMarkedExecutable(peek(path)) && start === "#!";
}

function isJava(command: string): boolean {
  return JAVA.test(basename(command));
}

/** Java looks for a class in the current folder, but a run has another folder. */
function classPath(args: string[]): string[] {
  if (args.some((arg) => CLASS_PATH_FLAG.test(arg))) return [];
  const isClassHere = (arg: string): boolean =>
    peek(`${arg.replaceAll(".", "/")}.class`) !== undefined;
  return args.some(isClassHere) ? ["-cp", resolve(".")] : [];
}

/** Whether `args[i]` is no file, like `run` in `deno run mine.ts`, or Java's class. */
function isRunnersWord(name: string, args: string[], i: number): boolean {
  const mayBeValue = args[i].startsWith("-") || args[i - 1]?.startsWith("-");
  if (!BARE.test(args[i]) || mayBeValue || SHELL.test(name)) return false;
  const scriptFollows = args.slice(i + 1).some((arg) => SCRIPT.test(arg));
  return scriptFollows || isJava(name);
}

function anchorArgument(arg: string): string {
  return arg.replace(
    OPTION_AND_VALUE,
    (_, option = "", path) => option + anchor(path),
  );
}

function anchorLine(line: string): string {
  return line.replace(SHELL_WORD, (word) => {
    const path = unquote(word);
    if (BARE.test(path) || EXPANDS.test(word)) return word;
    const full = anchor(path);
    return full === path ? word : singleQuoted(full);
  });
}

/** The full path if the word names a file in the current folder, or else the word. */
function anchor(word: string): string {
  if (CONTEST_FILE.test(word) || isAbsolute(word) || !peek(word)) return word;
  return resolve(word);
}

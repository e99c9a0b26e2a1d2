// Recognises a program that could not be started. That is an error, not a verdict.

import { peek } from "../../io/access.ts";
import { basename, dirname, isAbsolute } from "../../io/path.ts";
import { readFile } from "../../io/read.ts";
import { clauses, printable, quote } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import {
  IS_A_FOLDER,
  NOT_AN_EXECUTABLE,
  StartError,
} from "../processes/process.ts";
import { isMarkedExecutable } from "../processes/system.ts";
import { lastWords } from "../running/output.ts";
import type { Trial } from "../running/trial.ts";

interface Sign {
  /** The exit codes that must come with the message, which any program could print. */
  codes: number[];
  /** What stderr says. It captures the name of what was not started. */
  pattern: RegExp;
  reason(name: string, stderr: string): string;
}

/** How a shell exits when it cannot run a command, and when it finds none. */
const SHELL_CODES = [126, 127];

/** `sh: 1: ./typo: not found`, or the like from bash or env. */
const SHELL_COMPLAINT = new RegExp(
  String.raw`^\S+: (?:(?:line )?\d+: )?(?:exec: )?['‘]?([^\n]+?)['’]?: [^\n]*` +
    "(?:not found|no such file|permission denied|cannot execute|exec format|" +
    "bad interpreter|is a directory)",
  "im",
);

/** Windows' exit codes for a command, and for a DLL, that it cannot find. */
const NO_COMMAND = 9009;
const NO_DLL = 0xC0000135;

const PYTHON = /^python[\d.]*(\.exe)?$/i;
const GET_PYTHON = "install Python or, if you have it, try py or python";

const SIGNS: Sign[] = [
  {
    codes: SHELL_CODES,
    pattern: /^(.*): error while loading shared libraries/m,
    reason: (_, stderr) => printable(/error while loading.*/.exec(stderr)![0]),
  },
  {
    codes: SHELL_CODES,
    pattern: SHELL_COMPLAINT,
    reason: whyNotRun,
  },
  {
    codes: [1],
    pattern: /^Error: Could not find or load main class (\S+)/m,
    reason: whyNoClass,
  },
  {
    codes: [2],
    pattern: /^\S+: can't open file '(.*)': /m,
    reason: () => "not found",
  },
  {
    // Through a Unix shell, such as Git's, only the low byte is left.
    codes: [NO_COMMAND, NO_COMMAND & 0xff],
    pattern: /^(Python) was not found.*Microsoft Store/m,
    reason: () => `only Windows' pointer to the Store answered; ${GET_PYTHON}`,
  },
];

/** `#!/usr/bin/python3 -u`, with its interpreter and any CR at its end. */
const SHEBANG = /^#! *(\S+)[^\r\n]*(\r?)/;
/** A CR as it is, or as env and bash spell it. */
const ENDS_IN_CR = /(\r|\\r|\^M)$/;
const CRLF = "the script's lines end in CRLF; save it with LF";

/** Java's `(wrong name: tree/Main)`. */
const WRONG_NAME = /\(wrong name: (\S+)\)/;
const PACKAGE = /^\s*package\s+([\w.]+)\s*;/m;

/** Throws if the run ended before any of the program's code. */
export function expectStarted({ argv, compiled }: Program, trial: Trial): void {
  if (trial.verdict !== "RE" || trial.output.length > 0) return;
  const { code } = trial.status;
  if (code >>> 0 === NO_DLL) throw new StartError(argv[0], trial.message);
  const stderr = new TextDecoder().decode(trial.stderr);
  for (const { codes, pattern, reason } of SIGNS) {
    const name = pattern.exec(stderr)?.[1];
    if (name === undefined || !codes.includes(code)) continue;
    throw new StartError(name, reason(name, stderr));
  }
  // Windows' message may be translated or missing, but its exit code is fixed.
  if (code === NO_COMMAND && !compiled) {
    throw new StartError(argv[0], whyNoCommand(argv[0], trial));
  }
}

function whyNoCommand(command: string, { stderr }: Trial): string {
  return clauses(
    `exit code ${NO_COMMAND}, which is how Windows says that a command is not installed`,
    lastWords(stderr),
    PYTHON.test(basename(command)) ? GET_PYTHON : undefined,
  );
}

/** A shell says "not found" of a missing interpreter too, so look at the file. */
function whyNotRun(path: string, stderr: string): string {
  if (ENDS_IN_CR.test(path)) return CRLF;
  const info = peek(path);
  if (!info) return "not found";
  if (info.isDirectory) return IS_A_FOLDER;
  if (!isAbsolute(path)) {
    return "not found, since each run has a folder of its own; write its full path";
  }
  if (!info.isFile || !isMarkedExecutable(info)) return NOT_AN_EXECUTABLE;

  const [, interpreter, cr] = SHEBANG.exec(startOf(path)) ?? [];
  if (cr) return CRLF;
  if (interpreter && !peek(interpreter)) {
    return `its first line names ${printable(interpreter)}, which is not there`;
  }
  if (!stderr.includes("Permission denied")) return NOT_AN_EXECUTABLE;
  return "permission denied, although it is marked executable. If " +
    `${printable(dirname(path))} is mounted noexec, use another folder; ` +
    "TMPDIR says where a source is built";
}

function whyNoClass(name: string, stderr: string): string {
  const inPackage = packageOf(name, stderr);
  if (inPackage) {
    return `the class is in the package ${quote(inPackage)}; remove the ` +
      "package line, as judges require, and compile it again";
  }
  return `java cannot find the class ${quote(name)}; compile it with javac, ` +
    'and add "-cp ." or the folder that holds it';
}

/** The class's package, from Java's message or else from NAME.java in this folder. */
function packageOf(name: string, stderr: string): string | undefined {
  const fullName = WRONG_NAME.exec(stderr)?.[1];
  if (fullName?.includes("/")) return dirname(fullName).replaceAll("/", ".");
  const source = `${name.split(".").at(-1)}.java`;
  return peek(source)?.isFile ? PACKAGE.exec(startOf(source))?.[1] : undefined;
}

function startOf(path: string): string {
  return new TextDecoder().decode(readFile(path).subarray(0, 4096));
}

// Reads the program or source that `test` is given, and catches usual mistakes.

import { entryAt, peek } from "../io/access.ts";
import { INPUT } from "../io/list_inputs.ts";
import { basename } from "../io/path.ts";
import { readFile, regularFile } from "../io/read.ts";
import { printError } from "../io/terminal.ts";
import { tryPolygon } from "../reader/parse.ts";
import { findCompiler, isProgramFile } from "../tester/building/compiler.ts";
import {
  type Argument,
  type CompilerWords,
  isOperand,
  isSource,
  readCompilerWords,
  toArguments,
  wordsOf,
} from "../tester/building/compiler_words.ts";
import type { ProgramSettings } from "../tester/building/program.ts";
import { StartError } from "../tester/processes/process.ts";
import { isOnPath } from "../tester/processes/system.ts";
import { InputError, printable, quote } from "../text/message.ts";
import { shellWord } from "../text/report.ts";
import { UsageError } from "./command.ts";

/** `g++`, `clang++-17` or `x86_64-w64-mingw32-gcc.exe`. */
const COMPILER = /^(.*-)?(g\+\+|gcc|c\+\+|cc|clang(\+\+)?)(-[\d.]+)?(\.exe)?$/i;

/** Returns a command unchanged, or a source with its compiler and flags. */
export function readProgram(typed: string[]): ProgramSettings["words"] {
  return isSource(typed[0]) ? readSourceWords(typed) : typed;
}

/** Parses a source, or a class's folder, with the compiler flags after it. */
export function readSourceWords(typed: string[]): CompilerWords {
  const words = readCompilerWords(findCompiler(), typed);
  words.flags.filter(isOperand).forEach(expectNoData);
  const [stop] = words.all("noLinking");
  if (stop) {
    throw new InputError(
      `with ${stop.text} the compiler makes no program to run; leave it out`,
    );
  }
  for (const { text } of words.all("output")) {
    printError(
      `tinsel: left out ${printable(text)}: test builds in a temporary ` +
        "folder, and writes no file of yours\n",
    );
  }
  return words;
}

/** Throws if an operand is test data, which the compiler would try to link. */
function expectNoData({ kind, text }: Argument): void {
  if (kind === "folder") {
    throw new UsageError(
      `${
        quote(text)
      } is a folder; to score on its .in files, put --data before it`,
    );
  }
  if (INPUT.test(text) || holdsPolygon(text)) {
    throw new UsageError(
      `${quote(text)} is an input; to score on it, put --data before it`,
    );
  }
}

function holdsPolygon(path: string): boolean {
  if (isSource(path) || !peek(path)?.isFile) return false;
  return tryPolygon(readFile(path)) !== undefined;
}

/** Throws for `test g++ a.cpp`, which would score the compiler as the program. */
export function expectNoCompiler([name = "", ...args]: string[]): void {
  if (!COMPILER.test(basename(name)) || !args.some(isSource)) return;
  const kept = toArguments(args).filter(({ kind }) => kind !== "output");
  throw new UsageError(
    `leave out ${quote(name)}, since test calls the compiler itself: ` +
      `tinsel test ${wordsOf(kept).map(shellWord).join(" ")}`,
  );
}

/** Throws if the only operand does not exist, before its options can be blamed. */
export function expectFound(words: string[]): void {
  const operands = toArguments(words).filter(isOperand);
  if (operands.length !== 1) return;
  const [{ text: name }] = operands;
  if (name === "" || peek(name) || isProgramFile(name)) return;
  if (isSource(name)) regularFile(name);
  if (isOnPath(name)) return;
  expectMayLook(name);
  throw new StartError(name, "not found");
}

/** Throws if we may not look, as on a network path without Deno's -A. */
function expectMayLook(path: string): void {
  entryAt(path, "read");
}

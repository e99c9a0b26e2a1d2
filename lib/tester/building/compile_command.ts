// The command with which a judge compiles a source, and the user's words in it.

import type { Judge } from "../judges.ts";
import { WINDOWS } from "../processes/system.ts";
import { C_SOURCE } from "./compiler.ts";
import { type CompilerWords, wordsOf } from "./compiler_words.ts";

/** A way to read a source. Without a standard, the compiler's default holds. */
export interface Dialect {
  language: "c" | "c++";
  standard?: string;
}

/** Each list is tried in order, and starts with what judges use. */
const CPP: Dialect[] = [
  { language: "c++", standard: "c++14" },
  { language: "c++" },
];
const C: Dialect[] = [
  { language: "c", standard: "c99" },
  { language: "c" },
  ...CPP,
];

/** MinGW's DLLs may not be on the PATH, and a strict standard hides its M_PI. */
const WINDOWS_FLAGS = ["-static", "-D_USE_MATH_DEFINES"];

export function allDialects({ source }: CompilerWords): Dialect[] {
  return C_SOURCE.test(source) ? C : CPP;
}

/** A standard among the user's own words replaces ours. */
export function dialectsFor(words: CompilerWords): Dialect[] {
  if (!words.has("standard")) return allDialects(words);
  return allDialects(words).filter(({ standard }) => standard === undefined);
}

/** It names no output, so that nothing is written but where the caller says. */
export function compileCommand(
  words: CompilerWords,
  judge: Judge,
  dialect: Dialect,
): string[] {
  const { compiler, source, flags } = words.without(words.all("output"));
  // A further input is known by its extension. With none, Clang would warn.
  const byExtension = words.has("input") ? ["-x", "none"] : [];
  return [
    ...wordsOf(compiler),
    ...sharedFlags(words, dialect),
    ...judge.flags,
    // Compilers know neither `.Cpp` nor that c++ should read `.c` as C.
    ...["-x", dialect.language, source, ...byExtension],
    ...wordsOf(flags),
    "-lm",
  ];
}

function sharedFlags(words: CompilerWords, { standard }: Dialect): string[] {
  const flags = ["-O2"];
  if (standard) flags.push(`-std=${standard}`);
  // With the user's -Werror, our -Wall could fail a source that builds for them.
  if (!words.has("warning")) flags.push("-Wall");
  if (WINDOWS) flags.push(...WINDOWS_FLAGS);
  return flags;
}

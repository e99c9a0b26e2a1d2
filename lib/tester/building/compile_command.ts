// The command with which a judge compiles a source, and the user's words in it.

import type { Judge } from "../judges.ts";
import { WINDOWS } from "../processes/system.ts";
import { C_SOURCE } from "./compiler.ts";
import { type CompilerWords, wordsOf } from "./compiler_words.ts";

/** A language and its standard. Without a standard, the compiler's default is used. */
export interface Dialect {
  language: "c" | "c++";
  standard?: string;
}

/** The dialects for a C++ source, in the order tried. The judges use the first. */
const CPP: Dialect[] = [
  { language: "c++", standard: "c++14" },
  { language: "c++" },
];
const C: Dialect[] = [
  { language: "c", standard: "c99" },
  { language: "c" },
  ...CPP,
];

const WINDOWS_FLAGS = [
  // MinGW's DLLs may not be on the PATH.
  "-static",
  // A strict standard hides its M_PI.
  "-D_USE_MATH_DEFINES",
  // The scanf of Windows itself stores only a double for %Lf.
  "-D__USE_MINGW_ANSI_STDIO=1",
];

export function allDialects({ source }: CompilerWords): Dialect[] {
  return C_SOURCE.test(source) ? C : CPP;
}

/** The dialects to try. The user's own `-std=` replaces our standards. */
export function dialectsFor(words: CompilerWords): Dialect[] {
  if (!words.has("standard")) return allDialects(words);
  return allDialects(words).filter(({ standard }) => standard === undefined);
}

/** A judge's compile command, with the user's flags. The caller adds `-o`. */
export function compileCommand(
  words: CompilerWords,
  judge: Judge,
  dialect: Dialect,
): string[] {
  const { compiler, source, flags } = words.without(words.all("output"));
  // Let the extension give the language of any further input. If there is none,
  // Clang would warn of this flag.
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

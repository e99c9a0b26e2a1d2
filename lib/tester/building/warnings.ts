// Which of the compiler's warnings a contestant should read.

import { printableLines } from "../../text/message.ts";

/** `a.cpp:3:9: warning: … [-Wformat=]`, with the name of its flag. */
const WARNING = /^\S.*?: warning: .*?(?:\[-W([\w+-]+)=?\])?$/;

/** The flags, of GCC and of Clang, whose warnings mean a bug and not a style. */
const BUGS = new Set([
  "aggressive-loop-optimizations",
  "array-bounds",
  "bool-compare",
  "constant-conversion",
  "div-by-zero",
  "division-by-zero",
  "format",
  "format-extra-args",
  "format-insufficient-args",
  "infinite-recursion",
  "integer-overflow",
  "literal-conversion",
  "memset-elt-size",
  "memset-transposed-args",
  "overflow",
  "return-local-addr",
  "return-stack-address",
  "return-type",
  "sequence-point",
  "shift-count-overflow",
  "sizeof-array-argument",
  "sizeof-pointer-memaccess",
  "stringop-overflow",
  "uninitialized",
  "unsequenced",
]);

/** The first line of each warning of a bug, or of all if the user `chose` -W flags. */
export function worthShowing(messages: string, chose: boolean): string[] {
  return printableLines(messages).filter((line) => {
    const warning = WARNING.exec(line);
    return warning !== null && (chose || BUGS.has(warning[1]));
  });
}

export function firstBug(messages: string): string | undefined {
  return worthShowing(messages, false).at(0);
}

// Reading a C or C++ source as text, and the places that tools name in it.

import { basename } from "../../io/path.ts";

const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?\*\/|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'/g;

/** The gap between the strings in `"tree" ".in"`, which a macro may leave. */
const STRING_JOINT = /(?<=\w)"\s*"(?=\.)/g;

/** What may come before a file name, so that `e.cpp` is not found in `delete.cpp`. */
const BEFORE_A_NAME = /(^|[\s/\\])$/;

/** Empties comments and strings, but keeps their line breaks. */
export function withoutCommentsAndStrings(code: string): string {
  return code.replace(COMMENT_OR_STRING, (text) => text.replace(/.+/g, ""));
}

export function joinStrings(code: string): string {
  return code.replace(STRING_JOINT, "");
}

/** The lines of `source` that a compiler's or a sanitizer's text names, in order. */
export function linesNamed(source: string, text: string): number[] {
  const pieces = text.split(`${basename(source)}:`);
  const followsWholeName = (_: string, i: number): boolean =>
    i > 0 && BEFORE_A_NAME.test(pieces[i - 1]);
  const numbers = pieces.filter(followsWholeName).map((rest) => parseInt(rest));
  return numbers.filter((line) => line > 0);
}

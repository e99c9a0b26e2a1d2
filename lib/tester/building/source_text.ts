// Reading a C or C++ source as text, and the places that tools name in it.

import { basename } from "../../io/path.ts";

const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?\*\/|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'/g;

/** The joint in `"tree" ".in"`, as macros leave it. */
const STRING_JOINT = /(?<=\w)"\s*"(?=\.)/g;

/** Without this, `e.cpp` would be found in `asan_new_delete.cpp`. */
const BEFORE_A_NAME = /(^|[\s/\\])$/;

/** Every line keeps its number. */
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

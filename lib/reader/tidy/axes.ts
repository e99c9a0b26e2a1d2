// Step 4: where a text names an axis, and whether it names y before x.

import { halfWidth } from "../../text/decode.ts";
import { MAX_TEXT } from "../../text/limits.ts";

/** A word that tells an axis, and its place in the text. */
export interface Mention {
  axis: string;
  /** Whether a letter tells it, and not a word of the table. */
  byLetter: boolean;
  word: string;
  at: number;
}

const X_WORDS = "lon lng long longitude east easting 横坐标 经度".split(" ");
const Y_WORDS = "lat latitude north northing 纵坐标 纬度".split(" ");

/** Latin letters, which a digit, `_` or `坐标` ends; or a Chinese word of the table. */
const WORD = /\p{sc=Latin}{1,40}|[横纵]坐标|[经纬]度/gu;
/** Between the words of `posX` or of `GPSLatitude`. */
const CAMEL_JOINT = /(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g;
/** Every mention of y has one of these. Most rows have none. */
const MAY_NAME_Y = new RegExp(["y", ...Y_WORDS].join("|"), "i");
/** `(m)`, `[unit: m]` or `(m (SI))`. */
export const UNIT = /\((\([^()]{0,99}\)|[^()]){0,99}\)|\[[^\]]{0,99}\]/g;

/** What stands between the y and the x of a relation, which lists no columns. */
const RELATIONS = [
  // `y vs x` or `y(x)`
  /\b(vs|versus|against)\b|^\($/,
  // `y > 0, x > 0`, but not `<y> <x>`
  /^ *[<>≤≥](?![ ,]*<)/,
  // `y = 2 * log(x)` or `y^2 + x^2`, but not `y = row, x = column`
  /^[ ²³]*[=≈~^+*](?!.*([,;]|\p{L}{2}(?![\p{L}(])))/u,
];

/** The text in the form that is searched for words. */
export function simplified(text: string): string {
  const narrow = halfWidth(text.slice(0, MAX_TEXT));
  return narrow.replace(CAMEL_JOINT, " ").toLowerCase();
}

/** Both texts are `simplified`. A word's twin may stand anywhere in its `line`. */
export function mentionsIn(text: string, line: string = text): Mention[] {
  const words = new Set(line.match(WORD));
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index: at }) => {
    if (X_WORDS.includes(word)) return { axis: "x", byLetter: false, word, at };
    if (Y_WORDS.includes(word)) return { axis: "y", byLetter: false, word, at };
    const axis = letterOf(word, words);
    return axis ? { axis, byLetter: true, word, at } : [];
  });
}

/** x or y alone, or the letter by which `px` differs from its twin `py`. */
function letterOf(word: string, words: Set<string>): string | undefined {
  for (const { 0: letter, index } of word.matchAll(/[xy]/g)) {
    const other = letter === "x" ? "y" : "x";
    const twin = word.slice(0, index) + other + word.slice(index + 1);
    if (word === letter || words.has(twin)) return letter;
  }
}

/** For each y that an x follows, the text between the two. */
export function yToX(written: string): string[] {
  if (!MAY_NAME_Y.test(written)) return [];
  const text = simplified(written);
  return mentionsIn(text).flatMap(({ axis, word, at }, i, all) => {
    const isYThenX = axis === "y" && all[i + 1]?.axis === "x";
    return isYThenX ? text.slice(at + word.length, all[i + 1].at) : [];
  });
}

export function isRelation(gap: string): boolean {
  return RELATIONS.some((pattern) => pattern.test(gap));
}

/** Whether a title or a comment may be saying that y comes first. */
export function saysYFirst(text: string, isAboveCount: boolean): boolean {
  return yToX(text).some((gap) => {
    const words = gap.replace(UNIT, "").match(/\p{L}+/gu) ?? [];
    return !isRelation(gap) && !(isAboveCount && words.length >= 2);
  });
}

// What one line says of x and y, by its shape. axes.ts decides what follows.

import { MAX_TEXT } from "../../text/limits.ts";
import {
  delimiterOf,
  isLoneNumber,
  isName,
  splitCells,
  tokens,
} from "./cells.ts";
import { COMMENT_MARK, hasText, isComment, type Line } from "./lines.ts";
import { type Candidate, isAsWideAs } from "./sample.ts";

/** The letter on its own, as in `x`, `pos_x` or `X坐标`, but not in `index`. */
export const X = /(?<![a-z])x(?![a-z])/i;
export const Y = /(?<![a-z])y(?![a-z])/i;
const AXIS = /(?<![a-z])[xy](?![a-z])/i;

/** All that may stand beside the letter. In `y north`, north is no noun. */
const NOUNS = "pos|position|coord|coordinate|val|value|axis|axes|row|col|" +
  "column|point|lat|latitude|lon|longitude|northing|easting|" +
  "field|format|(north|east)(?= ?[<(]?[xy]\\b)";
const NOUN = new RegExp(
  `-?(?<![a-z])(${NOUNS})s?(?![a-z])[-.:]?|[横纵]?坐标|轴`,
  "gi",
);
/** `y`, `pos_y`, `y/m` or `<y>`, but not `y-up` or `y最大`. */
const IDENTIFIER = /^[<{'$（]?[\w./]+[>}'）]?$/;
const BRACKETS = /\(.{0,9}?\)|\[.{0,9}?\]/g;
/** In `y = log(x)` and `max(y)`, brackets hold no name. */
const COMPUTES = /=|\b(max|min) ?\(/i;
const BLANKS_BEFORE_AXIS = /(?<=\p{L}) +(?=<)/gu;
/** Between the words of `northY`. */
const CAMEL_JOINT = /(?<=[a-z])(?=[A-Z])/g;
const EVERY_AXIS = new RegExp(AXIS, "gi");
/** Two words that differ only in their axis, as in `ypos 0 xpos 3`. */
const AXES_IN_WORDS =
  /\b(\w{0,20})([xy])(\w{0,20})\b.{1,99}\b\1(?!\2)([xy])\3\b/i;

/** From the first axis on: `y = 2x`, `y > 0`, `y/x` or `y(x)`, but not `y=lat`. */
const FORMULA =
  /^.[\s\d²³]*([=<>≤≥≈~^:+*]+\s*(?!\p{L}{2})[-+(|\p{L}\d]|[-/]>?\s*[xy]|\([xy]\))/iu;
/** What follows the colon in `Y:,X:` or `Y: X:`: the cell's end, or the other name. */
const NOTHING = /[ "']*([,;|\t]|$|x.{0,40}[:：=][ "']*$)/.source;
/** From the first axis on: `Y axis: latitude` or `y = north`, but not `y:float`. */
const EXPLANATION = new RegExp(
  String.raw`^.(?![:=]\w)((?!\b[xy]\b)[^,;|\t]){0,40}[:：=](?!${NOTHING})`,
  "i",
);
const SIGN = /[:：=]/g;
/** Brackets with all that they hold: `(unit: m)`, `(m (SI))` or `（单位：米）`. */
const UNIT =
  /\((\([^()]*\)|[^()])*\)|[\[{<（［【][^\]}>）］】]{0,99}[\]}>）］】]/g;
/** `mean(y)` or `mean(Y)`, but not the label in `Height(Y)` or `height (y)`. */
const ARGUMENT = /\w\([xy]\)|\b[a-z]\w{0,20}\([XY]\)/;

/** The two names, with nothing between them but what could part columns. */
const Y_THEN_X = [
  // `# y, x in metres`
  /^\W{0,9}y[\s,;|"']{1,9}x\b/i,
  // `Points (y, x)`, `Y offset X offset`
  /\by([^,;|]{0,40})[\s,;|"'<]{1,9}x\1\W{0,9}$/i,
  // `posY,posX`, `ypos xpos`
  /\b(\w{1,20})y[\s,;|"']{1,9}\1x\b|\by(\w{1,20})[\s,;|"']{1,9}x\2\b/i,
  // `# Centroid Y, Centroid X`
  /(^\W{0,9}|[,;|] ?)(\w{1,20} )y[\s,;|"']{1,9}\2x\W{0,9}$/i,
];
/**
 * The next two patterns read a line's outline, in which `_` is an axis, `j` is a
 * word of one or two letters, and `a` is a longer word. This one finds words
 * between two axes: `Plot y vs x` has the outline `a _ j _`.
 */
const JOINED = /_( [aj]){1,9} _/;
/** Two names of one pattern, as in `Height Y Width X`. */
const TWINS = /(?:^| )((?:[aj] ){0,3}_(?: [aj]){0,3}) \1(?: |$)/;

/** A formula or an explanation. It neither picks columns nor stops the file. */
export function isRemark(line: Line): boolean {
  const fromAxis = line.written.slice(line.written.search(AXIS));
  if (FORMULA.test(fromAxis)) return true;
  // A table's own header may explain `x: east`, as long as that swaps nothing.
  const mayExplain = isComment(line) || Y.test(fromAxis[0]);
  if (!mayExplain) return false;
  // A colon in a unit explains nothing.
  const plain = fromAxis.replace(UNIT, (unit) => unit.replace(SIGN, " "));
  return EXPLANATION.test(plain);
}

/** Whether a word takes an axis as its argument. A noun does not: `row(y)`. */
export function takesArgument({ written }: Line): boolean {
  const isNamedOutside = namesBothAxes(written.replace(BRACKETS, ""));
  return !isNamedOutside && ARGUMENT.test(withoutNouns(written));
}

/** Whether it may be a header with y first, though too unclear to follow: `y north,x east`. */
export function hintsYFirst(
  line: Line,
  row: Candidate,
  above: Line[],
): boolean {
  const text = namesIn(line).replace(CAMEL_JOINT, " ");
  if (!hasText(line) || !namesYBeforeX(text) || joinsAxes(text)) return false;
  if (tokens(namesIn(line)).length <= 2 * row.cells.length) return true;
  if (above.some(({ text }) => isLoneNumber(text))) return false;
  return isAsWideAs(row, splitCells(line.text, row.delimiter));
}

/** Whether words stand between the axes that are no part of their names. */
function joinsAxes(text: string): boolean {
  const outline = text.match(/[^\s,;|]+|[,;|\t]/g)!.map(outlineOf).join(" ");
  return JOINED.test(outline) && !TWINS.test(outline);
}

function outlineOf(word: string): string {
  if (AXIS.test(word)) return "_";
  if (!isName(word)) return ",";
  return word.length > 2 ? "a" : "j";
}

/** Whether it lists y and then x, in any spelling. A sentence about them does not. */
export function listsYThenX(line: Line): boolean {
  if (Y_THEN_X.some((pattern) => pattern.test(line.written))) return true;
  // `# Northing Y, Easting X`, or `# height (y) width (x)`.
  const names = tokens(withoutNouns(namesIn(line))).slice(-2);
  const [y, x] = names.filter((name) => isAxisName(name) || name.endsWith(">"));
  return x !== undefined && Y.test(y) && X.test(x);
}

/** Whether it is a name beyond doubt, as `Y position` is and `max y` is not. */
export function isAxisName(name: string): boolean {
  return IDENTIFIER.test(withoutNouns(name.replace(COMMENT_MARK, "")).trim());
}

function withoutNouns(text: string): string {
  return text.replace(NOUN, "");
}

/** A line without its comment's mark and its units. `row (y)` becomes `row<y>`. */
export function namesIn(line: Line): string {
  const all = (line.text || line.written).replace(COMMENT_MARK, "");
  const outside = all.replace(BRACKETS, "");
  const computes = COMPUTES.test(all) ||
    (isComment(line) && takesArgument(line));
  if (computes || namesBothAxes(outside)) return outside;
  return all.replace(BRACKETS, asAxis).replace(BLANKS_BEFORE_AXIS, "");
}

/** `<y>` for `(y)` or `[y, m]`, and nothing for a unit or for `(x, y)`. */
function asAxis(brackets: string): string {
  const [first] = brackets.slice(1, -1).split(",");
  const [letter] = AXIS.exec(first) ?? [];
  const namesOne = letter && isAxisName(first) && !namesBothAxes(brackets);
  return namesOne ? `<${letter}>` : "";
}

export function namesBothAxes(text: string): boolean {
  return X.test(text) && Y.test(text);
}

export function namesYBeforeX(text: string): boolean {
  const words = text.replace(CAMEL_JOINT, " ");
  return Y.test(words) && words.search(Y) < words.search(X);
}

/** The axes that a row names, in order: "yx" for `posY 0 posX 3`. */
export function axesNamedIn(row: Line): string {
  const text = row.text.slice(0, MAX_TEXT);
  const letters = text.replace(CAMEL_JOINT, " ").match(EVERY_AXIS) ?? [];
  if (letters.length > 1) return letters.join("").toLowerCase();
  return axesInWords(text).toLowerCase();
}

function axesInWords(text: string): string {
  const match = AXES_IN_WORDS.exec(text);
  if (!match) return "";
  const [_whole, _prefix, first, _suffix, second] = match;
  return first + second;
}

/** Whether the line could name two columns, but not as x and y: `lat,lon`. */
export function namesOtherColumns(line: Line): boolean {
  const text = namesIn(line);
  const names = splitCells(text, delimiterOf(text, "\t")).filter(Boolean);
  return names.length === 2 && names.every(isName) && !namesBothAxes(text);
}

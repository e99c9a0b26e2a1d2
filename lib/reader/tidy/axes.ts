// What names an axis: one rule for headers and comments, over any kind of row.

import { delimiterOf, isName, splitCells } from "./cells.ts";
import type { Line } from "./lines.ts";

/** The letter on its own, as in `x`, `pos_x` or `X坐标`, but not in `index`. */
export const X = /(?<![a-z])x(?![a-z])/i;
export const Y = /(?<![a-z])y(?![a-z])/i;
const AXIS = /(?<![a-z])[xy](?![a-z])/i;

/** All that may stand beside the letter. In `y north`, north is no noun. */
const NOUNS = "pos|position|coord|coordinate|val|value|axis|axes|row|col|" +
  "column|point|lat|latitude|lon|longitude|northing|easting|" +
  "field|format|(north|east)(?= ?<?[xy]\\b)";
const NOUN = new RegExp(
  `-?(?<![a-z])(${NOUNS})s?(?![a-z])[-.:]?|[横纵]?坐标|轴`,
  "gi",
);
/** `y`, `pos_y`, `y/m` or `<y>`, but not `y-up` or `y最大`. */
const IDENTIFIER = /^[<{'$（]?[\w./]+[>}'）]?$/;

export const COMMENT_MARK = /^\s*(#+|\/\/) ?/;
const BRACKETS = /\(.{0,9}?\)|\[.{0,9}?\]/g;
/** In `y = log(x)` and `max(y)`, brackets hold an argument. */
const COMPUTES = /=|\b(max|min) ?\(/i;
const BLANKS_BEFORE_AXIS = /(?<=\p{L}) +(?=<)/gu;
/** An axis, a sign and an operand: `y = 2x`, `y > 0` or `y/x`, but not `y=lat`. */
const FORMULA =
  /^.[\s\d²³]*([=<>≤≥≈~^:+*]+\s*(?!\p{L}{2})[-+(|\p{L}\d]|[-/]>?\s*[xy])/iu;

/** Whether it is a name beyond doubt, as `Y position` is and `max y` is not. */
export function isAxisName(name: string): boolean {
  return IDENTIFIER.test(withoutNouns(name.replace(COMMENT_MARK, "")).trim());
}

export function withoutNouns(text: string): string {
  return text.replace(NOUN, "");
}

/** A line without its comment's mark and its units. `row (y)` becomes `row<y>`. */
export function namesIn({ text, written }: Line): string {
  const all = (text || written).replace(COMMENT_MARK, "");
  const outside = all.replace(BRACKETS, "");
  if (namesBothAxes(outside) || COMPUTES.test(all)) return outside;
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

/** Whether the line could name two columns, but not as x and y: `lat,lon`. */
export function namesOtherColumns(line: Line): boolean {
  const text = namesIn(line);
  const names = splitCells(text, delimiterOf(text, "\t")).filter(Boolean);
  return names.length === 2 && names.every(isName) && !namesBothAxes(text);
}

/** Whether the first x or y of the line, in a comment or not, starts a formula. */
export function isFormula({ written }: Line): boolean {
  return FORMULA.test(written.slice(written.search(AXIS)));
}

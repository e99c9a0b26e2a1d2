// Lines that are no header that we can follow, yet may put y before x.

import { isAxisName, isFormula, namesIn, withoutNouns, X, Y } from "./axes.ts";
import { splitCells, tokens } from "./cells.ts";
import type { Layout } from "./layout.ts";
import { hasText, type Line, refusal } from "./lines.ts";
import { linesAbove } from "./sample.ts";
import { isAsWideAsRow } from "./titles.ts";

/** The two names, with nothing between them but what could part columns. */
const Y_THEN_X = [
  // `# y, x in metres`
  /^\W{0,9}y[\s,;|"']{1,9}x\b/i,
  // `Points (y, x)`, `Y offset X offset`
  /\by([^,;|]{0,40})[\s,;|"'<]{1,9}x\1\W{0,9}$/i,
  // `posY,posX`, `ypos xpos`
  /\b(\w{1,20})y[\s,;|"']{1,9}\1x\b|\by(\w{1,20})[\s,;|"']{1,9}x\2\b/i,
];

/** Between the words of `northY`. */
const CAMEL_JOINT = /(?<=[a-z])(?=[A-Z])/g;

const Y_FIRST = "may mean that y comes first; if so, name the columns just y " +
  "and x above a table, and if not, remove it";

/** Throws if the line lists y and then x. A sentence about them does not. */
export function refuseYThenX(line: Line): void {
  if (isFormula(line)) return;
  const lists = Y_THEN_X.some((pattern) => pattern.test(line.written));
  if (lists || endsInYX(line)) throw refusal(line, Y_FIRST);
}

/** `# Northing Y, Easting X`, or `# height (y) width (x)`. */
function endsInYX(line: Line): boolean {
  const names = tokens(withoutNouns(namesIn(line))).slice(-2);
  const [y, x] = names.filter((name) => isAxisName(name) || name.endsWith(">"));
  return x !== undefined && Y.test(y) && X.test(x);
}

/** Throws if x is taken first, but a line below any header may put y first. */
export function expectXFirst(
  sample: Line[],
  layout: Layout,
  opening: Line | undefined,
  isTable: boolean,
): void {
  const { header, model, x, y } = layout;
  if (y < x) return;
  const columns = isTable ? model.cells.length : 2;
  const isCounted = tokens(opening?.text ?? "").length === 1;
  for (const line of linesAbove(sample, layout.first).toReversed()) {
    if (line === header?.line) return;
    refuseYThenX(line);
    if (!hasText(line) || !namesYFirst(line)) continue;
    const isBrief = tokens(namesIn(line)).length <= 2 * columns;
    const cells = splitCells(line.text, model.delimiter);
    const fillsRow = !isCounted && isAsWideAsRow(cells, layout);
    if (isBrief || fillsRow) throw refusal(line, Y_FIRST);
  }
}

function namesYFirst(line: Line): boolean {
  const words = namesIn(line).replace(CAMEL_JOINT, " ");
  const yAt = words.search(Y);
  return yAt >= 0 && yAt < words.search(X) && !isFormula(line);
}

// Lines that are no header that we can follow, yet may put y before x.

import { lineError, quote } from "../../text/message.ts";
import { splitCells, tokens } from "./cells.ts";
import { namesIn, X, Y } from "./header.ts";
import type { Layout } from "./layout.ts";
import { hasText, type Line } from "./lines.ts";
import { linesAbove } from "./sample.ts";
import { isAsWideAsRow } from "./titles.ts";

/** The names of the two columns, side by side. Even a comment may hold them. */
const Y_THEN_X = [
  // `# y, x in metres`
  /^\W{0,9}y\W{1,9}x\b/i,
  // `Points (y, x)`, `Y position X position`
  /\by( [\w ]{1,40})?\W{1,9}x\1\W{0,9}$/i,
  // `posY,posX`, `ypos xpos`
  /\b(\w{1,20})y\W{1,9}\1x\b|\by(\w{1,20})\W{1,9}x\2\b/i,
];

/** Between the words of `northY`. */
const CAMEL_JOINT = /(?<=[a-z])(?=[A-Z])/g;

/** Throws if the line lists y and then x. A sentence about them does not. */
export function refuseYThenX(line: Line): void {
  if (Y_THEN_X.some((pattern) => pattern.test(line.written))) refuse(line);
}

/** Throws if a line between any header and the rows may put y first. */
export function expectXFirst(
  sample: Line[],
  layout: Layout,
  opening: Line | undefined,
  columns: number,
): void {
  const { header, model } = layout;
  const isCounted = tokens(opening?.text ?? "").length === 1;
  for (const line of linesAbove(sample, layout.first).toReversed()) {
    if (line === header?.line) return;
    refuseYThenX(line);
    if (!hasText(line)) continue;
    const isBrief = tokens(namesIn(line)).length <= 2 * columns;
    const fillsRow = isAsWideAsRow(
      splitCells(line.text, model.delimiter),
      layout,
    );
    const mayBeNames = isBrief || (fillsRow && !isCounted);
    if (mayBeNames && namesYFirst(line)) refuse(line);
  }
}

function namesYFirst(line: Line): boolean {
  const words = namesIn(line).replace(CAMEL_JOINT, " ");
  const yAt = words.search(Y);
  return yAt >= 0 && yAt < words.search(X);
}

function refuse({ number, written }: Line): never {
  throw lineError(
    number,
    `${quote(written)} may mean that y comes first; if so, name the columns ` +
      "just y and x above a table, and if not, remove it",
  );
}

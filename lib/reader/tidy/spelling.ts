// Step 9, for a table: its numbers have decimal points, or decimal commas.

import { type InputError, lineError, quote } from "../../text/message.ts";
import { whyNotNumber } from "../number_scanner.ts";
import { GROUPED, isAllNumbers, NUMBER, tokens } from "./cells.ts";
import type { Line } from "./lines.ts";

const DIGITS = NUMBER.source.slice(1, -1);
const GAP = /[ \t,;"]/.source;
/** Two numbers and their separators, as on a line of a clean file. */
const BARE = RegExp(`^${GAP}*${DIGITS}${GAP}+${DIGITS}${GAP}*$`, "i");
/** `(0.25)`, which is how accounts write -0.25. */
const IN_BRACKETS = /^\([\d.,]+\)$/;

export const SPELLING = "with no decimal commas or thousands separators";
const IN_DOUBT = `can be meant in two ways; write numbers ${SPELLING}, and ` +
  "put one kind of separator between all cells, also after a label";

export class Spelling {
  private hasPoints = false;
  /** The refusal of the first comma, in case the commas stay in doubt. */
  private onComma?: InputError;
  /** Whether every comma so far could separate thousands, as in `1,500`. */
  private allGrouped = true;

  constructor(private readonly delimiter: string) {}

  /** A bare pair need not have the table's delimiter, unless its comma may be decimal. */
  readBare(text: string, isYFirst: boolean): string | undefined {
    const partsByComma = this.delimiter === "," || this.delimiter === " ";
    const mayBeDecimal = !partsByComma && /,\d/.test(text);
    if (mayBeDecimal || !BARE.test(text)) return undefined;
    this.hasPoints ||= text.includes(".");
    return isYFirst ? tokens(text).reverse().join(" ") : text;
  }

  /** The cell as the point reader takes it. Throws if it is no number. */
  read(cell: string, { number }: Line): string {
    if (NUMBER.test(cell)) {
      this.hasPoints ||= cell.includes(".");
      return cell;
    }
    const withPoint = cell.replace(",", ".");
    if (!NUMBER.test(withPoint)) throw lineError(number, whyNot(cell));
    this.onComma ??= lineError(number, `${quote(cell)} ${IN_DOUBT}`);
    this.allGrouped &&= GROUPED.test(cell);
    // Blanks do not settle what a comma means. Any other delimiter does.
    if (this.delimiter === " ") throw this.onComma;
    return withPoint;
  }

  /** Whether the table has decimal commas. Throws if they could be thousands. */
  settle(): boolean {
    // Semicolons are the delimiter where commas are decimal.
    const mayBeGrouped = this.allGrouped && this.delimiter !== ";";
    if (this.onComma && (mayBeGrouped || this.hasPoints)) throw this.onComma;
    return this.onComma !== undefined;
  }
}

function whyNot(cell: string): string {
  if (GROUPED.test(cell)) {
    return `${quote(cell)} has thousands separators; remove them`;
  }
  if (isAllNumbers(cell)) return `${quote(cell)} ${IN_DOUBT}`;
  const hint = "; if it is negative, write it with a minus sign";
  return whyNotNumber(cell) + (IN_BRACKETS.test(cell) ? hint : "");
}

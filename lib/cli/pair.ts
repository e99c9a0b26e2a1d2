import { expectSolvable } from "../dp/shortest_path.ts";
import { peek } from "../io/access.ts";
import { readFile } from "../io/read.ts";
import { readAnswer } from "../judge/answer.ts";
import { parsePolygon, tryPolygon } from "../reader/parse.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { InputError, printable } from "../text/message.ts";
import { BYTE } from "../text/scanner.ts";
import { readInput } from "./source.ts";

/** Reads INPUT, unless it and OUTPUT were given in the wrong order. */
export function readUnswapped(
  input: string,
  output: string = "-",
): Promise<Polygon> {
  return readInput(input, (bytes) => {
    const polygon = tryPolygon(bytes);
    if (polygon && !isPathByChance(bytes, polygon)) {
      return expectSolvable(polygon);
    }
    if (peek(output)?.isFile && tryPolygon(readFile(output))) {
      throw new InputError(
        `INPUT and OUTPUT seem swapped: the polygon is in ${printable(output)}`,
      );
    }
    // This says what is wrong with it, if anything is.
    return expectSolvable(parsePolygon(bytes));
  });
}

/** A path through 2n + 1 vertices can read as a count and n points. */
function isPathByChance(bytes: Uint8Array, { x }: Polygon): boolean {
  if (bytes.includes(BYTE.point)) return false;
  return !readAnswer(bytes, 2 * x.length + 1).fault;
}

// Finds the last line of a polygon that is being typed. That is possible only
// in the contest's own layout: a count, and then one point on each line.

import { NumberScanner } from "../reader/number_scanner.ts";
import { readCount } from "../reader/points.ts";
import { normalize } from "../text/decode.ts";
import { orNothing, quote } from "../text/message.ts";

/**
 * Returns a function to call on each line in turn. It returns true for the last
 * point. `onOther` is called for the first line in another layout, and after
 * that it never returns true.
 */
export function lastPointFinder(
  onOther: (fault: string) => void,
): (line: Uint8Array) => boolean {
  let number = 0;
  let due: number | undefined;
  return (typed) => {
    number++;
    const line = normalize(typed);
    if (due === Infinity || line.length === 0) return false;
    const wanted = due === undefined ? "a count" : "a pair of numbers";
    due = orNothing(() => dueAfter(line, due)) ?? Infinity;
    if (due === Infinity) {
      const text = new TextDecoder().decode(line).trim();
      onOther(`line ${number} (${quote(text)}) is not ${wanted}`);
    }
    return due === 0;
  };
}

/** How many points are still due after this line, if the line is as expected. */
function dueAfter(line: Uint8Array, due?: number): number | undefined {
  const scanner = new NumberScanner(line);
  if (due === undefined) {
    const count = readCount(scanner);
    return scanner.seek() ? undefined : count;
  }
  const isPair = scanner.nextNumber() && scanner.nextNumber() &&
    !scanner.seek();
  return isPair ? due - 1 : undefined;
}

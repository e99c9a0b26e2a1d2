// When a polygon that is being typed is whole. Only the contest's own layout
// shows that: a count, and then a pair a line.

import { NumberScanner } from "../reader/number_scanner.ts";
import { readCount } from "../reader/points.ts";
import { normalize } from "../text/decode.ts";
import { orNothing, quote } from "../text/message.ts";

/**
 * Makes a function to call on each line in turn, which is true of the last
 * point. `onOther` hears of the first line that leaves the layout, and after
 * that no line is the last.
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

/** How many points are due after the line, if it holds just what it should. */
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

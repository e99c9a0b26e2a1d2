// Makes a failing input small enough to work on paper. It knows nothing of
// programs: only a polygon, and a predicate that must stay true.

import { type Grid, ONE, topOf, turns } from "../../contest/grid.ts";
import { CONTEST } from "../../contest/rules.ts";
import { notesIfLegal } from "../../contest/validate.ts";
import { drop, fitInBox, numberFromTop, round } from "./simplify.ts";

const STEPS = [drop, numberFromTop, fitInBox, round];

/**
 * A simplest polygon found for which `fails` holds, or `grid` itself. Only
 * legal contest data is tried, strictly convex if `grid` is, and never twice.
 */
export async function shrink(
  grid: Grid,
  fails: (candidate: Grid) => boolean | Promise<boolean>,
  isOver: () => boolean = () => false,
): Promise<Grid> {
  const strict = turns(grid).every((turn) => turn > 0);
  const tried = new Set<string>();

  function isWorthTrying(candidate: Grid): boolean {
    const key = candidate.join(";");
    if (tried.has(key) || !isSimpler(candidate, grid)) return false;
    tried.add(key);
    const notes = notesIfLegal(candidate);
    if (notes === undefined) return false;
    return !strict || notes.length === 0;
  }

  /** Moves on to the first candidate that fails. False if none does. */
  async function takeFirst(candidates: Iterable<Grid>): Promise<boolean> {
    for (const candidate of candidates) {
      if (isOver()) break;
      if (isWorthTrying(candidate) && await fails(candidate)) {
        grid = candidate;
        return true;
      }
    }
    return false;
  }

  // Above the contest's n, only the first candidate of `drop` can be legal.
  const isTooLarge = grid[0].length > CONTEST.maxN;
  if (isTooLarge && !await takeFirst(drop(grid).take(1))) return grid;

  let before: Grid | undefined;
  while (before !== grid) {
    before = grid;
    for (const step of STEPS) {
      while (await takeFirst(step(grid))) continue;
    }
  }
  return grid;
}

function isSimpler(a: Grid, b: Grid): boolean {
  const first = complexity(a);
  const second = complexity(b);
  const at = first.findIndex((value, i) => value !== second[i]);
  return at >= 0 && first[at] < second[at];
}

/** What to reduce, in order: vertices, decimals, size, and the top's number. */
function complexity([x, y]: Grid): (number | bigint)[] {
  let decimals = 0;
  let size = 0n;
  for (const value of [...x, ...y]) {
    const magnitude = value < 0n ? -value : value;
    decimals += countDecimals(magnitude);
    size += magnitude;
  }
  return [x.length, decimals, size, topOf([x, y])];
}

function countDecimals(value: bigint): number {
  let count = 0;
  for (let unit = ONE; value % unit !== 0n; unit /= 10n) count++;
  return count;
}

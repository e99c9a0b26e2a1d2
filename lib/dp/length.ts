import { distance, type Points } from "./outline.ts";

/**
 * The length of a path through 0-based vertices. Kahan summation keeps the
 * error of a million terms near that of one.
 */
export function pathLength({ x, y }: Points, path: Int32Array): number {
  let sum = 0, lost = 0;
  for (let i = 1; i < path.length; i++) {
    const term = distance(x, y, path[i - 1], path[i]) - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

import { TEST_GROUPS } from "../contest/rules.ts";
import { shortestPath } from "../dp/shortest_path.ts";
import { formatPath } from "../dp/solution.ts";
import { parsePolygon } from "../reader/parse.ts";
import { generate } from "./generate.ts";
import { below, seeded } from "./random.ts";

/** The shape of each test point, a row for each of TEST_GROUPS. */
const PLAN = [
  ["round", "top-ties"],
  ["oval", "below-zero", "ninth-decimal", "thin"],
  ["round", "thin", "uneven", "top-ties", "tiny-and-far", "clustered"],
  ["regular-arc", "regular-arc"],
  ["monotone", "monotone"],
  ["thin", "uneven", "tiny-and-far", "ninth-decimal"],
];

/** tree1 to tree20. */
export const POINT_NAMES: string[] = PLAN.flat().map((_, i) => `tree${i + 1}`);

/** The inputs of the 20 test points, by name, each at its group's limit on n. */
export function* suiteInputs(seed: number): Generator<[string, Uint8Array]> {
  const random = seeded(seed);
  for (const [group, { first, maxN }] of TEST_GROUPS.entries()) {
    for (const [i, shape] of PLAN[group].entries()) {
      const input = generate(shape, maxN, below(random, 2 ** 32));
      yield [POINT_NAMES[first - 1 + i], input];
    }
  }
}

/** tree1.in to tree20.in, and their answers under the extension `ext`. */
export function suiteFiles(
  seed: number,
  ext: string = "ans",
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  for (const [name, input] of suiteInputs(seed)) {
    const polygon = parsePolygon(input);
    files.set(`${name}.in`, input);
    files.set(`${name}.${ext}`, formatPath(shortestPath(polygon, polygon.top)));
  }
  return files;
}

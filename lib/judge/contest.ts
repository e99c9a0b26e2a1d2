/** The contest's bounds on n and on |x| and |y|. */
export const CONTEST = { minN: 3, maxN: 1000, maxCoordinate: 1e7 } as const;

/** A row of the contest's table of test points. */
interface TestGroup {
  first: number;
  last: number;
  maxN: number;
  property?: "A" | "B";
}

export const TEST_GROUPS: readonly TestGroup[] = [
  { first: 1, last: 2, maxN: 4 },
  { first: 3, last: 6, maxN: 9 },
  { first: 7, last: 12, maxN: 18 },
  { first: 13, last: 14, maxN: CONTEST.maxN, property: "A" },
  { first: 15, last: 16, maxN: CONTEST.maxN, property: "B" },
  { first: 17, last: 20, maxN: CONTEST.maxN },
];

/** An exact point or vector, in units of the ninth decimal. */
export type GridPoint = readonly [x: bigint, y: bigint];

/** The contest's bound on |x| and |y|, in grid units. */
export const GRID_LIMIT: bigint = BigInt(CONTEST.maxCoordinate) * 10n ** 9n;

/** Positive when `b` points to the left of `a`. */
export function cross(a: GridPoint, b: GridPoint): bigint {
  return a[0] * b[1] - a[1] * b[0];
}

/** How the outline turns at each vertex: 1 left, -1 right, 0 neither. */
export function turns(points: readonly GridPoint[]): number[] {
  return points.map(([x, y], i) => {
    const before = points.at(i - 1)!, after = points[(i + 1) % points.length];
    return Math.sign(Number(
      cross([x - before[0], y - before[1]], [after[0] - x, after[1] - y]),
    ));
  });
}

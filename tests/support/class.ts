import type { Sandbox } from "./cli.ts";
import { SMALLEST, source, timedTest } from "./testing.ts";

/** Points have nine decimals, so that they are legal contest data. */
export function legal(input: string): string {
  return input.replace(/\d(?= )|(?<= )\d/g, "$&.000000000");
}

/** The first y is 1 in point a, whose answer is 1 2 3, and 0 in point b and the sample. */
export const POINTS = {
  "d/a.in": legal(SMALLEST),
  "d/b.in": legal("3\n0 0\n3 0\n1 1\n"),
};

/** A program that passes POINTS and the sample. */
export function right(opening = "", globals = ""): string {
  return source(
    `double y; ${globals}`,
    `${opening} if (scanf("%*d %*f %lf", &y) != 1) return 0;
    if (y == 0) return puts("3 1 2") < 0;`,
  );
}

/** Writes the files, and scores the class in c on the data in d. */
export function testClass(box: Sandbox, files: object, line = "", env = {}) {
  box.write({ ...POINTS, ...files });
  return timedTest(box, ["c", "--data", "d", ...line.match(/\S+/g) ?? []], env);
}

/** `testClass`'s JSON. */
export async function scoreClass(
  box: Sandbox,
  files: object,
  line = "",
  env = {},
) {
  return JSON.parse((await testClass(box, files, `--json ${line}`, env)).out);
}

export function scoresOf({ programs }: { programs: { score: unknown }[] }) {
  return programs.map(({ score }) => score);
}

import { ALGORITHMS, shortestPath } from "../dp/shortest_path.ts";
import { formatPath, toSolution } from "../dp/solution.ts";
import type { Writer } from "../io/destination.ts";
import { print } from "../io/terminal.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { parseLazily } from "../reader/parse_lazily.ts";
import { MAX_VERTICES } from "../text/limits.ts";
import { expectOperands, oneOf, readArgs, wholeNumber } from "./args.ts";
import { UsageError } from "./command.ts";
import { naming, readInput, readPromptly, tell } from "./source.ts";

export const HELP = `\
Prints the vertex numbers of a shortest path. Reads stdin if FILE is - or is
not given.

Usage: tinsel solve [FILE] [OPTIONS]

Options:
  -o FILE            write to FILE instead of stdout
  --force            let -o replace test data, or what solve did not write
  --start K          start at vertex K, counted from 1, instead of the top
  --json             print n, start, length and path as JSON
  --algorithm NAME   cuts (the default) or interval (the slower textbook DP)

Exit: 0 solved, 1 bad input, 2 wrong arguments.
`;

const OPTIONS = {
  o: "string",
  force: "boolean",
  start: "string",
  json: "boolean",
  algorithm: "string",
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, operands } = await readArgs(args, OPTIONS);
  expectOperands(operands, [], 1);
  const [input = "-"] = operands;
  const algorithm = oneOf("--algorithm", values.algorithm, ALGORITHMS);
  const start = wholeNumber("--start", values.start, 1, MAX_VERTICES);
  const write = await writerFor(values, operands);

  const polygon = await readVertices(input);
  const first = firstVertex(polygon, start);
  const path = await naming(
    input,
    () => shortestPath(polygon, first, algorithm),
  );
  await write(values.json ? toJsonLine(polygon, path) : formatPath(path));
  return 0;
}

/** A polygon without its text, which is twice as large and can then be freed. */
type Vertices = Pick<Polygon, "x" | "y" | "top" | "dents">;

async function readVertices(input: string): Promise<Vertices> {
  const { x, y, top, dents, note } = await readInput(
    input,
    parseLazily,
    readPromptly,
  );
  tell(input, note);
  return { x, y, top, dents };
}

/** The vertex to start at, counted from 0. */
function firstVertex({ x, top }: Vertices, start: number | undefined): number {
  if (start === undefined) return top;
  if (start <= x.length) return start - 1;
  throw new UsageError(
    `--start is ${start}, but the vertices are 1 to ${x.length}`,
  );
}

function toJsonLine(polygon: Vertices, path: Int32Array): string {
  return `${JSON.stringify(toSolution(polygon, path))}\n`;
}

/** Returns the function that writes the answer. The checks for `-o` load only if needed. */
async function writerFor(
  values: { o?: string; force?: true },
  operands: string[],
): Promise<Writer> {
  if (!values.o) return print;
  const { outputTo } = await import("../io/destination.ts");
  const { keepInput } = await import("../io/overwrite.ts");
  const { PATH } = await import("../io/own_output.ts");
  return outputTo(values, PATH, operands, [keepInput]);
}

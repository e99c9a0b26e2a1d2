import { shortestPath } from "../dp/shortest_path.ts";
import { picture } from "../draw/picture.ts";
import { outputTo } from "../io/destination.ts";
import { keepData } from "../io/overwrite.ts";
import { PICTURE } from "../io/own_output.ts";
import { readAnswer } from "../judge/answer.ts";
import { expectOperands, readArgs } from "./args.ts";
import { readUnswapped } from "./pair.ts";
import { readSource, tell } from "./source.ts";

export const HELP = `\
Prints an SVG picture of the shortest path. If you give an answer in OUTPUT, the
picture shows both paths and marks where they differ. Either file may be - for
stdin.

Usage: tinsel draw INPUT [OUTPUT] [-o FILE] [--force]

--force lets -o replace a file that draw did not write.

Exit: 0 drawn, 1 bad input, 2 wrong arguments. If OUTPUT is not n vertex
numbers, its valid part is drawn and the exit code is 1.
`;

const OPTIONS = { o: "string", force: "boolean" } as const;

/** Matches any extension but `.svg`. */
const OTHER_EXTENSION = /\.(?!svg$)\w+$/i;
const IS_SVG = "the picture is SVG, whatever its name; call it .svg, and " +
  "open it in a browser";

export async function run(args: string[]): Promise<number> {
  const { values, operands } = await readArgs(args, OPTIONS);
  expectOperands(operands, ["INPUT"], 1);
  const write = outputTo(values, PICTURE, operands, [keepData]);
  const [input, output] = operands;
  const polygon = await readUnswapped(input, output);
  tell(input, polygon.note);
  const given = output
    ? readAnswer(readSource(output, "the output"), polygon.x.length)
    : undefined;
  await write(picture(polygon, shortestPath(polygon, polygon.top), given));
  if (values.o && OTHER_EXTENSION.test(values.o)) tell(values.o, IS_SVG);
  tell(output, given?.fault?.message);
  return given?.fault ? 1 : 0;
}

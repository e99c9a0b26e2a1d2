import { shortestPath } from "../dp/shortest_path.ts";
import { picture } from "../draw/picture.ts";
import { print } from "../io/write.ts";
import { readAnswer } from "../judge/read_answer.ts";
import { parsePolygon } from "../polygon/parse.ts";
import { InputError } from "../text/error.ts";
import { expectOperands, readArgs } from "./args.ts";
import { readInput } from "./source.ts";

export const HELP = `\
Prints an SVG of the shortest path. Given OUTPUT, it shows that path beside the
shortest and marks where they differ. Either file may be - for stdin.

Usage: tinsel draw INPUT [OUTPUT] > picture.svg

Exit: 0 drawn, 1 bad input or an OUTPUT that is not n vertices, 2 bad usage.
`;

export async function run(args: string[]): Promise<number> {
  const { operands } = await readArgs(args, {});
  expectOperands(operands, ["INPUT"], 1);
  const [input, output] = operands;
  const polygon = readInput(input, parsePolygon);
  const readPath = (bytes: Uint8Array): Int32Array => {
    const path = readAnswer(bytes, polygon.x.length);
    if ("kind" in path) throw new InputError(path.message);
    return path;
  };
  const given = output ? readInput(output, readPath, "the output") : undefined;
  print(picture(polygon, shortestPath(polygon, polygon.top), given));
  return 0;
}

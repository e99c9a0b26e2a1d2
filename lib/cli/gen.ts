import { CONTEST } from "../contest/rules.ts";
import { generate, type Pose } from "../gen/generate.ts";
import { type JudgeKit, JUDGES } from "../gen/judges.ts";
import { PLACE_NAMES, TOP_NUMBERS } from "../gen/placement.ts";
import { SHAPES } from "../gen/shapes.ts";
import { outputTo } from "../io/destination.ts";
import { CONTEST_INPUT } from "../io/own_output.ts";
import { MAX_VERTICES } from "../text/limits.ts";
import { quote } from "../text/message.ts";
import {
  expectOperands,
  oneOf,
  readArgs,
  seedFrom,
  type Values,
  wholeNumber,
} from "./args.ts";
import { UsageError } from "./command.ts";
import { type Suite, writeSuite } from "./gen_suite.ts";

const SHAPE_LIST = Object.entries(SHAPES)
  .map(([name, { about }]) => `  ${name.padEnd(16)}${about}`).join("\n");

export const HELP = `\
Prints one input, or writes tree1.in to tree20.in with their .ans files.
The same arguments give the same bytes.

Usage: tinsel gen [--shape NAME] -n N [--seed S] [--place WHERE] [--top WHICH]
                  [-o FILE] [--force]
       tinsel gen --suite DIR [--for JUDGE] [--seed S] [--force]

Options:
  --shape NAME   one of the shapes below (default: round)
  -n N           the number of vertices
  --seed S       a whole number below 2^32 (default: 1), or random
  --place WHERE  move the polygon to the origin, or to the coordinate limits:
                 left, right, top, bottom, top-left, top-right, bottom-left
                 or bottom-right
  --top WHICH    first or last: give a highest vertex the number 1 or n
  -o FILE        write to FILE instead of stdout
  --suite DIR    write 20 test points like the contest's in DIR
  --for JUDGE    add the files needed for ${Object.keys(JUDGES).join(", ")}
  --force        overwrite test data, or a file that gen did not write

Shapes:
${SHAPE_LIST}

Exit: 0 done, 1 a file exists or cannot be written, 2 wrong arguments.
`;

const OPTIONS = {
  shape: "string",
  n: "string",
  seed: "string",
  place: "string",
  top: "string",
  o: "string",
  suite: "string",
  for: "string",
  force: "boolean",
} as const;

type Given = Values<typeof OPTIONS>;

/** The suite's files when `--for` is not given. */
const NO_JUDGE: JudgeKit = { ext: "ans", steps: () => [] };

export async function run(args: string[]): Promise<number> {
  const { values, operands } = await readArgs(args, OPTIONS);
  expectOperands(operands, []);
  const seed = seedFrom(values.seed);
  if (values.suite) {
    await writeSuite(suiteFrom(values.suite, values), seed);
  } else {
    const { shape, n } = inputFrom(values);
    const pose = poseFrom(values);
    const write = outputTo(values, CONTEST_INPUT);
    await write(generate(shape, n, seed, pose));
  }
  return 0;
}

function inputFrom(values: Given): { shape: string; n: number } {
  const n = wholeNumber("-n", values.n, CONTEST.minN, MAX_VERTICES);
  if (n === undefined) throw new UsageError("missing -n N or --suite DIR");
  if (values.for) throw new UsageError("--for goes with --suite");
  if (values.force && !values.o) {
    throw new UsageError("--force goes with --suite or -o");
  }
  const { shape = "round" } = values;
  if (!Object.hasOwn(SHAPES, shape)) {
    const names = Object.keys(SHAPES).join(", ");
    throw new UsageError(`unknown shape ${quote(shape)}; there are ${names}`);
  }
  const { maxN = MAX_VERTICES } = SHAPES[shape];
  if (n > maxN) {
    throw new UsageError(`${shape} fits at most ${maxN} vertices, not ${n}`);
  }
  return { shape, n };
}

function poseFrom({ place, top }: Given): Pose {
  return {
    place: place ? oneOf("--place", place, PLACE_NAMES.toSorted()) : undefined,
    top: top ? oneOf("--top", top, TOP_NUMBERS) : undefined,
  };
}

function suiteFrom(folder: string, values: Given): Suite {
  if (values.shape || values.n || values.place || values.top || values.o) {
    throw new UsageError("--suite picks its own shapes, sizes and names");
  }
  const judge = values.for
    ? JUDGES[oneOf("--for", values.for, Object.keys(JUDGES))]
    : NO_JUDGE;
  return { folder, judge, force: values.force ?? false };
}

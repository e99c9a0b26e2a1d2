// From the files and folders on the command line to one list of inputs.

import { InputError, printable } from "../text/message.ts";
import { peek } from "./access.ts";
import { ANSWER, findInputs, type Input } from "./find_inputs.ts";
import { ARCHIVE } from "./folders.ts";
import { basename, dirname, extname, join, resolve } from "./path.ts";
import { regularFile } from "./read.ts";

export const INPUT = /\.in$/i;
/** What else people call their inputs. */
const OTHER_INPUT = /\.(txt|inp|csv|dat)$/i;

const LEAVE_OUT = "rename one, or leave this file out";

/**
 * The operand if it is a folder, or else its folder. Without permission to
 * look, we guess from the name.
 */
export function folderOf(operand: string): string {
  const isFolder = peek(operand)?.isDirectory ?? !extname(operand);
  return isFolder ? operand : dirname(operand);
}

/**
 * Lists the named files, and every `.in` under the named folders. Each gets an
 * answer name that ends in `ext`. `root` is the folder that holds them all, and
 * ends in `/`.
 */
export async function listInputs(
  operands: string[],
  ext: string = "out",
): Promise<{ root: string; inputs: Input[] }> {
  const groups = [...Map.groupBy(operands, folderOf)];
  const { root, prefixes } = commonFolder(groups.map(([folder]) => folder));
  const found: Input[] = [];
  for (const [i, [folder, named]] of groups.entries()) {
    const here = inputsIn(folder, named, { root, ext }, prefixes[i]);
    for await (const input of here) found.push(input);
  }
  const inputs = operands.length > 1 ? withoutRepeats(found) : found;
  if (inputs.length === 0) throw await whyNone(operands[0], ext);
  markSharedAnswers(inputs, ext);
  return { root, inputs };
}

/** `named` are the operands in one folder, and perhaps that folder itself. */
async function* inputsIn(
  folder: string,
  named: string[],
  batch: { root: string; ext: string },
  prefix: string,
): AsyncGenerator<Input> {
  const files = named.filter((path) => path !== folder);
  const names = new Set(files.map(fileName).map(asFound));
  if (named.includes(folder)) {
    const wanted = (name: string): boolean => INPUT.test(name);
    yield* findInputs({ ...batch, wanted, deep: true }, prefix);
  }
  if (names.size > 0) {
    // Skip answer files among the operands. They come from a pattern such as *.
    const wanted = (name: string): boolean =>
      names.has(asFound(name)) && !ANSWER.test(name);
    yield* findInputs({ ...batch, wanted, deep: false }, prefix);
  }
}

/** Windows and macOS find a file in any letter case. */
function asFound(name: string): string {
  return Deno.build.os === "linux" ? name : name.toLowerCase();
}

function fileName(path: string): string {
  if (ARCHIVE.test(regularFile(path))) {
    throw new InputError(
      `${printable(path)} is an archive; unpack it and give the folder`,
    );
  }
  return basename(path);
}

function withoutRepeats(inputs: Input[]): Input[] {
  const byName = new Map(inputs.map((input) => [input.name, input]));
  return [...byName.values()];
}

/**
 * `a.in` and `a.txt` cannot both write `a.out`. The more usual extension wins,
 * and the other file fails.
 */
function markSharedAnswers(inputs: Input[], ext: string): void {
  // Two names that end in `.in` never clash, so most batches need no map.
  const others = inputs.filter(({ name }) => !name.endsWith(".in"));
  const contested = new Set(others.map(({ outName }) => outName));
  const likeliestFirst = inputs.filter(({ outName }) => contested.has(outName))
    .sort((a, b) => rank(a) - rank(b));
  const owners = new Map<string, string>();
  for (const input of likeliestFirst) {
    const owner = owners.get(input.outName);
    if (!owner) owners.set(input.outName, input.name);
    else input.problem ??= `${owner} has the same .${ext}; ${LEAVE_OUT}`;
  }
}

function rank({ name }: Input): number {
  if (INPUT.test(name)) return 0;
  return OTHER_INPUT.test(name) ? 1 : 2;
}

/** The deepest folder that holds all these folders, and the path from there to each. */
function commonFolder(folders: string[]): { root: string; prefixes: string[] } {
  if (folders.length === 1) {
    return { root: join(folders[0], "/"), prefixes: [""] };
  }
  const full = folders.map((folder) => join(resolve(folder), "/"));
  let root = full[0];
  while (!full.every((folder) => folder.startsWith(root))) {
    const parent = join(root, "../");
    if (parent === root) throw new InputError("give inputs from one drive");
    root = parent;
  }
  const nativeSlash = join("/");
  const prefixes = full.map((folder) =>
    folder.slice(root.length).replaceAll(nativeSlash, "/")
  );
  return { root, prefixes };
}

async function whyNone(operand: string, ext: string): Promise<InputError> {
  const root = join(folderOf(operand), "/");
  const wanted = (name: string): boolean =>
    OTHER_INPUT.test(name) || ARCHIVE.test(name);
  const others = findInputs({ root, ext, wanted, deep: true }, "");
  const { value: other } = await others.next();
  const advice = other ? `; ${adviseOn(other.name)}` : "";
  return new InputError(printable(`no .in files under ${operand}${advice}`));
}

function adviseOn(name: string): string {
  if (ARCHIVE.test(name)) return `unpack ${name} first`;
  return `rename files such as ${name} to .in, or give them by name`;
}

// From the files and folders on the command line to one list of inputs.

import { InputError, printable } from "../text/message.ts";
import { peek } from "./access.ts";
import {
  findInputs,
  type Input,
  namedInputs,
  type Search,
} from "./find_inputs.ts";
import { ARCHIVE } from "./folders.ts";
import { basename, dirname, extname, join, resolve } from "./path.ts";
import { regularFile } from "./read.ts";
import { printError } from "./terminal.ts";

export const INPUT = /\.in$/i;
/** What else people call their inputs. */
export const OTHER_INPUT = /\.(txt|inp|csv|dat)$/i;

const INSTEAD_OF_INPUT = RegExp(`${OTHER_INPUT.source}|${ARCHIVE.source}`, "i");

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
 * ends in `/`. Each link to a folder that it passes by is named on stderr.
 */
export async function listInputs(
  operands: string[],
  ext: string = "out",
): Promise<{ root: string; inputs: Input[] }> {
  const groups = [...Map.groupBy(operands, folderOf)];
  const { root, prefixes } = commonFolder(groups.map(([folder]) => folder));
  const links = new Set<string>();
  const onLink = (name: string): void => void links.add(name);
  const search = { root, ext, wanted: INPUT, onLink };
  const found: Input[] = [];
  for (const [i, [folder, named]] of groups.entries()) {
    const here = inputsIn(folder, named, search, prefixes[i]);
    for await (const input of here) found.push(input);
  }
  for (const link of links) {
    const isOperand = prefixes.includes(`${link}/`);
    if (!isOperand) tellSkipped(root + link);
  }
  const inputs = operands.length > 1 ? withoutRepeats(found) : found;
  if (inputs.length === 0) throw await whyNone(operands[0], ext);
  return { root, inputs };
}

/** `named` are the operands in one folder, and perhaps that folder itself. */
async function* inputsIn(
  folder: string,
  named: string[],
  search: Search,
  prefix: string,
): AsyncGenerator<Input> {
  const names = named.filter((path) => path !== folder).map(fileName);
  if (named.includes(folder)) yield* findInputs(search, prefix);
  if (names.length > 0) yield* await namedInputs(search, prefix, names);
}

function tellSkipped(link: string): void {
  printError(
    `tinsel: skipped ${printable(link)}, which is a link to a folder; to ` +
      "use its files, name it on the command line\n",
  );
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
  const others = findInputs({ root, ext, wanted: INSTEAD_OF_INPUT }, "");
  const { value: other } = await others.next();
  const advice = other ? `; ${adviseOn(other.name)}` : "";
  return new InputError(printable(`no .in files under ${operand}${advice}`));
}

function adviseOn(name: string): string {
  if (ARCHIVE.test(name)) return `unpack ${name} first`;
  return `rename files such as ${name} to .in, or give them by name`;
}

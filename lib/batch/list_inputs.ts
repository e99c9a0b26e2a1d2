import { FileError } from "../io/file_error.ts";

/** An `.in` file. Names are relative to the batch's folder, with `/`. */
export interface Input {
  name: string;
  /** Where its answer goes, and the `.ans` beside it if there is one. */
  outName: string;
  ansName?: string;
  /** Whether it is a link, a pipe or the like. */
  special?: boolean;
  /** Why it cannot be solved, where the listing already shows that. */
  problem?: string;
}

/** Every `.in` under `root`, which ends in a separator, in natural order. */
export function listInputs(root: string): Input[] {
  return [...walk(root, "")];
}

function* walk(root: string, prefix: string): Generator<Input> {
  const folder = root + prefix;
  let entries: Deno.DirEntry[];
  try {
    entries = [...Deno.readDirSync(folder)];
  } catch (cause) {
    const error = new FileError("read", folder, cause);
    if (prefix === "") throw error;
    return yield { name: prefix, outName: "", problem: error.message };
  }
  // Extensions match in any letter case: A.IN goes with A.ANS and A.OUT.
  const names = new Set(entries.map(({ name }) => name));
  const siblings = new Map(
    [...names].map((name) => [name.replace(/\.\w+$/, lower), name]),
  );
  const find = (name: string): string | undefined =>
    names.has(name) ? name : siblings.get(name);

  const owners = new Map<string, string>();
  for (const { name, isDirectory, isFile } of naturalOrder(entries)) {
    // A link to a folder is not a directory here, so the walk cannot loop.
    if (isDirectory) yield* walk(root, `${prefix}${name}/`);
    if (isDirectory || !/\.in$/i.test(name)) continue;
    const stem = name.slice(0, -3), ans = find(`${stem}.ans`);
    const input: Input = {
      name: prefix + name,
      outName: prefix + (find(`${stem}.out`) ?? `${stem}.out`),
      ansName: ans && prefix + ans,
      special: !isFile,
    };
    if (owners.has(stem)) {
      input.problem = `${owners.get(stem)} has the same .out; rename one`;
    } else owners.set(stem, name);
    yield input;
  }
}

function lower(text: string): string {
  return text.toLowerCase();
}

/** tree2 before tree10, in any letter case and in every locale alike. */
function naturalOrder(entries: Deno.DirEntry[]): Deno.DirEntry[] {
  const pad = (digits: string): string => digits.padStart(24, "0");
  return entries
    .map((entry) => ({
      entry,
      key: `${lower(entry.name).replace(/\d+/g, pad)}\0${entry.name}`,
    }))
    .sort((a, b) => a.key < b.key ? -1 : 1)
    .map(({ entry }) => entry);
}

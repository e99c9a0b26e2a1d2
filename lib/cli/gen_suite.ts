// `gen --suite`: a folder of test data, laid out for a judge.

import type { JudgeKit } from "../gen/judges.ts";
import { POINT_NAMES, suiteFiles } from "../gen/suite.ts";
import { peek, requirePermissions, toWriteIn } from "../io/access.ts";
import { replaceFiles } from "../io/destination.ts";
import { findInputs } from "../io/find_inputs.ts";
import { INPUT } from "../io/list_inputs.ts";
import { areEqual } from "../io/overwrite.ts";
import { exists, readFile } from "../io/read.ts";
import { type Data, print, printError, toBytes } from "../io/terminal.ts";
import { makeFolder } from "../io/write.ts";
import { firstFew, InputError, plural, printable } from "../text/message.ts";
import { shellWord } from "../text/report.ts";

export interface Suite {
  folder: string;
  judge: JudgeKit;
  force: boolean;
}

export async function writeSuite(
  { folder, judge, force }: Suite,
  seed: number,
): Promise<void> {
  requirePermissions(toWriteIn(folder));
  const extras = await extraFiles(judge);
  const files = new Map<string, Data>([
    ...suiteFiles(seed, judge.ext),
    ...extras,
  ]);

  // Check every file before writing any, so that a refusal leaves no half-new suite.
  const taken = [...files.keys()].filter((name) => exists(`${folder}/${name}`));
  // Name the checker and config files, since the user may have written them.
  const own = taken.filter((name) => extras.has(name)).join(" and ");
  if (taken.length > 0 && !force) {
    throw new InputError(
      `${printable(folder)} already has ${taken[0]}, so nothing was written; ` +
        `--force overwrites ${plural(taken.length, "file")}` +
        (own ? `, including ${own}` : ""),
    );
  }

  makeFolder(folder);
  await replaceFiles(
    [...files].map(([name, data]) => [`${folder}/${name}`, data]),
    "replace",
  );
  print(`wrote ${plural(files.size, "file")} to ${printable(folder)}\n`);
  if (own) print(`replaced ${own}\n`);
  tellStaleAnswers(folder, files, judge.ext);
  await tellOtherInputs(folder, files);
  for (const [i, step] of judge.steps(shellWord(folder)).entries()) {
    print(`${i + 1}. ${step}\n`);
  }
}

/** Warns of old answers that have the other extension, and differ from the new. */
function tellStaleAnswers(
  folder: string,
  files: Map<string, Data>,
  ext: string,
): void {
  const other = ext === "ans" ? "out" : "ans";
  const stale = POINT_NAMES.filter((name) => {
    const path = `${folder}/${name}.${other}`;
    if (!peek(path)?.isFile) return false;
    return !areEqual(readFile(path), toBytes(files.get(`${name}.${ext}`)!));
  });
  if (stale.length === 0) return;
  const names = stale.map((name) => `${name}.${other}`).join(" ");
  printError(
    "tinsel: these were left as they were, and differ from the new answers; " +
      `remove them if they belong to the old inputs: ${names}\n`,
  );
}

/** Warns of other `.in` files in the folder, which would be uploaded with the suite. */
async function tellOtherInputs(
  folder: string,
  files: Map<string, Data>,
): Promise<void> {
  const search = { root: `${folder}/`, ext: "ans", wanted: INPUT };
  const inputs = await Array.fromAsync(findInputs(search, ""));
  const others = inputs.map(({ name }) => name).filter((name) =>
    !files.has(name)
  );
  if (others.length === 0) return;
  const count = plural(others.length, "other .in file");
  printError(
    `tinsel: besides the suite, ${printable(folder)} holds ${count}: ${
      firstFew(others)
    }\n`,
  );
}

/** What a judge takes besides the data, by file name. */
async function extraFiles(
  { checker, config }: JudgeKit,
): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  if (checker) files.set(checker, await checkerSource());
  if (config) files.set(config.name, config.text);
  return files;
}

async function checkerSource(): Promise<string> {
  try {
    // Importing the checker as text also puts it into the single-file bundle.
    const source = await import("../judge/checker.cpp", {
      with: { type: "text" },
    });
    return source.default;
  } catch {
    // Deno imports text only since 2.8.
    const bytes = readFile(`${import.meta.dirname}/../judge/checker.cpp`);
    return new TextDecoder().decode(bytes);
  }
}

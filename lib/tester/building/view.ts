// How the code that we build differs from the code that a judge would get.

import { join } from "../../io/path.ts";
import type { Judge } from "../judges.ts";
import { lacksBitsHeader } from "./bits_header.ts";
import type { Job } from "./build.ts";
import { allDialects, compileCommand } from "./compile_command.ts";
import { firstError } from "./compile_error.ts";
import { compile } from "./compiler.ts";
import type { Argument } from "./compiler_words.ts";
import { type Listing, preprocess } from "./preprocess.ts";
import { findWindowsOnly, type WindowsOnly } from "./windows_only.ts";

/** A source under one judge's macros. */
export interface View {
  /** The code as we build it, with the user's flags. */
  built: Listing;
  /** The code as the judge would see it, without the `additions`. */
  submitted: Listing;
  /** The user's flags and further sources that add code or change it. */
  additions: Argument[];
  windowsOnly: WindowsOnly;
  /** Present if the user gave flags, and the judge's own command fails. */
  withoutFlags?: { flags: Argument[]; error: string };
}

export async function viewFrom(judge: Judge, job: Job): Promise<View> {
  const { words, workspace } = job;
  const built = await preprocess(words, judge, workspace);
  // Drop idle macros one at a time, so that one of two equal macros stays.
  let needed = words;
  for (const macro of words.all("macro")) {
    const fewer = needed.without([macro]);
    const listing = await preprocess(fewer, judge, workspace);
    if (haveSameCode(listing, built)) needed = fewer;
  }
  const additions = needed.all("macro", "header", "input");
  const asSubmitted = needed.without(additions);
  const submitted = additions.length === 0
    ? built
    : await preprocess(asSubmitted, judge, workspace);
  const windowsOnly = await findWindowsOnly(
    submitted,
    asSubmitted,
    judge,
    workspace,
  );
  const withoutFlags = await tryWithoutFlags(judge, job);
  return { built, submitted, additions, windowsOnly, withoutFlags };
}

async function tryWithoutFlags(
  judge: Judge,
  { words, workspace }: Job,
): Promise<View["withoutFlags"]> {
  const flags = words.allFlags().filter(({ kind }) => kind !== "output");
  if (flags.length === 0) return undefined;
  const plain = words.without(flags);
  const command = compileCommand(plain, judge, allDialects(words)[0]);
  const executable = join(workspace.root, `${judge.name}_plain.exe`);
  const { success, messages } = await compile(
    [...command, "-o", executable],
    workspace,
  );
  if (success) return undefined;
  // This machine may need -I to find bits/stdc++.h, but no judge does.
  if (await lacksBitsHeader(messages, plain, judge, workspace)) {
    return undefined;
  }
  return { flags, error: firstError(messages) };
}

function haveSameCode(a: Listing, b: Listing): boolean {
  const haveSameHeaders = a.headers.join() === b.headers.join();
  return a.success === b.success && a.code === b.code && haveSameHeaders;
}

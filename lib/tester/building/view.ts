// How the code that we build differs from the code that a judge would get.

import type { Judge } from "../judges.ts";
import type { Job } from "./build.ts";
import type { Argument } from "./compiler_words.ts";
import { type Listing, preprocess } from "./preprocess.ts";

/** A source under one judge's macros. */
export interface View {
  /** With the user's words, as we build it. */
  built: Listing;
  /** Without them, as the judge would see it. */
  submitted: Listing;
  /** The user's words that add code or change it. */
  additions: Argument[];
}

export async function viewFrom(
  judge: Judge,
  { words, workspace }: Job,
): Promise<View> {
  const built = await preprocess(words, judge, workspace);
  // Macros go one after another, so that of two that do the same, one is left.
  let needed = words;
  for (const macro of words.all("macro")) {
    const fewer = needed.without([macro]);
    const listing = await preprocess(fewer, judge, workspace);
    if (haveSameCode(listing, built)) needed = fewer;
  }
  const additions = needed.all("macro", "header", "input");
  const submitted = additions.length === 0
    ? built
    : await preprocess(needed.without(additions), judge, workspace);
  return { built, submitted, additions };
}

function haveSameCode(a: Listing, b: Listing): boolean {
  const haveSameHeaders = a.headers.join() === b.headers.join();
  return a.success === b.success && a.code === b.code && haveSameHeaders;
}

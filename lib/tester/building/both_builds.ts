// A source's build for each judge. They are one, unless the macro matters.

import { basename } from "../../io/path.ts";
import { readFile } from "../../io/read.ts";
import { printable, quote } from "../../text/message.ts";
import {
  forBoth,
  type Judge,
  LUOGU,
  MACRO,
  otherThan,
  type PerJudge,
} from "../judges.ts";
import {
  type Build,
  build,
  firstCommand,
  isSource,
  type Job,
  type NoBuild,
} from "./build.ts";
import { ownHeaders, preprocess } from "./preprocess.ts";

/** `#include "template.h"`, which may test the macro on the source's behalf. */
const INCLUDES_OWN_HEADER = /#\s*include\s*"/;
const ADDS_HEADERS = /^-(I|include|imacros)/;

export async function buildForBoth(
  job: Job,
): Promise<PerJudge<Build | NoBuild>> {
  if (!maySeeMacro(job)) return await buildOnce(job);
  const seen = await forBoth((judge) =>
    preprocess(firstCommand(job, judge), job.workspace)
  );
  const isSameCode = seen.streams !== "" && seen.streams === seen.files;
  if (isSameCode) return await buildOnce(job);
  return await forBoth<Build | NoBuild>((judge) =>
    refuseGuardedHeader(job, judge, seen) ?? build(job, judge)
  );
}

function maySeeMacro({ source, compiler, flags }: Job): boolean {
  if ([...compiler, ...flags].some(addsCode)) return true;
  const text = new TextDecoder().decode(readFile(source));
  return text.includes(MACRO) || INCLUDES_OWN_HEADER.test(text);
}

function addsCode(word: string): boolean {
  return ADDS_HEADERS.test(word) || isSource(word);
}

async function buildOnce(job: Job): Promise<PerJudge<Build | NoBuild>> {
  const shared = await build(job, LUOGU);
  return { streams: shared, files: shared };
}

/** A header under the macro's guard is meant for this machine, and is only here. */
function refuseGuardedHeader(
  { source }: Job,
  judge: Judge,
  seen: PerJudge<string>,
): NoBuild | undefined {
  const otherwise = seen[otherThan(judge).name];
  if (otherwise === "") return undefined;
  const unguarded = ownHeaders(otherwise);
  const header = ownHeaders(seen[judge.name])
    .find((path) => !unguarded.includes(path));
  if (header === undefined) return undefined;
  const fault = `includes ${quote(basename(header))}, which no judge has`;
  const message = `${printable(source)} ${fault}.`;
  return { fault, fullMessage: () => Promise.resolve(message) };
}

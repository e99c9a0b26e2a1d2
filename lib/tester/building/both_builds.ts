// Builds a source for both judges: once, unless ONLINE_JUDGE changes its code.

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
import { type Build, build, type Job, type NoBuild } from "./build.ts";
import { toSource } from "./preprocess.ts";
import { type View, viewFrom } from "./view.ts";

/** What one judge makes of a source. */
interface Built {
  build: Build | NoBuild;
  view: View;
}

/** `#include "template.h"`. Such a header may test ONLINE_JUDGE too. */
const INCLUDES_OWN_HEADER = /#\s*include\s*"/;

export async function buildForBoth(job: Job): Promise<PerJudge<Built>> {
  if (!maySeeMacro(job)) return await buildAndViewOnce(job);
  const views = await forBoth((judge) => viewFrom(judge, job));
  const shared = isOneBuild(job, views) ? await build(job, LUOGU) : undefined;
  return await forBoth(async (judge) => {
    const refusal = refuseGuardedHeader(job, judge, views);
    const result = shared ?? refusal ?? await build(job, judge);
    return { build: result, view: views[judge.name] };
  });
}

function maySeeMacro({ words }: Job): boolean {
  if (words.has("macro", "header", "headerPath", "input")) return true;
  const text = new TextDecoder().decode(readFile(words.source));
  return text.includes(MACRO) || INCLUDES_OWN_HEADER.test(text);
}

/** The preprocessor runs beside the compiler, and so adds no wait. */
async function buildAndViewOnce(job: Job): Promise<PerJudge<Built>> {
  const building = build(job, LUOGU);
  const viewing = viewFrom(LUOGU, job);
  await Promise.allSettled([building, viewing]);
  const shared = { build: await building, view: await viewing };
  return { streams: shared, files: shared };
}

/** A second source file is not in the listings, and may test ONLINE_JUDGE too. */
function isOneBuild({ words }: Job, views: PerJudge<View>): boolean {
  const onLuogu = views.streams.built;
  const inContest = views.files.built;
  if (words.has("input") || !onLuogu.success || !inContest.success) {
    return false;
  }
  return toSource(onLuogu) === toSource(inContest);
}

/** Refuses a user's header that only this judge's build includes: no judge has it. */
function refuseGuardedHeader(
  { words }: Job,
  judge: Judge,
  views: PerJudge<View>,
): NoBuild | undefined {
  const own = views[judge.name].built;
  const other = views[otherThan(judge).name].built;
  if (!own.success || !other.success) return undefined;
  const header = own.headers.find((path) => !other.headers.includes(path));
  if (header === undefined) return undefined;
  const fault = `includes ${quote(basename(header))}, which no judge has`;
  const report = `${printable(words.source)} ${fault}.`;
  const refusal = { report, firstError: report, advice: [] };
  return { fault, explain: () => Promise.resolve(refusal) };
}

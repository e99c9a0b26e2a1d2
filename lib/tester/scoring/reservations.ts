// What a judge would hold against a program, beyond its verdicts here.

import { CONTEST } from "../../contest/rules.ts";
import { basename } from "../../io/path.ts";
import { plural, printable, quote } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import { withoutCommentsAndStrings } from "../building/source_text.ts";
import type { Choice } from "../choosing/choose_judge.ts";
import { LUOGU } from "../judges.ts";
import { OVER_TIME, type Scores } from "./score.ts";

/** What Luogu's compiler refuses, by its name in a sentence. */
const REFUSED_ON_LUOGU = Object.entries({
  "#pragma GCC optimize": /^#\s*pragma\s+GCC\s+optimize\b/m,
  // `__attribute__((hot, optimize(3)))`, or `[[gnu::optimize(3)]]`.
  "the optimize attribute":
    /(__attribute(__)?\s*\(\s*\(([^()]|\([^()]*\))*?|\bgnu(__)?\s*::\s*)\b(__)?optimize(__)?\s*\(/,
});

/** A sentence for each, to stand beside the score. */
export function reservationsOn(
  { program, onLuogu, misfit }: Choice,
  scores: Scores,
): string[] {
  const all = [
    misfit,
    // Each of these would only repeat the one before it.
    program.compiled?.build.note ?? onFlags(program) ?? onStandard(program),
    ...onAdditions(program),
    ...onHeaders(program),
    ...onOptimize(program.judge === LUOGU ? program : onLuogu),
    onTime(scores),
    onMemory(program),
  ];
  return all.filter((each) => each !== undefined);
}

function onFlags({ compiled, judge }: Program): string | undefined {
  const failure = compiled?.view.withoutFlags;
  if (!failure) return undefined;
  const flags = failure.flags.map(({ text }) => printable(text)).join(" ");
  return `It was built with ${flags}, and ${judge.words.who}'s own command ` +
    `does not build it: ${failure.error}`;
}

function onStandard({ compiled }: Program): string | undefined {
  const standard = compiled?.build.ownStandard;
  if (!standard) return undefined;
  return `It was built with ${printable(standard)}, and not run ` +
    "with the contest's standard.";
}

function onAdditions({ compiled, judge }: Program): string[] {
  return (compiled?.view.additions ?? []).map(({ text }) =>
    `It was built with ${printable(text)}, which ${judge.words.who}'s ` +
    "command lacks, so the code tested is not the code that the judge gets."
  );
}

function onHeaders({ compiled }: Program): string[] {
  return (compiled?.view.submitted.headers ?? []).map((path) =>
    `It includes ${quote(basename(path))}, which no judge has: a judge gets ` +
    "one source file."
  );
}

function onOptimize(onLuogu: Program | undefined): string[] {
  const code = withoutCommentsAndStrings(
    onLuogu?.compiled?.view.submitted.code ?? "",
  );
  const used = REFUSED_ON_LUOGU.filter(([, pattern]) => pattern.test(code));
  return used.map(([name]) =>
    `It uses ${name}, which Luogu's compiler refuses.`
  );
}

function onTime({ cases, judgeScore }: Scores): string | undefined {
  const late = cases.filter(({ verdict, slow }) => verdict === "AC" && slow);
  if (late.length === 0) return undefined;
  const slowest = Math.max(...late.map(({ ms }) => ms));
  return `${plural(late.length, "accepted point")} took ${OVER_TIME}, up to ` +
    `${(slowest / 1000).toFixed(2)} s. At this machine's speed it would ` +
    `score ${judgeScore}.`;
}

function onMemory({ memory }: Program): string | undefined {
  if (memory.mb <= CONTEST.memoryMb) return undefined;
  return `It was allowed ${memory.mb} MB, and the judge likely allows ` +
    `${CONTEST.memoryMb}.`;
}

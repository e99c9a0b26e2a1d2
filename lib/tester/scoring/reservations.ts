// What a judge would hold against a program, beyond its verdicts here.

import { CONTEST } from "../../contest/rules.ts";
import { basename } from "../../io/path.ts";
import { plural, printable, quote } from "../../text/message.ts";
import { C_SOURCE } from "../building/compiler.ts";
import type { Program } from "../building/program.ts";
import { withoutCommentsAndStrings } from "../building/source_text.ts";
import type { Choice } from "../choosing/choose_judge.ts";
import { INPUT_FILE, LUOGU, OUTPUT_FILE, type PerJudge } from "../judges.ts";
import { OVER_TIME, type Scores } from "./score.ts";

/** Patterns for the optimization settings that both judges refuse, by their names. */
const OWN_OPTIMIZATION = Object.entries({
  "#pragma GCC optimize": /^#\s*pragma\s+GCC\s+optimize\b/m,
  // `__attribute__((hot, optimize(3)))`, or `[[gnu::optimize(3)]]`.
  "the optimize attribute":
    /(__attribute(__)?\s*\(\s*\(([^()]|\([^()]*\))*?|\bgnu(__)?\s*::\s*)\b(__)?optimize(__)?\s*\(/,
});

const OBJECTION: PerJudge<string> = {
  streams: "Luogu's compiler refuses",
  files: "the contest's rules of 2025 forbid",
};

/** A sentence for each reservation. They are shown beside the score. */
export function reservationsOn(
  { program, misfit }: Choice,
  scores: Scores,
): string[] {
  const all = [
    misfit,
    // Only the first of these is said: the later ones would add nothing.
    onLanguage(program) ?? program.compiled?.build.note ?? onFlags(program) ??
      onStandard(program),
    ...onAdditions(program),
    ...onHeaders(program),
    ...onWindowsOnly(program),
    ...onOptimize(program),
    onTime(scores),
    onMemory(program),
  ];
  return all.filter((each) => each !== undefined);
}

function onLanguage({ compiled, judge }: Program): string | undefined {
  const isC = C_SOURCE.test(compiled?.build.source ?? "");
  if (!isC || judge === LUOGU) return undefined;
  return "Its name ends in .c, but the contest takes only C++.";
}

function onFlags({ compiled, judge }: Program): string | undefined {
  const failure = compiled?.view.withoutFlags;
  if (!failure) return undefined;
  const flags = failure.flags.map(({ text }) => printable(text)).join(" ");
  return `It was built with ${flags}, and ${judge.words.who}'s own command ` +
    `does not build it: ${failure.error}`;
}

function onStandard({ compiled, judge }: Program): string | undefined {
  const standard = compiled?.build.ownStandard;
  if (!standard) return undefined;
  const built = `It was built with ${printable(standard)}, and not run with`;
  if (!C_SOURCE.test(compiled.build.source)) {
    return `${built} ${judge.words.who}'s standard, C++14.`;
  }
  return `${built} Luogu's standard for C. The contest takes only C++.`;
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

function onWindowsOnly({ compiled }: Program): string[] {
  if (!compiled) return [];
  const { headers, files } = compiled.view.windowsOnly;
  const onHeader = (name: string): string =>
    `It includes <${printable(name)}>. The judges run Linux, which has no ` +
    "header of that name.";
  const onFile = (name: string): string =>
    `It names the file "${printable(name)}". The judges run Linux, where the ` +
    `name must be exactly ${INPUT_FILE} or ${OUTPUT_FILE}.`;
  return [...headers.map(onHeader), ...files.map(onFile)];
}

function onOptimize({ compiled, judge }: Program): string[] {
  const code = compiled?.view.submitted.code ?? "";
  const plain = withoutCommentsAndStrings(code);
  const used = OWN_OPTIMIZATION.filter(([, pattern]) => pattern.test(plain));
  return used.map(([name]) =>
    `It uses ${name}, which ${OBJECTION[judge.name]}.`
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

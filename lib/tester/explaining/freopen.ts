// One suspect for every mistake in the two calls of freopen. Its fix puts the
// standard calls in their place, and records the calls that really ran.

import { join } from "../../io/path.ts";
import { readFile } from "../../io/read.ts";
import { removeAll } from "../../io/write.ts";
import { orNothing, printable } from "../../text/message.ts";
import { compileOwn } from "../building/own_code.ts";
import type { Program } from "../building/program.ts";
import { joinStrings } from "../building/source_text.ts";
import { INPUT_FILE, OUTPUT_FILE, type PerJudge } from "../judges.ts";
import type { Suspect } from "./suspects.ts";

const STANDARD_CALLS = `freopen("${INPUT_FILE}", "r", stdin); ` +
  `freopen("${OUTPUT_FILE}", "w", stdout);`;

const WHAT_TO_DO: PerJudge<string> = {
  files: `For the contest, write \`${STANDARD_CALLS}\`.`,
  streams: "For Luogu, use no freopen.",
};

/** It lies above the run's folder. Each call has three words, each ended by a NUL. */
const LOG = "freopen.log";
const LOGGED_CALL = /([^\0]*)\0([^\0]*)\0([^\0]*)\0/g;

const STAND_IN = String.raw`
#include <stdio.h>
FILE *tinsel_freopen(const char *name, const char *mode, FILE *stream) {
  static int calls;
  FILE *log;
  if (!name || (stream != stdin && stream != stdout)) return freopen(name, mode, stream);
  if (calls < 4 && (log = fopen("../${LOG}", "ab"))) {
    fprintf(log, "%.200s%c%.20s%c%s%c", name, 0, mode, 0, stream == stdin ? "stdin" : "stdout", 0);
    fclose(log);
  }
  if (calls++ == 0) { ${STANDARD_CALLS} }
  return stream;
}
`;

const FREOPEN = /\bfreopen\b/g;

/** The right calls in their usual spellings, and any call for stderr. */
const BLAMELESS_CALL = new RegExp(
  [
    callOf(String.raw`"(\./)?tree\.in"`, '"r[^"]*"', streamOf("stdin", 0)),
    callOf(String.raw`"(\./)?tree\.out"`, '"[wa][^"]*"', streamOf("stdout", 1)),
    callOf("[^,]*", "[^,]*", streamOf("stderr", 2)),
  ].join("|"),
  "g",
);

function callOf(...patterns: string[]): string {
  return String.raw`freopen\s*\(\s*${patterns.join(String.raw`\s*,\s*`)}\s*\)`;
}

/** Its name, or what the headers of macOS and of MinGW turn that into. */
function streamOf(name: string, descriptor: number): string {
  return String.raw`(${name}|__${name}p|\(__acrt_iob_func\(${descriptor}\)\))`;
}

/** None if all calls are plainly right, which saves most programs a build. */
export async function suspectFreopen(program: Program): Promise<Suspect[]> {
  const { build, view } = program.compiled!;
  if (!hasOddCall(joinStrings(view.built.code))) return [];
  const log = join(program.root, LOG);
  removeAll(log);
  const standIn = { object: "tinsel_freopen.o", text: STAND_IN };
  return [{
    // The system's declaration is renamed too, so the copy still compiles.
    mend: (code) => code.replace(FREOPEN, "tinsel_freopen"),
    toLink: await compileOwn(standIn, build.compiler, program),
    advice: () => adviseOn(callsIn(log).filter(hasOddCall), program),
  }];
}

function hasOddCall(code: string): boolean {
  return code.replace(BLAMELESS_CALL, "").search(FREOPEN) >= 0;
}

/** Each call once, as C would spell it. */
function callsIn(log: string): string[] {
  const text = new TextDecoder().decode(orNothing(() => readFile(log)));
  const calls = [...text.matchAll(LOGGED_CALL)].map(([, name, mode, stream]) =>
    `freopen(${JSON.stringify(name)}, ${JSON.stringify(mode)}, ${stream})`
  );
  return [...new Set(calls)];
}

function adviseOn(calls: string[], { allowed }: Program): string | undefined {
  if (calls.length === 0) return undefined;
  const seen = `It calls ${printable(calls.join(" and "))}, and gets further ` +
    "with the standard calls.";
  return [seen, ...allowed.map(({ name }) => WHAT_TO_DO[name])].join(" ");
}

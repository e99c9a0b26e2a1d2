// The suspect for a freopen that is wrong or comes too late. The mended copy
// makes the standard calls before main, and only logs the program's own calls.

import { join } from "../../io/path.ts";
import { readFile } from "../../io/read.ts";
import { orNothing, printable } from "../../text/message.ts";
import { compileOwn } from "../building/own_code.ts";
import { joinStrings } from "../building/source_text.ts";
import type { Choice } from "../choosing/choose_judge.ts";
import {
  INPUT_FILE,
  type Judge,
  NOI,
  OUTPUT_FILE,
  type PerJudge,
} from "../judges.ts";
import { writeTemporary } from "../processes/machine.ts";
import type { Suspect } from "./suspects.ts";

const STANDARD_CALLS = `freopen("${INPUT_FILE}", "r", stdin); ` +
  `freopen("${OUTPUT_FILE}", "w", stdout);`;

const WHAT_TO_DO: PerJudge<string> = {
  files: `For the contest, write \`${STANDARD_CALLS}\` at the start of main, ` +
    "before any input or output, and no other freopen.",
  streams: "For Luogu, use no freopen.",
};

/** The log lies above the run's folder. A call is four words, each ended by a NUL. */
const LOG = "freopen.log";
const LOGGED_CALL = /([^\0]*)\0([^\0]*)\0([^\0]*)\0([^\0]*)\0/g;

const STAND_IN = String.raw`
#include <stdio.h>
#include <unistd.h>
#if defined(__APPLE__) && !defined(__clang__) /* GCC has no priorities there. */
__attribute__((constructor))
#else
__attribute__((constructor(101)))
#endif
static void open_files(void) { ${STANDARD_CALLS} }
FILE *tinsel_freopen(const char *name, const char *mode, FILE *stream) {
  static int calls;
  FILE *log;
  if (!name || (stream != stdin && stream != stdout)) return freopen(name, mode, stream);
  if (calls++ < 4 && (log = fopen("../${LOG}", "ab"))) {
    fprintf(log, "%.200s%c%.20s%c", name, 0, mode, 0);
    fprintf(log, "%s%c", stream == stdin ? "stdin" : "stdout", 0);
    /* On Windows, ftell miscounts an input whose lines end in LF. */
    int late = ftell(stream) > 0 || lseek(fileno(stream), 0, SEEK_CUR) > 0;
    fprintf(log, "%s%c", late ? "late" : "", 0);
    fclose(log);
  }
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

/** Matches a stream's name, or what the headers of macOS and MinGW expand it to. */
function streamOf(name: string, descriptor: number): string {
  return String.raw`(${name}|__${name}p|\(__acrt_iob_func\(${descriptor}\)\))`;
}

/** Returns no suspect if the calls look right and the sample works. That saves a build. */
export async function suspectFreopen(
  { program, answersSample }: Choice,
): Promise<Suspect[]> {
  const { build, view } = program.compiled!;
  const code = joinStrings(view.built.code);
  const isSuspect = answersSample ? hasOddCall(code) : hasCall(code);
  if (!isSuspect) return [];
  const log = join(program.root, LOG);
  writeTemporary(log, "");
  const standIn = { object: "tinsel_freopen.o", text: STAND_IN };
  return [{
    // The system's declaration is renamed too, so the copy still compiles.
    mend: (code) => code.replace(FREOPEN, "tinsel_freopen"),
    toLink: await compileOwn(standIn, build.compiler, program),
    log,
    advice: () => describeCalls(log, program.allowed),
  }];
}

function hasCall(code: string): boolean {
  return code.search(FREOPEN) >= 0;
}

function hasOddCall(code: string): boolean {
  return hasCall(code.replace(BLAMELESS_CALL, ""));
}

function describeCalls(log: string, allowed: Judge[]): string | undefined {
  const logged = new TextDecoder().decode(orNothing(() => readFile(log)));
  const calls = [...logged.matchAll(LOGGED_CALL)];
  const wrong = new Set(calls.flatMap((call) => ifWrong(call, allowed) ?? []));
  if (wrong.size === 0) return undefined;
  const seen = `It calls ${printable([...wrong].join(" and "))}.`;
  return [seen, ...allowed.map(({ name }) => WHAT_TO_DO[name])].join(" ");
}

/** A logged call as C would spell it, if it is wrong or comes too late. */
function ifWrong(
  [, name, mode, stream, late]: string[],
  allowed: Judge[],
): string | undefined {
  const strings = [name, mode].map((text) => JSON.stringify(text)).join(", ");
  const call = `freopen(${strings}, ${stream})`;
  // Luogu has no files, so even the standard calls are wrong there.
  if (!allowed.includes(NOI) || hasOddCall(call)) return call;
  return late ? `${call} after it has used ${stream}` : undefined;
}

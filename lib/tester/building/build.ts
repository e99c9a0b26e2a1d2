// Compiles a C or C++ source as one judge does.

import { join } from "../../io/path.ts";
import { printable } from "../../text/message.ts";
import type { Judge } from "../judges.ts";
import type { Workspace } from "../processes/process.ts";
import { expectBitsHeader } from "./bits_header.ts";
import {
  allDialects,
  compileCommand,
  type Dialect,
  dialectsFor,
} from "./compile_command.ts";
import {
  type Attempt,
  compileError,
  expectOneMain,
  type Refusal,
} from "./compile_error.ts";
import { C_SOURCE, compile } from "./compiler.ts";
import type { CompilerWords } from "./compiler_words.ts";
import { listMacros, preprocess } from "./preprocess.ts";
import { THREADS_OBJECT } from "./stack.ts";
import { worthShowing } from "./warnings.ts";

/** A source that has been compiled. */
export interface Build {
  source: string;
  /** The words that start the compiler. */
  compiler: string[];
  /** The compiler and its arguments, except for the output's name. */
  command: string[];
  executable: string;
  /** All that the compiler printed. */
  messages: string;
  /** The warnings in `messages` that are worth showing, one line each. */
  warnings: string[];
  /** A sentence for the user, if only a later dialect than the first one built it. */
  note?: string;
  /** The user's own `-std=`, if it is not the contest's. */
  ownStandard?: string;
}

/** A source that a judge would not build. */
export interface NoBuild {
  /** In a few words: "does not compile". */
  fault: string;
  /** Finds out why it does not build, which may take more calls of the compiler. */
  explain(): Promise<Refusal>;
}

/** What stays the same over all attempts at one source. */
export interface Job {
  words: CompilerWords;
  /** What the linker needs for the stack. */
  forStack: string[];
  /** Whether a dialect other than the contest's will do. */
  mayFallBack: boolean;
  workspace: Workspace;
}

type Result = Attempt & Pick<Build, "command" | "executable">;

/** Tried only to explain a failure. More compilers know `c++2b` than `c++23`. */
const NEWER_STANDARDS = ["c++17", "c++20", "c++2b"];

/** Builds the source in the first dialect that compiles it. */
export async function build(job: Job, judge: Judge): Promise<Build | NoBuild> {
  const { words } = job;
  const failures: Attempt[] = [];
  let fallback: Result | undefined;
  for (const dialect of dialectsFor(words)) {
    const result = await attempt(job, judge, dialect);
    if (result.success) {
      const isAllowed = job.mayFallBack || failures.length === 0;
      if (isAllowed) return toBuild(words, dialect, result);
      fallback = result;
      break;
    }
    expectOneMain(words, result.messages);
    // With a flag such as -m32, the linker refuses our stack code, so leave it out.
    const isOurFault = job.forStack.length > 0 &&
      result.messages.includes(THREADS_OBJECT);
    if (isOurFault) return await build({ ...job, forStack: [] }, judge);
    failures.push(result);
  }
  return {
    fault: "does not compile",
    explain: () => explain(job, judge, failures, fallback),
  };
}

/** Says why no build is allowed. `fallback` compiled, but in a forbidden dialect. */
async function explain(
  job: Job,
  judge: Judge,
  failures: Attempt[],
  fallback?: Result,
): Promise<Refusal> {
  const { words, workspace } = job;
  await expectBitsHeader(failures[0].messages, words, judge, workspace);
  const attempts = [...failures, ...await attemptNewer(job, judge)];
  if (fallback) {
    const standard = await standardOf(fallback.command, workspace);
    attempts.push({ ...fallback, standard });
  }
  const { liveLines } = await preprocess(words, judge, workspace);
  return compileError(words, attempts, liveLines);
}

/** The flag for the standard that a command uses, as the compiler itself tells. */
async function standardOf(
  command: string[],
  workspace: Workspace,
): Promise<string> {
  const macros = await listMacros(command, workspace);
  const cpp = macros.get("__cplusplus");
  // Such as 201703L.
  const year = (cpp ?? macros.get("__STDC_VERSION__"))?.slice(2, 4) ?? "89";
  const family = macros.has("__STRICT_ANSI__") ? "c" : "gnu";
  return `-std=${family}${cpp ? "++" : ""}${year}`;
}

async function attempt(
  { words, forStack, workspace }: Job,
  judge: Judge,
  dialect: Dialect,
  lastFlags: string[] = [],
): Promise<Result> {
  // Each judge has its own file names, since both builds may run at once.
  const executable = join(workspace.root, `${judge.name}.exe`);
  const command = [
    ...compileCommand(words, judge, dialect),
    ...forStack,
    ...lastFlags,
  ];
  const argv = [...command, "-o", executable];
  const { success, messages } = await compile(argv, workspace);
  return { success, messages, command, executable };
}

async function attemptNewer(job: Job, judge: Judge): Promise<Attempt[]> {
  if (C_SOURCE.test(job.words.source)) return [];
  const attempts: Attempt[] = [];
  for (const standard of NEWER_STANDARDS) {
    const newer = `-std=${standard}`;
    const result = await attempt(job, judge, { language: "c++" }, [newer]);
    attempts.push({ ...result, standard: newer });
    if (result.success) break;
  }
  return attempts;
}

function toBuild(
  words: CompilerWords,
  dialect: Dialect,
  { command, executable, messages }: Result,
): Build {
  const standard = words.all("standard").at(-1)?.text;
  const isContests = standard?.endsWith(allDialects(words)[0].standard!);
  return {
    source: words.source,
    compiler: words.compilerName(),
    command,
    executable,
    messages,
    warnings: worthShowing(messages, words.has("warning")),
    note: describeFallback(words.source, dialectsFor(words)[0], dialect),
    ownStandard: isContests ? undefined : standard,
  };
}

function describeFallback(
  source: string,
  wanted: Dialect,
  used: Dialect,
): string | undefined {
  if (used === wanted) return undefined;
  const name = printable(source);
  if (used.language !== wanted.language) {
    return `${name} builds only as C++, so do not submit it as C.`;
  }
  // One build may serve both judges, so the sentence must suit both.
  const outcome = wanted.language === "c"
    ? "Luogu would not build it"
    : "the contest would not build it, nor would Luogu as C++14";
  return `${name} does not build with -std=${wanted.standard}, so ${outcome}. ` +
    "The compiler's default standard was used instead.";
}

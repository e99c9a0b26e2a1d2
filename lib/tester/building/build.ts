// Compiles a C or C++ source as one judge does.

import { join } from "../../io/path.ts";
import { regularFile } from "../../io/read.ts";
import { InputError, printable } from "../../text/message.ts";
import { type Judge, MACRO } from "../judges.ts";
import type { Workspace } from "../processes/process.ts";
import { WINDOWS } from "../processes/system.ts";
import { type Attempt, compileError } from "./compile_error.ts";
import { C_SOURCE, compile, findCompiler } from "./compiler.ts";
import { stackArguments } from "./stack.ts";
import { worthShowing } from "./warnings.ts";

/** A source that has been compiled. */
export interface Build {
  source: string;
  /** The compiler and its arguments, but for the stack and the output's name. */
  command: string[];
  executable: string;
  /** All that the compiler printed. */
  messages: string;
  /** The warnings among them that matter, a line each. */
  warnings: string[];
  /** Which fallback built it, if the contest's way did not. */
  note?: string;
  /** The user's own `-std=`, if it is not the contest's. */
  ownStandard?: string;
  /** Whether the user's own words define the macro. */
  hasOwnMacro: boolean;
}

/** A source that a judge would not build. */
export interface NoBuild {
  /** In a few words: "does not compile". */
  fault: string;
  /** The whole message. It may take more calls of the compiler. */
  fullMessage(): Promise<string>;
}

/** A way to read a source. Without a standard, the compiler's default holds. */
interface Dialect {
  language: "c" | "c++";
  standard?: string;
}

/** Each list is tried in order, and starts with what judges use. */
const CPP: Dialect[] = [
  { language: "c++", standard: "c++14" },
  { language: "c++" },
];
const C: Dialect[] = [
  { language: "c", standard: "c99" },
  { language: "c" },
  ...CPP,
];
/** These are tried only to explain a failure. `c++2b` is known to more compilers than `c++23`. */
const NEWER_STANDARDS = ["c++17", "c++20", "c++2b"];

const SOURCE = /\.(cpp|cc|cxx|c\+\+|c)$/i;
export const STANDARD_FLAG = /^--?std=/;
/** `-Wshadow` or `-w`, but not `-Wl,…`, which is for the linker. */
const WARNING_FLAG = /^-(w$|W(?![lap],))/;
/** `-DONLINE_JUDGE=1`, or the name alone after `-D`. */
const DEFINES_MACRO = new RegExp(`^(-D)?${MACRO}(=|$)`);
const STOPS_BEFORE_LINKING = /^-(c|S|E|fsyntax-only)$/;

/** MinGW's DLLs may not be on the PATH, and a strict standard hides its M_PI. */
const WINDOWS_FLAGS = ["-static", "-D_USE_MATH_DEFINES"];

export function isSource(word: string): boolean {
  return SOURCE.test(word);
}

/** What stays the same over all attempts at one source. */
export interface Job {
  source: string;
  compiler: string[];
  flags: string[];
  memoryMb: number;
  workspace: Workspace;
}

/** The job for a source and the user's flags. Throws if it can make no program. */
export function toJob(
  [source, ...flags]: string[],
  memoryMb: number,
  workspace: Workspace,
): Job {
  regularFile(source);
  const job = { source, compiler: findCompiler(), flags, memoryMb, workspace };
  expectLinking(job);
  return job;
}

/** Builds the source in the first dialect that will do. */
export async function build(job: Job, judge: Judge): Promise<Build | NoBuild> {
  const failures: Attempt[] = [];
  for (const dialect of dialectsFor(job)) {
    const result = await attempt(job, judge, dialect);
    if (result.success) return toBuild(job, dialect, result);
    failures.push(result);
  }
  async function fullMessage(): Promise<string> {
    const newer = await attemptNewer(job, judge);
    return compileError(job.source, [...failures, ...newer]);
  }
  return { fault: "does not compile", fullMessage };
}

/** The command that `build` starts with. */
export function firstCommand(job: Job, judge: Judge): string[] {
  return commandFor(job, judge, dialectsFor(job)[0]);
}

/** The last of the user's own words that matches. */
function ownFlag(
  { compiler, flags }: Job,
  pattern: RegExp,
): string | undefined {
  return [...compiler, ...flags].findLast((word) => pattern.test(word));
}

function expectLinking(job: Job): void {
  const flag = ownFlag(job, STOPS_BEFORE_LINKING);
  if (!flag) return;
  throw new InputError(
    `with ${flag} the compiler makes no program to run; leave it out`,
  );
}

function allDialects({ source }: Job): Dialect[] {
  return C_SOURCE.test(source) ? C : CPP;
}

/** A standard among the user's own words replaces ours. */
function dialectsFor(job: Job): Dialect[] {
  if (!ownFlag(job, STANDARD_FLAG)) return allDialects(job);
  return allDialects(job).filter(({ standard }) => standard === undefined);
}

type Result = Attempt & Pick<Build, "command" | "executable">;

async function attempt(
  job: Job,
  judge: Judge,
  dialect: Dialect,
): Promise<Result> {
  const { memoryMb, workspace } = job;
  const command = commandFor(job, judge, dialect);
  // The other judge's build may be under way.
  const stem = join(workspace.root, judge.name);
  const executable = `${stem}.exe`;
  const stack = stackArguments(memoryMb, dialect.language, stem);
  const argv = [...command, ...stack, "-o", executable];
  const { success, messages } = await compile(argv, workspace);
  return { success, messages, command, executable };
}

async function attemptNewer(job: Job, judge: Judge): Promise<Attempt[]> {
  if (C_SOURCE.test(job.source)) return [];
  const attempts: Attempt[] = [];
  for (const standard of NEWER_STANDARDS) {
    const newer = `-std=${standard}`;
    const flags = [...job.flags, newer];
    const result = await attempt({ ...job, flags }, judge, { language: "c++" });
    attempts.push({ ...result, newer });
    if (result.success) break;
  }
  return attempts;
}

function commandFor(job: Job, judge: Judge, dialect: Dialect): string[] {
  return [
    ...job.compiler,
    ...sharedFlags(job, dialect),
    ...judge.flags,
    // Compilers know neither `.Cpp` nor that c++ should read `.c` as C.
    ...["-x", dialect.language, job.source, "-x", "none"],
    ...job.flags,
    "-lm",
  ];
}

function sharedFlags(job: Job, { standard }: Dialect): string[] {
  const flags = ["-O2"];
  if (standard) flags.push(`-std=${standard}`);
  // Beside the user's -Werror, it could fail a source that they can build.
  if (!ownFlag(job, WARNING_FLAG)) flags.push("-Wall");
  if (WINDOWS) flags.push(...WINDOWS_FLAGS);
  return flags;
}

function toBuild(job: Job, dialect: Dialect, result: Result): Build {
  const { command, executable, messages } = result;
  const standard = ownFlag(job, STANDARD_FLAG);
  const isContests = standard?.endsWith(`=${allDialects(job)[0].standard}`);
  return {
    source: job.source,
    command,
    executable,
    messages,
    warnings: worthShowing(messages, ownFlag(job, WARNING_FLAG) !== undefined),
    note: describeFallback(job.source, dialectsFor(job)[0], dialect),
    ownStandard: isContests ? undefined : standard,
    hasOwnMacro: ownFlag(job, DEFINES_MACRO) !== undefined,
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
  return `${name} does not build with -std=${wanted.standard}, so the contest ` +
    "would not build it. The compiler's default standard was used instead.";
}

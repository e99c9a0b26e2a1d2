// Compiles a C or C++ source as one judge does.

import { join } from "../../io/path.ts";
import { printable } from "../../text/message.ts";
import type { Judge } from "../judges.ts";
import type { Workspace } from "../processes/process.ts";
import {
  allDialects,
  commandFor,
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
import { preprocess } from "./preprocess.ts";
import { THREADS_OBJECT } from "./stack.ts";
import { worthShowing } from "./warnings.ts";

/** A source that has been compiled. */
export interface Build {
  source: string;
  /** The compiler and its arguments, except for the output's name. */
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
}

/** A source that a judge would not build. */
export interface NoBuild {
  /** In a few words: "does not compile". */
  fault: string;
  /** This may take more calls of the compiler. */
  explain(): Promise<Refusal>;
}

/** What stays the same over all attempts at one source. */
export interface Job {
  words: CompilerWords;
  /** What the linker needs for the stack. */
  forStack: string[];
  workspace: Workspace;
}

type Result = Attempt & Pick<Build, "command" | "executable">;

/** These are tried only to explain a failure. `c++2b` is known to more compilers than `c++23`. */
const NEWER_STANDARDS = ["c++17", "c++20", "c++2b"];

/** Builds the source in the first dialect that will do. */
export async function build(job: Job, judge: Judge): Promise<Build | NoBuild> {
  const { words, workspace } = job;
  const failures: Attempt[] = [];
  for (const dialect of dialectsFor(words)) {
    const result = await attempt(job, judge, dialect);
    if (result.success) return toBuild(words, dialect, result);
    expectOneMain(words, result.messages);
    // Under a flag such as -m32, the linker refuses our object.
    const isOurFault = job.forStack.length > 0 &&
      result.messages.includes(THREADS_OBJECT);
    if (isOurFault) return await build({ ...job, forStack: [] }, judge);
    failures.push(result);
  }
  async function explain(): Promise<Refusal> {
    const newer = await attemptNewer(job, judge);
    const { liveLines } = await preprocess(words, judge, workspace);
    return compileError(words, [...failures, ...newer], liveLines);
  }
  return { fault: "does not compile", explain };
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
    ...commandFor(words, judge, dialect),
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
    attempts.push({ ...result, newer });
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
  return `${name} does not build with -std=${wanted.standard}, so the contest ` +
    "would not build it. The compiler's default standard was used instead.";
}

// Turns the user's source or command into a program for each judge.

import { regularFile } from "../../io/read.ts";
import {
  type Channels,
  forBoth,
  type Judge,
  LUOGU,
  NOI,
  type PerJudge,
} from "../judges.ts";
import type { Workspace } from "../processes/process.ts";
import { buildForBoth } from "./both_builds.ts";
import type { Build, NoBuild } from "./build.ts";
import { anchorCommand } from "./command_line.ts";
import { BuildError } from "./compile_error.ts";
import { CompilerWords } from "./compiler_words.ts";
import { planStack, type Stack, stackArguments } from "./stack.ts";
import type { View } from "./view.ts";

/** What the user gave. */
export interface ProgramSettings {
  /** A command, or a source and its flags. */
  words: string[] | CompilerWords;
  limitMs: number;
  memoryMb: number;
  /** The judge of `--judge`. Without it, the program gets the judge that it suits. */
  judge?: Judge;
}

/** A program that is ready to run under one judge. */
export interface Program extends Workspace {
  judge: Judge;
  /** The judge that was named, or else both. */
  allowed: Judge[];
  argv: string[];
  env?: Record<string, string>;
  /** The files outside its folder that it may write, even in a sandbox. */
  writes?: string[];
  limitMs: number;
  memory: Memory;
  /** Present if we compiled it. */
  compiled?: { build: Build; view: View };
}

export interface Memory {
  mb: number;
  /** Whether `ulimit -v` enforces `mb`. */
  capped: boolean;
  stack: Stack;
}

/** The program under one judge, or why that judge would not build it. */
export type Version = Program | NoBuild & { compiled: { view: View } };

/** Compiles a source, or checks a command. Throws if neither judge could run it. */
export async function prepare(
  { words, limitMs, memoryMb, judge: named }: ProgramSettings,
  workspace: Workspace,
): Promise<PerJudge<Version>> {
  const memory = planMemory(memoryMb, words);
  const allowed = named ? [named] : [NOI, LUOGU];
  const shared = { ...workspace, allowed, limitMs, memory };
  if (!(words instanceof CompilerWords)) {
    return await forBoth((judge) => {
      return { ...shared, judge, argv: anchorCommand(words, judge) };
    });
  }
  regularFile(words.source);
  const forStack = await stackArguments(memoryMb, words, workspace);
  const job = { words, forStack, workspace, mayFallBack: named !== NOI };
  const builds = await buildForBoth(job);
  const versions = await forBoth<Version>((judge) => {
    const { build, view } = builds[judge.name];
    if (isUnbuilt(build)) return { ...build, compiled: { view } };
    return {
      ...shared,
      judge,
      argv: [build.executable],
      compiled: { build, view },
    };
  });
  const own = versions[(named ?? LUOGU).name];
  if (isUnbuilt(own) && Object.values(versions).every(isUnbuilt)) {
    throw new BuildError(await own.explain());
  }
  return versions;
}

export function isUnbuilt(
  version: Program | Build | NoBuild,
): version is NoBuild {
  return "fault" in version;
}

/** One program for each different build, Luogu's first. There is at least one. */
export function buildsOf({ streams, files }: PerJudge<Version>): Program[] {
  const built = [streams, files].filter((it): it is Program => !isUnbuilt(it));
  const [first, second] = built;
  return first.argv[0] === second?.argv[0] ? [first] : built;
}

/** The same build and environment, with channels that are not its judge's. */
export function withChannels(program: Program, channels: Channels): Program {
  return { ...program, judge: { ...program.judge, channels } };
}

function planMemory(mb: number, words: ProgramSettings["words"]): Memory {
  const isCompiled = words instanceof CompilerWords;
  // Java, Node and sanitizers reserve far more address space than they use.
  const reservesLittle = isCompiled && !words.has("sanitizer");
  const capped = reservesLittle && Deno.build.os === "linux";
  return { mb, capped, stack: planStack(mb, isCompiled) };
}

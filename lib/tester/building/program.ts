// From the user's words to a program for each judge.

import { InputError } from "../../text/message.ts";
import {
  type Channels,
  forBoth,
  type Judge,
  type PerJudge,
} from "../judges.ts";
import type { Workspace } from "../processes/process.ts";
import { buildForBoth } from "./both_builds.ts";
import { type Build, isSource, type NoBuild, toJob } from "./build.ts";
import { anchorCommand } from "./command_line.ts";
import { planStack, type Stack } from "./stack.ts";

/** What the user gave: a command, or a source and its flags. */
export interface Submission {
  words: string[];
  limitMs: number;
  memoryMb: number;
}

/** A program that is ready to run under one judge. */
export interface Program extends Workspace {
  judge: Judge;
  argv: string[];
  env?: Record<string, string>;
  limitMs: number;
  memory: Memory;
  /** Present if we compiled it. */
  build?: Build;
}

export interface Memory {
  mb: number;
  /** Whether the address space is held to it. */
  capped: boolean;
  stack: Stack;
}

/** What one judge makes of a submission. */
export type Version = Program | NoBuild;

/** These sanitizers reserve terabytes of address space. */
const RESERVES_TERABYTES = /^-fsanitize=.*(address|leak|memory|thread)/;

/** Compiles a source, or checks a command. Throws if neither judge could run it. */
export async function prepare(
  { words, limitMs, memoryMb }: Submission,
  workspace: Workspace,
): Promise<PerJudge<Version>> {
  function toProgram(judge: Judge, argv: string[], build?: Build): Program {
    const memory = planMemory(memoryMb, build);
    return { ...workspace, judge, argv, limitMs, memory, build };
  }
  if (!isSource(words[0])) {
    const argv = anchorCommand(words);
    return await forBoth((judge) => toProgram(judge, argv));
  }
  const builds = await buildForBoth(toJob(words, memoryMb, workspace));
  if (isUnbuilt(builds.streams) && isUnbuilt(builds.files)) {
    throw new InputError(await builds.streams.fullMessage());
  }
  return await forBoth((judge) => {
    const build = builds[judge.name];
    if (isUnbuilt(build)) return build;
    return toProgram(judge, [build.executable], build);
  });
}

export function isUnbuilt(version: Version | Build): version is NoBuild {
  return "fault" in version;
}

/** The same build and environment, with channels that are not its judge's. */
export function withChannels(program: Program, channels: Channels): Program {
  return { ...program, judge: { ...program.judge, channels } };
}

function planMemory(mb: number, build: Build | undefined): Memory {
  // Java, Node and the like reserve far more address space than they use.
  const capped = build !== undefined && canCap(build);
  return { mb, capped, stack: planStack(mb, build !== undefined) };
}

function canCap({ command }: Build): boolean {
  if (Deno.build.os !== "linux") return false;
  return !command.some((word) => RESERVES_TERABYTES.test(word));
}

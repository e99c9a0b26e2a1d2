// A stack as large as the memory limit, as in the contest, without harm to
// threads. glibc gives each thread the whole of a finite stack limit, and only
// 2 MB under an unlimited one.

import type { Workspace } from "../processes/process.ts";
import { askShell, WINDOWS } from "../processes/system.ts";
import type { CompilerWords } from "./compiler_words.ts";
import { compileOwn } from "./own_code.ts";

/** The stack of a run. */
export interface Stack {
  /** The size to ask for, if no cap on memory bounds it. */
  kb: number;
  /** If the stack is below the memory limit: its size and why, after "Its stack was". */
  shortfall?: string;
}

/** The largest stack to ask the linker for. A larger one may not link or load. */
const MOST_LINKED_MB = { windows: 2047, darwin: 512 };

/** The stack limit of most shells, and so the usual stack of a thread. */
const USUAL_KB = 8192;

export const THREADS_OBJECT = "tinsel_threads.o";

/** Linked into a program, this gives its threads a stack of THREAD_KB. */
const THREAD_STACKS = `
#define _GNU_SOURCE
#include <pthread.h>
#ifdef __GLIBC__
#if __GLIBC_MINOR__ < 34 /* Until then, they needed -pthread. */
#pragma weak pthread_attr_setstacksize
#pragma weak pthread_setattr_default_np
#endif
__attribute__((constructor(101))) static void size_thread_stacks(void) {
  int (*volatile set_default)(const pthread_attr_t *) = pthread_setattr_default_np;
  pthread_attr_t attributes;
  if (!set_default) return;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, THREAD_KB * 1024UL);
  set_default(&attributes);
}
#endif
`;

/** The shell's soft and hard limits on the stack, and the machine's memory. */
interface Room {
  softKb: number;
  hardKb: number;
  machineKb: number;
}

const ASK_FOR_ROOM =
  "ulimit -S -s; ulimit -H -s; getconf _PHYS_PAGES; getconf PAGESIZE";

let room: Room | undefined;

function findRoom(): Room {
  if (room) return room;
  const lines = askShell(ASK_FOR_ROOM);
  const [softKb, hardKb, pages, pageSize] = lines.split("\n").map(Number);
  // "unlimited" and a missing answer both give no number, and so the default.
  room = {
    softKb: softKb || USUAL_KB,
    hardKb: hardKb || Infinity,
    machineKb: pages * pageSize / 1024 || Infinity,
  };
  return room;
}

/** The stack for this memory limit. `built` says whether we compile the program. */
export function planStack(mb: number, built: boolean): Stack {
  const due = 1024 * mb;
  const isLinkedIn = built && Deno.build.os === "darwin";
  if (WINDOWS || isLinkedIn) return { kb: due };
  const { hardKb, machineKb } = findRoom();
  // A thread cannot reserve more than the machine has.
  const kb = Math.floor(Math.min(due, hardKb, machineKb / 2));
  if (hardKb >= due) return { kb };
  const shortfall = `${Math.floor(hardKb / 1024)} MB, not ` +
    `${mb}: this shell's hard limit (ulimit -Hs) allows no more. If you ` +
    "set it with ulimit -s, test again in a new shell.";
  return { kb, shortfall };
}

/** What the linker needs for the stack. */
export async function stackArguments(
  mb: number,
  words: CompilerWords,
  workspace: Workspace,
): Promise<string[]> {
  const { os } = Deno.build;
  if (os === "linux") return await threadArguments(words, workspace);
  if (os !== "windows" && os !== "darwin") return [];
  const bytes = Math.min(mb, MOST_LINKED_MB[os]) * 2 ** 20;
  if (os === "windows") return [`-Wl,--stack=${bytes}`];
  return [`-Wl,-stack_size,0x${bytes.toString(16)}`];
}

/** Links in code that gives threads the stack they would have outside tinsel. */
function threadArguments(
  words: CompilerWords,
  workspace: Workspace,
): Promise<string[]> {
  const size = `#define THREAD_KB ${findRoom().softKb}`;
  const code = { object: THREADS_OBJECT, text: size + THREAD_STACKS };
  return compileOwn(code, words.compilerName(), workspace);
}

// Tells a crash for want of memory from any other. A refused malloc or an
// oversized array ends in the same SIGSEGV as a bad pointer.

import type { Memory } from "../building/program.ts";
import type { Exit } from "../processes/process.ts";
import type { FileLaunch } from "./file_as_stdin.ts";
import { GREW, runAsJudge, runWatched } from "./limits.ts";

/** What C++ and the loader say when they are refused memory. */
const REFUSED = /std::bad_alloc|failed to map segment|cannot map zero-fill/;

/** How often a program must crash with the cap and pass without it, to rule out chance. */
const ROUNDS = 4;

export async function ranOutOfMemory(
  launch: FileLaunch,
  memory: Memory,
  crash: Exit,
): Promise<boolean> {
  if (!memory.capped) return false;
  if (REFUSED.test(new TextDecoder().decode(crash.stderr))) return true;
  for (let round = 0; round < ROUNDS; round++) {
    const uncapped = await runWatched(launch, memory);
    if (uncapped.status.code === GREW) return true;
    if (!uncapped.status.success) return false;
    // It may have ended before we saw its size, so see if the cap alone fails it.
    const capped = await runAsJudge(launch, memory);
    if (capped.status.success) return false;
  }
  return true;
}

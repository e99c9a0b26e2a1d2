// Whether a source is meant for this problem, whatever it is called.

import { readAnswer } from "../../judge/answer.ts";
import { buildsOf, type Version } from "../building/program.ts";
import { runWithEverything } from "../choosing/choose_judge.ts";
import type { PerJudge } from "../judges.ts";

/**
 * Whether some build writes a path for the sample, right or wrong, and nothing
 * else, to stdout or a file.
 */
export async function printsPath(
  versions: PerJudge<Version>,
): Promise<boolean> {
  for (const program of buildsOf(versions)) {
    const { output, files, best } = await runWithEverything(program);
    const written = [output, ...files.values()];
    if (written.some((bytes) => isPath(bytes, best.length))) return true;
  }
  return false;
}

/** Another problem's program may well print `1 1 1`, so each vertex must come once. */
function isPath(bytes: Uint8Array, n: number): boolean {
  const { path, fault } = readAnswer(bytes, n);
  return !fault && new Set(path).size === n;
}

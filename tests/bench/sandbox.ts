// What the sandbox adds to one run. A whole test would also count the compiler.

import { findCompiler } from "../../lib/tester/building/compiler.ts";
import { readCompilerWords } from "../../lib/tester/building/compiler_words.ts";
import {
  buildsOf,
  prepare,
  type Program,
} from "../../lib/tester/building/program.ts";
import { runTrial } from "../../lib/tester/running/trial.ts";
import { openSandbox } from "../../lib/tester/sandbox/sandbox.ts";
import { median } from "../../lib/text/summary.ts";

const PAIRS = 301;
const TRIANGLE = new TextEncoder().encode("3\n0 0\n3 0\n1 1\n");

/** Medians in milliseconds, from pairs of runs. Nothing if there is no sandbox. */
export async function timeRuns(
  source: string,
  root: string,
): Promise<{ free: number; added: number } | undefined> {
  const workspace = { root, signal: new AbortController().signal };
  const words = readCompilerWords(findCompiler(), [source]);
  const sandbox = await openSandbox({ words, data: [] }, workspace);
  if ("cause" in sandbox) return undefined;
  const settings = { words, limitMs: 60_000, memoryMb: 1024 };
  const [program] = buildsOf(await prepare(settings, workspace));
  const free: number[] = [];
  const added: number[] = [];
  for (let pair = 0; pair < PAIRS; pair++) {
    free.push(await time(program));
    added.push(await time({ ...program, sandbox }) - free[pair]);
  }
  return { free: median(free), added: median(added) };
}

async function time(program: Program): Promise<number> {
  const began = performance.now();
  const { verdict } = await runTrial(program, TRIANGLE);
  if (verdict !== "AC") throw new Error(`a timed run got ${verdict}`);
  return performance.now() - began;
}

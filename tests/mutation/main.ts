// Measures what `test` misses. It runs the default test on every mutant of the
// sources named, up to its first failure, and lists those that pass it all.

import { stressInputs } from "../../lib/gen/stress.ts";
import { suiteInputs } from "../../lib/gen/suite.ts";
import { findCompiler } from "../../lib/tester/building/compiler.ts";
import { readCompilerWords } from "../../lib/tester/building/compiler_words.ts";
import {
  isUnbuilt,
  prepare,
  type Program,
} from "../../lib/tester/building/program.ts";
import { runTrial } from "../../lib/tester/running/trial.ts";
import { InputError } from "../../lib/text/message.ts";
import { mutantsOf } from "./mutants.ts";

type Fate = "no build" | "suite" | "hunt" | "survived";

const LIMITS = { limitMs: 2000, memoryMb: 1024 };
const SUITE = [...suiteInputs(1)];
const HUNT = [...stressInputs(300, 1)];

async function fateOf(code: string): Promise<Fate> {
  const root = Deno.makeTempDirSync();
  const source = `${root}/mutant.cpp`;
  const { signal } = new AbortController();
  try {
    Deno.writeTextFileSync(source, code);
    const submission = {
      words: readCompilerWords(findCompiler(), [source]),
      ...LIMITS,
    };
    const { streams: program } = await prepare(submission, { root, signal });
    if (isUnbuilt(program)) return "no build";
    if (await failsAny(program, SUITE)) return "suite";
    return await failsAny(program, HUNT) ? "hunt" : "survived";
  } catch (error) {
    if (error instanceof InputError) return "no build";
    throw error;
  } finally {
    Deno.removeSync(root, { recursive: true });
  }
}

async function failsAny(
  program: Program,
  inputs: [string, Uint8Array][],
): Promise<boolean> {
  for (const [, input] of inputs) {
    const trial = await runTrial(program, input);
    if (trial.verdict !== "AC") return true;
  }
  return false;
}

for (const path of Deno.args) {
  const original = Deno.readTextFileSync(path);
  if (await fateOf(original) !== "survived") throw new Error(`${path} fails`);
  const counts = { "no build": 0, suite: 0, hunt: 0, survived: 0 };
  for (const { slip, source } of mutantsOf(original)) {
    const fate = await fateOf(source);
    counts[fate]++;
    if (fate === "hunt" || fate === "survived") console.log(fate, slip);
  }
  console.log(path, counts);
}

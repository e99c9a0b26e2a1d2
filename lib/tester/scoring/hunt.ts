// The hunt: after a full score, runs more generated inputs until one fails.

import { stressInputs } from "../../gen/stress.ts";
import { plural } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import { runTrial, type Trial } from "../running/trial.ts";
import { isSlow, OVER_TIME } from "./score.ts";
import { type LiveOutput, paintVerdict } from "./live_output.ts";

/** How many inputs to try, from which seed, and within about how long. */
export interface Hunt {
  count: number;
  seed: number;
  seconds: number;
}

export async function hunt(
  program: Program,
  { count, seed, seconds }: Hunt,
  { say, progress }: LiveOutput,
): Promise<{ tried: number; failure?: Trial }> {
  if (count === 0) return { tried: 0 };
  const began = performance.now();
  const timeUsed = (): number => (performance.now() - began) / (1000 * seconds);
  const inputs = stressInputs(count, seed, timeUsed);

  say(`Trying ${plural(count, "more input")}: `);
  let tried = 0;
  const slowCalls: string[] = [];
  for (const [call, input] of inputs) {
    const trial = await runTrial(program, input);
    tried++;
    if (trial.verdict !== "AC") {
      progress.clear();
      say(`${paintVerdict(trial.verdict)} on "tinsel ${call}"\n`);
      return { tried, failure: trial };
    }
    if (isSlow(trial)) slowCalls.push(call);
    progress.show(`${tried} done, now at n = ${trial.best.length}`);
  }
  progress.clear();
  if (tried === count) say("all accepted\n");
  else {
    say(`there was time for ${tried}, over all sizes, and all were accepted\n`);
    say(
      `The search ends after ${seconds} s; --stress ${count} tries them all.\n`,
    );
  }
  if (slowCalls.length > 0) {
    say(
      `But ${slowCalls.length} of them took ${OVER_TIME}, ` +
        `first "tinsel ${slowCalls[0]}".\n`,
    );
  }
  return { tried };
}

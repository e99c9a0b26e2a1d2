// A real signal reaches a batch whose only thread is busy.

import { unixTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { generate } from "../support/inputs.ts";

const INPUTS = 14;

/**
 * Sends the signal while the third answer is written. Every file seems to take
 * seconds, so the thread reports after each one, on any machine. Every file also
 * makes garbage, as one with a title does: Deno is then slowest to hear a signal.
 */
function signalAtThirdAnswer(signal: string) {
  return `
    let time = 0;
    performance.now = () => time += 1000;
    const { writeFileSync } = Deno;
    let answers = 0;
    Deno.writeFileSync = (...args) => {
      if (++answers === 3) Deno.kill(Deno.pid, "${signal}");
      for (let i = 0; i < 10_000; i++) globalThis.garbage = new Array(1000);
      writeFileSync(...args);
    };`;
}

for (const [signal, exitCode] of [["SIGINT", 130], ["SIGTERM", 143]] as const) {
  unixTest(`${signal} stops a batch on one thread`, async (box) => {
    const input = generate("thin", 3000, 1);
    for (let i = 0; i < INPUTS; i++) box.write({ [`d/${i}.in`]: input });
    box.write({ "signal.js": signalAtThirdAnswer(signal) });
    const flags = ["-R", "-W", "--allow-run", "--preload", "./signal.js"];
    const { code } = await box.run("batch d --out-dir o --jobs 1", "", flags);
    const answers = box.list("o").length;
    assert.equal(code, exitCode);
    assert.ok(answers < INPUTS / 2, `${answers} inputs have an answer`);
  });
}

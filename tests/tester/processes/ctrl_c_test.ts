// A run that Ctrl-C ended is no verdict, even if the program hears it first.

import { ruleOutCtrlC } from "../../../lib/tester/processes/ctrl_c.ts";
import { linuxTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { generate } from "../../support/inputs.ts";
import { AMPLE_TIME, FLAGS, SMALLEST } from "../../support/testing.ts";

/** Ends the program, and interrupts tinsel well after that. */
const lateCtrlC = (ending: string) =>
  'setsid -f sh -c "touch away; while kill -0 $$; do :; done; sleep 0.2; ' +
  `kill -INT $PPID" >&- 2>&-; until test -f away; do :; done; ${ending}`;

linuxTest("a late Ctrl-C leaves no verdict and no saved case", async (box) => {
  box.write({ "d/a.in": SMALLEST });
  for (const ending of ["kill -INT $$", "exit 130"]) {
    // Right on SMALLEST and the sample, and interrupted in the hunt.
    const script = 'read n && read x y || exit; test "$x $y" = "0 1" && ' +
      'exec echo 1 2 3; test "$x" = 0.000000000 && exec echo 3 1 2; ' +
      lateCtrlC(ending);
    const options = [...AMPLE_TIME, "--data", "d", "--save", "s"];
    const args = ["test", ...options, "--", "sh", "-c", script];
    const { code, out } = await box.run(args, "", FLAGS);
    assert.deepEqual([code, box.list("s")], [130, []]);
    assert.match(out, /Trying 300 more inputs: $/);
  }
});

linuxTest("while shrinking, it leaves the real failure", async (box) => {
  const input = generate("round", 20, 1);
  box.write({ "d/a.in": input });
  const script = `read n; test "$n" = 16 || exit 0; ${
    lateCtrlC("kill -INT $$")
  }`;
  const options = [...AMPLE_TIME, "--data", "d", "--save", "s"];
  const args = ["test", ...options, "--", "sh", "-c", script];
  const { code, out } = await box.run(args, "", FLAGS);
  assert.deepEqual([code, box.read("s/case1.in")], [130, input]);
  assert.doesNotMatch(out, /SIGINT/);
});

Deno.test("any bad end waits a little, and Windows' own code longer", async () => {
  async function isInterrupted(code: number, afterMs: number) {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), afterMs);
    const { signal } = controller;
    const launch = {
      argv: [],
      root: "",
      maxBytes: 0,
      limitMs: 600_000,
      signal,
    };
    const none = new Uint8Array();
    const status = { success: false, code, signal: null };
    const exit = { status, ms: 0, stdout: none, stderr: none };
    return await ruleOutCtrlC(launch, exit).then(() => false, () => true)
      .finally(() => clearTimeout(timer));
  }
  assert.equal(await isInterrupted(1, 20), true);
  assert.equal(await isInterrupted(1, 600_000), false);
  assert.equal(await isInterrupted(0xC000013A | 0, 200), true);
});

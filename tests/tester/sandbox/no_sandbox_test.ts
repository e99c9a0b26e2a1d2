// A machine whose bwrap is missing, refuses, or stops working.

import { bwrapTest } from "../../support/bwrap.ts";
import { POINTS, right, scoresOf } from "../../support/class.ts";
import { linuxTest, type Sandbox } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { FLAGS } from "../../support/testing.ts";

const REFUSAL = "bwrap: No permissions to create new namespace";

/** Runs `test` with this script as bwrap, or with none on the PATH. */
function testWith(box: Sandbox, line: string, bwrap?: string) {
  box.write({ ...POINTS, "bin/bwrap": `#!/bin/sh\n${bwrap}` });
  Deno.chmodSync(`${box.root}/bin/bwrap`, 0o755);
  const tools = "for tool in sh c++ as ld getconf grep; do " +
    'ln -sf "$(command -v $tool)" bin; done';
  new Deno.Command("sh", { args: ["-c", tools], cwd: box.root }).outputSync();
  if (bwrap === undefined) Deno.removeSync(`${box.root}/bin/bwrap`);
  const env = { PATH: `${box.root}/bin` };
  return box.run(`test ${line} --data d --time-limit 600`, "", FLAGS, env);
}

const MACHINES: [string | undefined, string][] = [
  [undefined, "bwrap is not installed"],
  [`echo ${REFUSAL} >&2; exit 1`, `a trial failed (${REFUSAL})`],
];

linuxTest("a class is refused, unless it is trusted", async (box) => {
  box.write({ "c/a.c": right() });
  for (const [bwrap, cause] of MACHINES) {
    const { code, out, err } = await testWith(box, "c", bwrap);
    assert.deepEqual([code, out, err.includes(cause)], [2, "", true]);
    assert.match(err, /^.*bubblewrap.*add --no-sandbox\.\n$/);
    const trusted = await testWith(box, "c --no-sandbox", bwrap);
    assert.deepEqual([trusted.code, trusted.err], [0, ""]);
  }
});

linuxTest("a single source runs, and one line says how", async (box) => {
  box.write({ "a.c": right() });
  for (const [bwrap, cause] of MACHINES) {
    const { code, err } = await testWith(box, "a.c --stress 0", bwrap);
    assert.equal(code, 0);
    assert.equal(err, `tinsel: a.c runs with no sandbox: ${cause}\n`);
  }
});

bwrapTest("a sandbox that fails midway gives no verdict", async (box) => {
  const marks = right(`fopen("${box.root}/mark", "w");`);
  box.write({ "c/a.c": marks, "c/b.c": marks, "c/c.c": marks });
  // It refuses to compile b, and to run c.
  const bwrap =
    `case "$*" in *c/b.c* | */0/2/*.stdin*) echo ${REFUSAL} >&2; exit 1;; esac
    PATH=/usr/local/bin:/usr/bin:/bin exec bwrap "$@"`;
  const summary = JSON.parse((await testWith(box, "c --json", bwrap)).out);
  assert.deepEqual(scoresOf(summary), [100, null, null]);
  assert.equal(summary.programs[2].error, `the sandbox failed: ${REFUSAL}`);
  assert.ok(!box.list(".").includes("mark"));
});

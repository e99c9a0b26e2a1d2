// A run's children end with it, even those that cannot be found by their mark.

import { planStack } from "../../../lib/tester/building/stack.ts";
import { execute, type Exit } from "../../../lib/tester/processes/process.ts";
import { runAsJudge } from "../../../lib/tester/running/limits.ts";
import { linuxTest, type Sandbox } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";

/** Prints the pid of a child that holds no pipe open. */
function launchIn({ root }: Sandbox) {
  const argv = ["sh", "-c", "sleep 99 >&- 2>&- & echo $!"];
  return { argv, root, signal: new AbortController().signal, maxBytes: 99 };
}

async function expectChildEnded({ stdout }: Exit) {
  const pid = new TextDecoder().decode(stdout).trim();
  // Its state is empty once it is gone, or Z until it is reaped.
  const script = `for i in $(seq 200); do
    ps -o stat= -p ${pid} | grep -qv Z || exit 0; sleep 0.1; done; kill ${pid}; exit 1`;
  const ended = await new Deno.Command("sh", { args: ["-c", script] }).output();
  assert.ok(ended.success);
}

linuxTest("a run under setsid takes its children with it", async (box) => {
  const memory = { mb: 1024, capped: false, stack: planStack(1024, false) };
  const launch = { ...launchIn(box), stdinPath: "/dev/null" };
  await expectChildEnded(await runAsJudge(launch, memory));
});

linuxTest("so does a run that Deno has to detach", async (box) => {
  await expectChildEnded(await execute(launchIn(box)));
});

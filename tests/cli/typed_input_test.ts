// A polygon that is typed or pasted at a terminal.

import { pointCounter } from "../../lib/cli/typed_input.ts";
import { linuxTest, ROOT } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { bytes } from "../support/oracles.ts";

/** The number of the line after which nothing more is due, or 0. */
function lastLine(text: string): number {
  const isLast = pointCounter();
  return 1 + text.split("\n").findIndex((line) => isLast(`${line}\n`));
}

Deno.test("typing ends with the last point that a count promises", () => {
  const endings = {
    "3\n0 0\n3.5 -1e-3\n1 1\n9 9": 4,
    "1\n5 5": 2,
    "3 0 0 3 0 1 1": 1,
    "Input\n3\nx y\n\nP1 0 0\nP2 3 0\nP3 1 1": 7,
    "3\n1 0 0\n2 3 0\n3 1 1": 4,
    "3\n0,5;0,5\n3,5;0,5\n1,5;1,5": 4,
    "3\n0 0\n3 0": 0,
    "2 0\n3 0\n1 1\n0 1": 0,
    "1 0 0\n2 3 0\n3 1 1": 0,
    "1,0,0\n2,3,0\n3,1,1": 0,
    "Round 2\n0 0\n3 0\n1 1": 0,
  };
  for (const [text, line] of Object.entries(endings)) {
    assert.equal(lastLine(text), line, text);
  }
});

/** Pastes into a terminal whose input does not end unless the text says so. */
async function paste(text: string) {
  const command = `'${Deno.execPath()}' run '${ROOT}/main.ts'`;
  const child = new Deno.Command("script", {
    args: ["-qec", command, "/dev/null"],
    stdin: "piped",
    stdout: "piped",
    // If tinsel waits for more, this ends the wait and fails the test.
    signal: AbortSignal.timeout(120_000),
  }).spawn();
  const keys = child.stdin.getWriter();
  await keys.write(bytes(text));
  const { code, stdout } = await child.output();
  await keys.close().catch(() => {});
  return `${new TextDecoder().decode(stdout).trim()} ${code}`;
}

linuxTest("a terminal gets its answer without Ctrl-D", async () => {
  const sample = "3\n0 0\n3 0\n1 1\n";
  assert.match(await paste(sample), /3 1 2 0$/);
  assert.match(await paste(`${sample}\x04`), /3 1 2 0$/);
  assert.match(await paste("0 0\n3 0\n1 1\n\x04"), /3 1 2 0$/);
  for (const extra of ["0 0.5\n", "0 0.5"]) {
    assert.match(await paste(sample + extra), /more points than that 1$/);
  }
});

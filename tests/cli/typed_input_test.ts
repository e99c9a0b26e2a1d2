// A polygon that is typed or pasted at a terminal.

import { lastPointFinder } from "../../lib/cli/typed_input.ts";
import { readKeyboard } from "../../lib/io/keyboard.ts";
import { linuxTest, ROOT } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { bytes } from "../support/oracles.ts";

/** The number of the line that ends the typing, or 0, and what was said. */
function type(text: string) {
  const said: string[] = [];
  const isLast = lastPointFinder((fault) => said.push(fault));
  const lines = text.split("/").map((line) => bytes(`${line}\n`));
  return [1 + lines.findIndex((line) => isLast(line)), ...said];
}

Deno.test("typing ends with the last point of the contest's layout", () => {
  assert.deepEqual(type("3/0 0/3.5 -1e-3/1 1/9 9"), [4]);
  assert.deepEqual(type("/3\r/0,0/ /3\t0/1 1"), [6]);
  assert.deepEqual(type("1/5 5"), [2]);
  assert.deepEqual(type("3/0 0/3 0"), [0]);
});

Deno.test("a typed line is decoded as a file is", () => {
  assert.deepEqual(type("\ufeff3/0\u00a00/\u3000/3\u30000/\u22121，1"), [5]);
});

Deno.test("any other line is named once, and then nothing ends it", () => {
  const faults = {
    "x y z/3 0 0/4 2 0/1 5 0/0 1 0": 'line 1 ("x y z") is not a count',
    "2 0/3 0/1 1/0 1": 'line 1 ("2 0") is not a count',
    "1 0 0/2 3 0/3 1 1": 'line 1 ("1 0 0") is not a count',
    "0/1 1": 'line 1 ("0") is not a count',
    "2/id x y/1 3 0/2 4 2": 'line 2 ("id x y") is not a pair of numbers',
    "3/# 2024 12/0 0/3 0/1 1": 'line 2 ("# 2024 12") is not a pair of numbers',
    "3/0 0/3 o/1 1/2 2": 'line 3 ("3 o") is not a pair of numbers',
    "/2/ /0 0//x": 'line 6 ("x") is not a pair of numbers',
    "1/0/0": 'line 2 ("0") is not a pair of numbers',
    "1/1 0 0": 'line 2 ("1 0 0") is not a pair of numbers',
  };
  for (const [text, fault] of Object.entries(faults)) {
    assert.deepEqual(type(text), [0, fault]);
  }
});

/** Types a last line, and then `keys` once the terminal is raw. */
async function afterLastLine(keys: string) {
  const modes: boolean[] = [];
  const pieces = [bytes("1\n"), bytes(keys)];
  function readSync(into: Uint8Array) {
    const piece = pieces.shift();
    if (piece) into.set(piece);
    return piece?.length ?? null;
  }
  const read = await readKeyboard(() => true, {
    readSync,
    read: (into) => Promise.resolve(readSync(into)),
    setRaw: (mode) => modes.push(mode),
  });
  return { read, modes };
}

Deno.test("Ctrl-C is no data, and the terminal is put back either way", async () => {
  const modes = [true, false];
  assert.deepEqual(await afterLastLine("2"), { read: bytes("1\n2"), modes });
  assert.deepEqual(await afterLastLine("2\x03"), { read: undefined, modes });
});

Deno.test("a terminal that refuses raw mode gives what was read", async () => {
  const typed = bytes("1\n0 0\n5 5\n");
  const read = await readKeyboard(() => true, {
    readSync(into) {
      into.set(typed);
      return typed.length;
    },
    read: () => new Promise(() => {}),
    setRaw() {
      throw new Error("Invalid handle. (os error 6)");
    },
  });
  assert.deepEqual(read, typed);
});

/** Pastes into a terminal whose input does not end unless the text says so. */
async function paste(text: string, settings = "isig") {
  const command =
    `stty ${settings}; echo ready; '${Deno.execPath()}' run '${ROOT}/main.ts'`;
  const child = new Deno.Command("script", {
    args: ["-qec", command, "/dev/null"],
    stdin: "piped",
    stdout: "piped",
    // If tinsel waits for more, this ends the wait and fails the test.
    signal: AbortSignal.timeout(120_000),
  }).spawn();
  const screen = child.stdout.getReader();
  await screen.read();
  screen.releaseLock();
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
  const table = "x y z\n3 0 0\n4 2 0\n1 5 0\n0 1 0\n\x04";
  assert.match(await paste(table), /now ends with Ctrl-D[^]*\n3 4 1 2 0$/);
  for (const extra of ["0 0.5\n", "0 0.5"]) {
    assert.match(await paste(sample + extra), /more points than that 1$/);
  }
});

linuxTest(
  "Ctrl-C after the last line gives no answer, and exits 130",
  async () => {
    // With -isig, the key comes as a byte however early it is pressed.
    const screen = await paste("3\n0 0\n3 0\n1 1\n\x03", "-isig");
    assert.match(screen, / 130$/);
    assert.doesNotMatch(screen, /3 1 2/);
  },
);

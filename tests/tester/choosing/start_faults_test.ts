import type { Program } from "../../../lib/tester/building/program.ts";
import { expectStarted } from "../../../lib/tester/choosing/start_faults.ts";
import type { Trial } from "../../../lib/tester/running/trial.ts";
import { unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { bytes } from "../../support/oracles.ts";
import { source, testOnce } from "../../support/testing.ts";

const STORE = "Python was not found; run without arguments to install from " +
  "the Microsoft Store";

unixTest("what never started gets no verdict", async (box) => {
  const scripts = {
    "lost": "#!/no/such/shell\n",
    "crlf": "#!/bin/sh\r\necho 1 2 3\r\n",
    "env-crlf": "#!/usr/bin/env sh\r\necho 1 2 3\r\n",
    "python3": `#!/bin/sh\necho '${STORE}' >&2\nexit 49`,
    "outer": "#!/bin/sh\n./lost\n",
    "java":
      "#!/bin/sh\necho Error: Could not find or load main class Main >&2\nexit 1",
  };
  box.write({ ...scripts, "a.cpp": source(""), "Main.java": "package tree;" });
  for (const name in scripts) Deno.chmodSync(`${box.root}/${name}`, 0o755);
  const commands: [string, RegExp][] = [
    ["a.cpp -c", /with -c the compiler makes no program/],
    ["-- sh -c ./typo", /cannot start \.\/typo: not found\n/],
    ["./lost", /names \/no\/such\/shell, which is not there/],
    ["./python3", /cannot start Python: .*Store.*install Python/],
    ["./crlf", /CRLF/],
    ["./env-crlf", /CRLF/],
    ["./outer", /write its full path/],
    ["-- ./java Main", /in the package "tree"/],
  ];
  for (const [line, message] of commands) {
    const { code, out, err } = await testOnce(box, line.split(" "));
    assert.deepEqual([code, out], [2, ""], line);
    assert.match(err, message);
  }
  const own = await testOnce(box, ["--", "sh", "-c", "exit 127"]);
  assert.match(own.out, /RE: exit code 127/);
});

Deno.test("Windows' 9009 is a missing command, in any language", () => {
  const start = (program: object, code: number, stderr: string) => () => {
    const status = { success: false, code, signal: null };
    const trial = {
      verdict: "RE",
      status,
      output: bytes(""),
      stderr: bytes(stderr),
    };
    expectStarted(program as Program, trial as Trial);
  };
  const python = { argv: ["python3", "mine.py"] };
  for (const stderr of [STORE, "Python wurde nicht gefunden", ""]) {
    assert.throws(start(python, 9009, stderr), /cannot start .*install Python/);
  }
  assert.throws(start({ argv: ["run.bat"] }, 9009, ""), /not installed$/);
  assert.doesNotThrow(start(python, 49, ""));
  assert.doesNotThrow(start({ argv: ["a.exe"], compiled: {} }, 9009, ""));
});

// Drives that refuse a step of replacing a file. Deno's call fails as it does there.

import { draftFor } from "../../lib/io/drafts.ts";
import { replaceKeeping } from "../../lib/io/keeping.ts";
import { cliTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";

type Call = "renameSync" | "writeFileSync";

/** Does the work while a call throws `code` for the arguments that `fails` picks. */
function withFault(
  call: Call,
  code: string,
  fails: (...args: never[]) => unknown,
  work: () => void,
) {
  const real = Deno[call] as (...args: never[]) => void;
  const faulty = (...args: never[]) => {
    if (fails(...args)) throw Object.assign(new Error(code), { code });
    real(...args);
  };
  Object.assign(Deno, { [call]: faulty });
  try {
    work();
  } finally {
    Object.assign(Deno, { [call]: real });
  }
}

cliTest("a file that is mounted on its own is written in place", (box) => {
  box.write({ a: "old" });
  const replace = () => draftFor(`${box.root}/a`, "new", "follow").commit();
  withFault("renameSync", "EBUSY", () => true, replace);
  assert.deepEqual([box.list("."), box.read("a")], [["a"], "new"]);
});

cliTest("a drive without chmod is written to", (box) => {
  box.write({ a: "old" });
  const setsMode = (_: string, __: unknown, options?: { mode?: number }) =>
    options?.mode;
  const replace = () => draftFor(`${box.root}/a`, "new", "follow").commit();
  withFault("writeFileSync", "ENOTSUP", setsMode, replace);
  assert.deepEqual([box.list("."), box.read("a")], [["a"], "new"]);
});

cliTest("a file that was moved aside in vain is moved back", (box) => {
  box.write({ a: "old" });
  const isDraft = (from: string) => from.endsWith(".tmp");
  const replace = () => replaceKeeping(`${box.root}/a`, "new");
  withFault(
    "renameSync",
    "EIO",
    isDraft,
    () => assert.throws(replace, /cannot write/),
  );
  assert.deepEqual([box.list("."), box.read("a")], [["a"], "old"]);
});

import { cliTest, ROOT } from "../support/cli.ts";
import { assert } from "../support/deps.ts";

/** Prints whether a and b may be read, and then whether they may be written. */
const ASK = `
  import { isGranted } from ${
  JSON.stringify(`file://${ROOT}/lib/io/access.ts`)
};
  const answers = ["read", "write"].flatMap((access) =>
    ["a", "b"].map((path) => isGranted(access, path) ? "y" : "n")
  );
  console.log(answers.join(""));`;

cliTest("a permission covers no path that is denied or left out", (box) => {
  box.write({ "ask.js": ASK });
  const cases = [
    ["-R -W", "yyyy"],
    ["-R", "yynn"],
    ["--allow-read=a --allow-write=b", "ynny"],
    ["-R -W --deny-read=a", "nyyy"],
    ["-A --deny-write=b", "yyyn"],
  ];
  for (const [flags, expected] of cases) {
    const { stdout } = new Deno.Command(Deno.execPath(), {
      args: ["run", ...flags.split(" "), "ask.js"],
      cwd: box.root,
    }).outputSync();
    assert.equal(new TextDecoder().decode(stdout).trim(), expected, flags);
  }
});

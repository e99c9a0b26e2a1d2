// No input is left out in silence, and no other file is taken for it.

import { linuxTest, type Sandbox, unixTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { FIXTURES } from "../support/fixtures.ts";
import { FLAGS } from "../support/testing.ts";

const SAMPLE = FIXTURES["sample.in"];

/** Makes the folder `ci` ignore letter case, as /mnt/c does under WSL. */
const IGNORE_CASE = String.raw`
  const fold = (path) => typeof path !== "string" ? path
    : path.replace(/(?<=(^|\/)ci\/).*/, (rest) => rest.toLowerCase());
  for (const name of "stat lstat open writeFile link rename remove".split(" ")) {
    const real = Deno[name + "Sync"];
    Deno[name + "Sync"] = (...args) => real(...args.map(fold));
  }`;

async function rows(box: Sandbox, line: string) {
  box.write({ "drive.js": IGNORE_CASE });
  const flags = ["-R", "-W", "--preload", "./drive.js"];
  const { out } = await box.run(`batch ${line} --json`, "", flags);
  return JSON.parse(out).files.map((row: Record<string, string>) =>
    `${row.name}: ${row.error?.split(/[;:]/)[0] ?? row.status}`
  );
}

linuxTest("the drive says which file a name means", async (box) => {
  box.write({ "ci/t1.in": SAMPLE, "ci/t2.in": SAMPLE, "ci/t2.ans": "1 2 3" });
  assert.deepEqual(await rows(box, "ci/t1.in ci/T2.in ci/T1.in"), [
    "t1.in: solved",
    "t2.in: t2.ans disagrees",
  ]);
});

linuxTest("the drive of the answers says which are one file", async (box) => {
  box.write({ "d/a.in": SAMPLE, "d/A.txt": SAMPLE, "d/A.in": SAMPLE });
  assert.deepEqual(await rows(box, "d/a.in d/A.txt"), [
    "a.in: solved",
    "A.txt: solved",
  ]);
  assert.deepEqual(await rows(box, "d d/A.txt --out-dir ci --force"), [
    "A.in: solved",
    "a.in: A.in has the same .out",
    "A.txt: A.in has the same .out",
  ]);
  assert.deepEqual(box.list("ci"), ["a.out"]);
});

unixTest("link/.. means what it means to the system", async (box) => {
  box.write({ "real/in/x/y": "", "real/d/a.in": SAMPLE, "d/a.in": "oops" });
  Deno.symlinkSync("real/in", `${box.root}/link`);
  const lines = [
    "link/../d/a.in",
    "solve link/x/../../d/a.in -olink/../path",
    "batch link/./../d --out-dir=link/../o",
    "validate link//../d",
    "check link/../d/a.in link/../path",
    "test --data link/../d --stress 0 -- echo 3 1 2",
  ];
  for (const flags of [FLAGS, ["-A"]]) {
    for (const line of lines) {
      const { code, err } = await box.run(line, "", flags);
      assert.equal(code, 0, `${line}: ${err}`);
    }
  }
  assert.deepEqual(box.list("."), ["d", "link", "real"]);
  assert.deepEqual(box.list("real"), ["d", "in", "o", "path"]);
});

unixTest("or it is refused, where that cannot be found out", async (box) => {
  box.write({ "a.in": SAMPLE });
  Deno.symlinkSync("gone/far", `${box.root}/link`);
  const cases: [string, string[], number][] = [
    ["gen -n 3 -o link/../new.in", ["-W"], 2],
    ["link/../a.in", ["-R"], 2],
    ["check link/../a.in a.in", ["-R"], 3],
  ];
  for (const [line, flags, expected] of cases) {
    const { code, err } = await box.run(line, "", flags);
    assert.equal(code, expected);
    assert.match(err, /^\S+ cannot tell where link\/\.\.\/\w+\.in leads: /);
  }
  assert.deepEqual(box.list("."), ["a.in", "link"]);
});

unixTest("a linked subfolder is named, and not followed", async (box) => {
  box.write({ "d/a.in": SAMPLE, "e/b.in": SAMPLE, "only/x": "" });
  Deno.symlinkSync("../e", `${box.root}/d/more`);
  Deno.symlinkSync("../e", `${box.root}/only/more`);
  const test = "test --stress 0 echo --data";
  for (const command of ["batch", "validate", test]) {
    for (const folder of ["d", "only"]) {
      const { out, err } = await box.run(`${command} ${folder}`, "", FLAGS);
      assert.ok(err.startsWith(`tinsel: skipped ${folder}/more, which is a`));
      assert.doesNotMatch(out, /b\.in/);
    }
  }
  const { out, err } = await box.run("batch d d/more");
  assert.deepEqual([err, out.includes("more/b.in")], ["", true]);
});

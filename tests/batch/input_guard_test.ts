// No answer is written over an input, whichever of the two is a link.

import { type Sandbox, unixTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";

const SAMPLE = "3\n0 0\n3 0\n1 1\n";

function link(box: Sandbox, name: string, target: string) {
  Deno.symlinkSync(target, `${box.root}/${name}`);
}

async function outcomes(box: Sandbox, line: string, flags?: string[]) {
  const { out } = await box.run(`batch ${line} --json`, "", flags);
  const { files } = JSON.parse(out);
  return files.map((row: Record<string, string>) => row.error ?? row.status);
}

function refusal(answer: string, input: string) {
  return `will not write ${answer}, which is the same file as the input ` +
    `${input}; replace the link ${input} with a copy`;
}

const NARROW = ["--allow-read=d", "--allow-write=d"];

unixTest("an answer that is a link to an input is replaced", async (box) => {
  box.write({ "store": SAMPLE, "d/a.in": SAMPLE, "d/c.in": SAMPLE });
  link(box, "d/b.in", "../store");
  for (const options of ["--jobs 1", "--jobs 3"]) {
    link(box, "d/a.out", "a.in");
    link(box, "d/b.out", "b.in");
    Deno.linkSync(`${box.root}/d/c.in`, `${box.root}/d/c.out`);
    const [a] = await outcomes(box, "d");
    assert.match(a, /--force replaces the link with a file$/);
    await outcomes(box, `d --force ${options}`);
    for (const name of "abc") {
      assert.equal(box.read(`d/${name}.in`), SAMPLE);
      assert.equal(box.read(`d/${name}.out`), "3 1 2\n");
      Deno.removeSync(`${box.root}/d/${name}.out`);
    }
  }
});

unixTest("an input that is a link to an answer keeps it", async (box) => {
  box.write({ "a.in": SAMPLE, "a.out": SAMPLE });
  link(box, "b.in", "a.out");
  for (const line of [".", ". --force"]) {
    const [a, b] = await outcomes(box, line);
    assert.equal(a, refusal("a.out", "b.in"));
    assert.deepEqual([b, box.read("b.in")], ["solved", SAMPLE]);
  }
  Deno.removeSync(`${box.root}/b.in`);
  box.write({ "b.in": SAMPLE });
  assert.deepEqual(await outcomes(box, ". --force"), ["solved", "solved"]);
});

unixTest("so does one that leads through an answer", async (box) => {
  box.write({ "d/a.in": SAMPLE, "x/y/store": SAMPLE });
  link(box, "d/a.out", "../x/y/store");
  link(box, "x/hop", "../d/a.out");
  link(box, "d/deep", "../x/y");
  const hidden = ["-R", "-W", "--deny-read=x"];
  for (const target of ["a.out", "../x/hop", "deep/../hop"]) {
    link(box, "d/b.in", target);
    for (const flags of [["-R", "-W"], ["-A"], NARROW, hidden]) {
      assert.deepEqual(await outcomes(box, "d --force", flags), [
        refusal("a.out", "b.in"),
        "solved",
      ]);
    }
    assert.equal(box.read("d/b.in"), SAMPLE);
    Deno.removeSync(`${box.root}/d/b.in`);
  }
});

unixTest("an answer does not take a missing input's place", async (box) => {
  box.write({ "d/a.in": SAMPLE });
  link(box, "d/b.in", "../o/a.out");
  link(box, "d/loop.in", "loop.in");
  const [a] = await outcomes(box, "d --out-dir o");
  assert.deepEqual([a, box.list("o")], [refusal("a.out", "b.in"), []]);
});

unixTest("with no rename, no link is written into", async (box) => {
  for (const name of "abc") box.write({ [`d/${name}.in`]: SAMPLE });
  Deno.linkSync(`${box.root}/d/a.in`, `${box.root}/d/a.out`);
  link(box, "d/b.out", "../mine");
  // A rename is refused like this in a folder that is read-only.
  box.write({
    "mine": "mine",
    "d/c.out": "old",
    "refuse.js":
      "Deno.renameSync = () => { throw new Deno.errors.PermissionDenied(); };",
  });
  const noRename = ["-R", "-W", "--preload", "./refuse.js"];
  const [a, b] = await outcomes(box, "d --force", noRename);
  for (const error of [a, b]) assert.match(error, /it is a link.*remove it/);
  assert.deepEqual(["d/a.in", "mine", "d/c.out"].map(box.read, box), [
    SAMPLE,
    "mine",
    "3 1 2\n",
  ]);
});

// No answer is written over an input, whichever of the two is a link.

import { InputGuard } from "../../lib/batch/input_guard.ts";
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
  return `will not overwrite ${answer}, which is a link to the input ${input}; ` +
    `remove ${answer}`;
}

unixTest("an answer that is a link to any input fails alone", async (box) => {
  const inputs = ["d/a.in", "d/b.in", "d/c.in", "d/sub/e.in"];
  for (const name of inputs) box.write({ [name]: SAMPLE });
  for (const ext of ["ans", "out"]) {
    link(box, `d/a.${ext}`, "a.in");
    link(box, `d/b.${ext}`, `${box.root}/d/sub/e.in`);
    link(box, `d/c.${ext}`, `a.${ext}`);
    for (const options of ["", "--force --jobs 1", "--force --jobs 3"]) {
      assert.deepEqual(await outcomes(box, `d --ext ${ext} ${options}`), [
        refusal(`a.${ext}`, "a.in"),
        refusal(`b.${ext}`, "sub/e.in"),
        refusal(`c.${ext}`, "a.in"),
        "solved",
      ]);
    }
    for (const name of "abc") Deno.removeSync(`${box.root}/d/${name}.${ext}`);
  }
  for (const name of inputs) assert.equal(box.read(name), SAMPLE);
  assert.equal((await box.run("batch d --force")).code, 0);
});

unixTest("so does one under --out-dir", async (box) => {
  box.write({ "d/a.txt": SAMPLE, "o/keep": "" });
  link(box, "o/a.out", "../d/a.txt");
  assert.deepEqual(await outcomes(box, "d/a.txt --out-dir o --force"), [
    refusal("a.out", "a.txt"),
  ]);
  assert.equal(box.read("d/a.txt"), SAMPLE);
});

unixTest("an input that is a link to an answer keeps it", async (box) => {
  box.write({ "a.in": SAMPLE, "a.out": SAMPLE });
  link(box, "b.in", "a.out");
  for (const line of [".", ". --force"]) {
    const [a, b] = await outcomes(box, line);
    assert.match(a, /^will not overwrite a\.out.*link b\.in with a copy$/);
    assert.deepEqual([b, box.read("b.in")], ["solved", SAMPLE]);
  }
  Deno.removeSync(`${box.root}/b.in`);
  box.write({ "b.in": SAMPLE });
  assert.deepEqual(await outcomes(box, ". --force"), ["solved", "solved"]);
});

unixTest("a hard link is replaced, but never written into", async (box) => {
  box.write({ "d/a.in": SAMPLE });
  Deno.linkSync(`${box.root}/d/a.in`, `${box.root}/d/a.out`);
  // A rename is refused like this in a folder that is read-only.
  box.write({
    "refuse.js":
      "Deno.renameSync = () => { throw new Deno.errors.PermissionDenied(); };",
  });
  const noRename = ["-R", "-W", "--preload", "./refuse.js"];
  assert.deepEqual(await outcomes(box, "d --force", noRename), [
    refusal("a.out", "a.in"),
  ]);
  assert.deepEqual(await outcomes(box, "d --force"), ["solved"]);
  assert.deepEqual(["d/a.in", "d/a.out"].map(box.read, box), [
    SAMPLE,
    "3 1 2\n",
  ]);
});

unixTest("a link between two answers is followed", async (box) => {
  box.write({ "a.in": SAMPLE, "a.ans": "old" });
  link(box, "a.out", "a.ans");
  assert.deepEqual(await outcomes(box, ". --force"), ["solved"]);
  assert.equal(box.read("a.ans"), "3 1 2\n");
  assert.equal(Deno.readLinkSync(`${box.root}/a.out`), "a.ans");
});

unixTest("beside a linked input, only an input is refused", async (box) => {
  box.write({ "a.in": SAMPLE, "b.in": SAMPLE, "b.out": "old", "c.in": SAMPLE });
  link(box, "d.in", "b.in");
  Deno.linkSync(`${box.root}/a.in`, `${box.root}/a.out`);
  link(box, "c.out", "c.in");
  Deno.chmodSync(`${box.root}/c.in`, 0o444);
  const narrow = ["--allow-read=.", "--allow-write=."];
  for (const flags of [["-R", "-W"], narrow]) {
    assert.deepEqual(await outcomes(box, ". --force", flags), [
      refusal("a.out", "a.in"),
      "solved",
      refusal("c.out", "c.in"),
      "solved",
    ]);
  }
  assert.equal(box.read("b.out"), "3 1 2\n");
});

unixTest("a link through a folder that Deno hides is seen", async (box) => {
  box.write({ "d/a.in": SAMPLE, "d/b.in": SAMPLE, "x/other": "" });
  Deno.linkSync(`${box.root}/d/a.in`, `${box.root}/x/q`);
  link(box, "d/a.out", "../x/q");
  link(box, "d/b.out", "../x/other");
  const narrow = ["--allow-read=d", "--allow-write=d"];
  for (const flags of [narrow, ["-R", "-W", "--deny-read=x"]]) {
    box.write({ "x/other": "old" });
    assert.deepEqual(await outcomes(box, "d --force", flags), [
      refusal("a.out", "a.in"),
      "solved",
    ]);
    assert.equal(box.read("d/a.in"), SAMPLE);
    assert.equal(box.read("x/other"), "3 1 2\n");
  }
});

unixTest("an answer does not take a missing input's place", async (box) => {
  box.write({ "d/a.in": SAMPLE });
  link(box, "d/a.out", "b.in");
  link(box, "d/b.in", "gone");
  const [a] = await outcomes(box, "d --force");
  assert.match(a, /^will not overwrite a\.out.* the input b\.in;/);
  assert.deepEqual(box.list("d"), ["a.in", "a.out", "b.in"]);
});

unixTest("only an answer that may be an input is suspected", (box) => {
  box.write({ "a.in": SAMPLE, "plain.out": "", "target.out": SAMPLE });
  link(box, "b.in", "target.out");
  link(box, "soft.out", "a.in");
  Deno.linkSync(`${box.root}/a.in`, `${box.root}/hard.out`);
  const plain = { name: "a.in", outName: "a.out" };
  const linked = { name: "b.in", outName: "b.out", special: true };
  function suspected(inputs: (typeof plain)[]) {
    const guard = new InputGuard(`${box.root}/`, inputs);
    return ["missing", "plain", "target", "soft", "hard"]
      .filter((name) => guard.suspects(`${box.root}/${name}.out`));
  }
  assert.deepEqual(suspected([plain, linked]), ["target", "soft", "hard"]);
  assert.deepEqual(suspected([plain]), []);
});

import { cliTest, unixTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";

const SAMPLE = "3\n0 0\n3 0\n1 1\n";
const DATA = { "d/a.in": SAMPLE, 'd/b,"ms":1.in': SAMPLE, "d/bad.in": "oops" };

unixTest("a repeated batch leaves one summary", async (box) => {
  box.write(DATA);
  for (const options of ["", "--jobs 2", "--force"]) {
    for (const name of ["s.csv", "s.json"]) {
      const { err } = await box.run(`batch d --summary o/${name} ${options}`);
      assert.equal(err, "");
    }
    const status = options === "--jobs 2" ? "kept" : "solved";
    assert.ok(box.read("o/s.csv").includes(`,${status},`));
  }
  assert.deepEqual(box.list("o"), ["s.csv", "s.json"]);
});

cliTest("whatever else the file holds is moved aside", async (box) => {
  box.write({ "a.in": SAMPLE });
  const save = (name: string) => box.run(`batch a.in --summary ${name}`);
  await save("s.csv");
  await save("s.json");
  const csv = box.read("s.csv"), json = box.read("s.json");
  const earlier = {
    "s.1.csv": csv.replace(/,\n$/, ",look again\n"),
    "s.2.csv": csv.replace(",solved", " slow!,solved"),
    "s.3.csv": csv.replaceAll("\n", ",notes\n"),
    "s.4.csv": csv.replaceAll(",", "\t"),
    "s.5.csv": csv.replace(",3,", ",4,"),
    "s.1.json": json.replace('"name"', '"mine":1,"name"'),
    "s.2.json": '{"files": ["a.ts"]}',
  };
  for (const [aside, text] of Object.entries(earlier)) {
    const name = aside.replace(/\.\d/, "");
    box.write({ [name]: text });
    const { code, err } = await save(name);
    assert.deepEqual([code, box.read(aside)], [0, text]);
    assert.ok(err.endsWith(`moved the earlier one to ${aside}\n`), err);
    assert.match(box.read(name), /kept/);
  }
});

unixTest("a summary that cannot be moved stops no batch", async (box) => {
  // Even root cannot make a name that is longer than this one.
  const longest = `${"s".repeat(251)}.csv`;
  box.write({ "d/a.in": SAMPLE, "s.csv": "mine", [longest]: "mine" });
  Deno.chmodSync(`${box.root}/s.csv`, 0o444);
  new Deno.Command("mkfifo", { args: ["p.csv"], cwd: box.root }).outputSync();
  for (const name of ["s.csv", longest, "p.csv"]) {
    const line = `batch d --summary ${name}`;
    const { code, out, err } = await box.run(line, "", undefined, {
      TMPDIR: box.root,
    });
    assert.equal(code, 1);
    assert.match(out, /1 solved, 0 failed/);
    const [, path] = /the new summary is in (.*)/.exec(err)!;
    assert.match(box.read(path.replace(box.root, "")), /^a\.in,3,/m);
  }
  assert.deepEqual([box.read("s.csv"), box.read(longest)], ["mine", "mine"]);
});

unixTest("a summary that is an input is refused first", async (box) => {
  box.write({ "s.csv": SAMPLE, "d/b.in": SAMPLE, "c/li.c": "int main() {}" });
  Deno.symlinkSync("../s.csv", `${box.root}/d/a.in`);
  const lines = ["batch s.csv", "batch d", "test c --data d"];
  for (const line of [...lines, "test c --data s.csv"]) {
    const flags = ["-R", "-W", "--allow-run"];
    const { out, err } = await box.run(`${line} --summary s.csv`, "", flags);
    assert.deepEqual([out, box.read("s.csv")], ["", SAMPLE]);
    assert.match(err, /will not overwrite s\.csv, which is also being read/);
  }
  assert.deepEqual(box.list("d"), ["a.in", "b.in"]);
});

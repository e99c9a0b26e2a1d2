import { parse, solve } from "../../lib/mod.ts";
import { cliTest, linuxTest, ROOT } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { FIXTURES } from "../support/fixtures.ts";
import { generate } from "../support/inputs.ts";

const SAMPLE = FIXTURES["sample.in"];

cliTest("stdin is solved with no flags and no permissions", async (box) => {
  assert.deepEqual(await box.run("", SAMPLE, []), {
    code: 0,
    out: "3 1 2\n",
    err: "",
  });
  const large = generate("rails", 12_000, 1);
  const { out } = await box.run("", large, []);
  assert.equal(out, `${solve(parse(large)).path.join(" ")}\n`);
});

cliTest("solve takes a file, a start and an algorithm", async (box) => {
  box.write({ "a.in": SAMPLE });
  const { out } = await box.run(
    "solve a.in --start 2 --json --algorithm interval",
  );
  const length = Math.sqrt(5) + Math.SQRT2;
  assert.deepEqual(JSON.parse(out), {
    n: 3,
    start: 2,
    length,
    path: [2, 3, 1],
  });
});

cliTest("a failure is one line, with exit 1 or, for usage, 2", async (box) => {
  box.write({ "a.in": SAMPLE, "bad.in": "3\n0 0\n3 O\n1 1", "huge.in": "" });
  const zip = (name: string) => `PK\x03\x04\0\0${"-".repeat(1e5)}${name}`;
  box.write({ "book.xlsx": zip("xl/workbook.xml"), "a.zip": zip("a.in") });
  Deno.truncateSync(`${box.root}/huge.in`, 2 ** 29);
  const cases: [string, number, RegExp, string[]?][] = [
    ["", 1, /empty/],
    ["solve bad.in", 1, /bad\.in: line 3/],
    ["solve huge.in", 1, /256 MiB/],
    ["solve none.in", 1, /cannot read none\.in: (no such|.*not f(ou|i)nd)/],
    ["solve .", 1, /cannot read \./],
    ["solve a.in", 1, /--allow-read/, []],
    ["solve /dev/stdin", 1, /empty/],
    ["none.in", 1, /cannot read none\.in/],
    ["a.in", 1, /--allow-read.*before main\.ts/, []],
    [".", 2, /folder.*batch/],
    ["chekc a.in", 2, /did you mean "check"/],
    ["generate", 2, /did you mean "gen"/],
    ["help btach", 2, /did you mean "batch"/],
    ["polygon", 2, /unknown command.*solve FILE/],
    ["data", 2, /solve FILE.* -R; .*batch DIR.* -R -W/, []],
    ["data/", 2, /names a folder; .*batch DIR.* -R -W/, []],
    ["book.xlsx", 1, /book\.xlsx: .*workbook.*save the sheet as CSV/],
    ["a.zip", 1, /binary data/],
    ["gen --std=c++17", 2, /unknown option "--std"; see/],
    ["solve --jsno", 2, /did you mean "--json"/],
    ["-R batch .", 2, /"-R" is Deno's.*before main\.ts/, []],
    ["batch . -W", 2, /before main\.ts/, []],
    ["a.in -o b", 1, /--allow-read.*--allow-write/, []],
    ["gen --suite s", 1, /--allow-read.*--allow-write/, []],
    ["gen --suite s --for uoj", 2, /oj or luogu/],
    ["batch . --ext txt", 2, /out or ans/],
    ["test x", 2, /--allow-read.*--allow-write.*--allow-run/, []],
    ["solve a.in b.in", 2, /unexpected argument "b.in"/],
    ["solve --fast", 2, /unknown option "--fast"/],
    ["solve --json=no", 2, /takes no value/],
    ["solve --start --json", 2, /--start needs a value/],
    ["solve --start 0", 2, /--start must be/],
    ["solve a.in --start 4", 2, /1 to 3/],
    ["solve --algorithm greedy", 2, /cuts or interval/],
    ["batch", 2, /missing DIR/],
    ["batch . --jobs 0", 2, /--jobs/],
    ["batch . --summary s.txt", 2, /\.csv or \.json/],
    ["gen", 2, /missing -n/],
    ["gen -n 2", 2, /from 3/],
    ["gen -n 5 --shape star", 2, /unknown shape "star".*round/],
    ["gen -n 10001 --shape tiny-and-far", 2, /at most 10000/],
    ["draw bad.in a.in", 1, /bad\.in: /],
  ];
  for (const [line, exit, message, flags] of cases) {
    const { code, out, err } = await box.run(line, "", flags);
    assert.deepEqual([code, out], [exit, ""], line);
    assert.match(err, /^tinsel: .*\n$/);
    assert.match(err, message);
  }
});

cliTest("every command has help, and there is a version", async (box) => {
  const { out: overview } = await box.run("--help", "", []);
  for (
    const name of ["solve", "batch", "test", "check", "validate", "gen", "draw"]
  ) {
    const { code, out } = await box.run(`${name} --help`, "", []);
    assert.equal(code, 0);
    assert.equal((await box.run(`help ${name}`, "", [])).out, out);
    assert.ok(
      out.includes(`Usage: tinsel ${name} `) && overview.includes(name),
    );
  }
  assert.match(
    (await box.run("--version", "", [])).out,
    /^tinsel \d+\.\d+\.\d+\n$/,
  );
});

cliTest("a picture under another name is said to be SVG", async (box) => {
  const png = await box.run("draw - -o a.png", SAMPLE);
  assert.match(png.err, /^tinsel: a\.png: the picture is SVG/);
  assert.deepEqual([png.code, box.read("a.png").slice(0, 4)], [0, "<svg"]);
  assert.equal((await box.run("draw - -o a.SVG", SAMPLE)).err, "");
});

cliTest("a pipe is read whole, up to the limit", async (box) => {
  const extra = await box.run("", `${SAMPLE}0 0.5\n`, []);
  assert.match(extra.err, /line 5: n is 3, but there are more/);
  const padded = await box.run("", SAMPLE + " ".repeat(2 ** 28), []);
  assert.match(padded.err, /256 MiB/);
});

cliTest("a closed output pipe is no crash", async (box) => {
  const child = box.spawn("gen -n 20000");
  await Promise.all([child.stdin.close(), child.stdout.cancel()]);
  assert.equal(await new Response(child.stderr).text(), "");
  assert.equal((await child.status).code, 0);
});

cliTest(
  "a file alone is solved, with one line on what was skipped",
  async (box) => {
    box.write({ points: "Title\nx,y\n0,0\n3,0\n1,1\n0,0\n" });
    const { code, out, err } = await box.run("points");
    assert.deepEqual([code, out], [0, "3 1 2\n"]);
    assert.match(err, /^tinsel: points: skipped line 1 .*ring\n$/);
    assert.match(
      (await box.run("check points -", out)).err,
      /^ok .*\ntinsel: points: skipped.*\n$/,
    );
  },
);

linuxTest("a stream reserves room in proportion to its size", (box) => {
  box.write({ "a.in": generate("thin", 2000, 1) });
  const line = 'ulimit -d 800000; cat a.in | "$0" run "$1"';
  const { stdout } = new Deno.Command("sh", {
    args: ["-c", line, Deno.execPath(), `${ROOT}/main.ts`],
    cwd: box.root,
  }).outputSync();
  const { path } = solve(parse(box.read("a.in")));
  assert.equal(new TextDecoder().decode(stdout), `${path.join(" ")}\n`);
});

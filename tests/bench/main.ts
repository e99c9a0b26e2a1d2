// Prints the table in docs/performance.md. Given the folder of another
// checkout, it adds rows against that one.

import { type Algorithm, shortestPath } from "../../lib/dp/shortest_path.ts";
import { removeAll } from "../../lib/io/write.ts";
import { parsePolygon } from "../../lib/reader/parse.ts";
import { generate } from "../support/inputs.ts";
import { execute, MAIN, peakMemory, race, tinsel } from "./measure.ts";
import { timeRuns } from "./sandbox.ts";

const root = Deno.makeTempDirSync();

function row(work: string, ours: string, against = "", ratio?: number): void {
  console.log(
    `| ${work} | ${ours} | ${against} | ${ratio?.toFixed(2) ?? ""} |`,
  );
}

function versus(
  work: string,
  ours: number,
  other: string,
  theirs: number,
): void {
  row(work, ms(ours), `${other} ${ms(theirs)}`, ours / theirs);
}

function ms(time: number): string {
  return `${time.toFixed(time < 10 ? 2 : 0)} ms`;
}

function save(name: string, text: string): string {
  Deno.writeTextFileSync(`${root}/${name}`, text);
  return `${root}/${name}`;
}

function folder(name: string, inputs: string[]): string {
  Deno.mkdirSync(`${root}/${name}`);
  inputs.forEach((input, i) => save(`${name}/${i}.in`, input));
  return `${root}/${name}`;
}

function solverAlone(shape: string, inputs: string[]): void {
  const polygons = inputs.map((input) => parsePolygon(input));
  const by = (algorithm: Algorithm) => () =>
    polygons.map((polygon) => shortestPath(polygon, polygon.top, algorithm));
  const [cuts, interval] = race(21, [by("cuts"), by("interval")])
    .map((time) => time / inputs.length);
  versus(`solver alone, n = 1000, ${shape}`, cuts, "interval DP", interval);
}

function compileBaseline(): string | undefined {
  const flags = ["-std=c++17", "-O3", "-march=native", "-fno-math-errno"];
  const source = `${import.meta.dirname}/baseline.cpp`,
    program = `${root}/baseline`;
  try {
    execute({ argv: ["sh", "-c", "command -v c++"] });
  } catch {
    console.error("No c++ compiler found: skipping the C++ baseline.");
    return undefined;
  }
  execute({ argv: ["c++", ...flags, source, "-o", program] });
  return program;
}

function batch(name: string, inputs: string[], baseline?: string): void {
  const from = folder(name, inputs), to = `${root}/out`;
  const ours = tinsel(["-R", "-W"], "batch", from, "--out-dir", to);
  const commands = [ours, [...ours, "--jobs", "1"]];
  if (baseline) commands.push([baseline, from, to]);
  Deno.mkdirSync(to, { recursive: true });
  const [all, one, cpp] = race(
    11,
    commands.map((argv) => () => execute({ argv })),
    () => {
      Deno.removeSync(to, { recursive: true });
      Deno.mkdirSync(to);
    },
  );
  // The last contender's answers are still there, and a batch judges them.
  execute({ argv: ours });
  for (
    const [jobs, time] of [["all cores", all], ["`--jobs 1`", one]] as const
  ) {
    const work = `batch, ${inputs.length} ${name}, ${jobs}`;
    if (baseline) versus(work, time, "C++", cpp);
    else row(work, ms(time));
  }
}

function batchMemory(inputs: string[]): void {
  const folders = [200, 2000].map((count) =>
    folder(`${count}`, inputs.slice(0, count))
  );
  for (const jobs of ["1", "2"]) {
    const [few, many] = folders.map((from) =>
      peakMemory(["batch", from, "--force", "--jobs", jobs])
    );
    row(
      `batch memory, 2000 files, \`--jobs ${jobs}\``,
      many,
      `200 files ${few}`,
    );
  }
  // Ten links to each file, to spare the disk.
  const large = folder("20000", []);
  for (let i = 0; i < 20_000; i++) {
    Deno.linkSync(`${folders[1]}/${i % 2000}.in`, `${large}/${i}.in`);
  }
  const peak = peakMemory(["batch", large, "--jobs", "1"]);
  row("batch memory, 20,000 files, `--jobs 1`", peak);
}

function million(): void {
  const large = generate("thin", 1e6, 1);
  const numpy = large.replace(
    /\S+\.\d+/g,
    (value) => Number(value).toExponential(18).replace(/e(.)(\d)$/, "e$10$2"),
  );
  const table = large.replace(/\d+/, "x y").replaceAll(" ", ",");
  const files = [large, generate("thin", 1e5, 1), numpy, table].map((text, i) =>
    save(`million${i}.in`, text)
  );
  const [nine, small, long, headed] = race(
    7,
    files.map((stdin) => () => execute({ argv: tinsel([]), stdin })),
  );
  const plainPeak = peakMemory([], files[0]);
  versus("stdin, n = 1,000,000, thin", nine, "n = 100,000", small);
  row("its peak memory", plainPeak);
  versus("the same as `%.18e`", long, "nine decimals", nine);
  versus("the same as CSV, under a header", headed, "plain", nine);
  row("its peak memory", peakMemory([], files[3]), `plain ${plainPeak}`);
  const gen = ["gen", "-n", "1000000"];
  row(
    "`gen -n 1000000`",
    ms(race(3, [() => execute({ argv: tinsel([], ...gen) })])[0]),
  );
  row("its peak memory", peakMemory(gen));
}

function oneFile(input: string, baseline?: string): void {
  const from = folder("one", [input]),
    stdin = `${from}/0.in`,
    deno = Deno.execPath();
  execute({
    argv: [deno, "bundle", "--minify", "-o", `${root}/tinsel.js`, MAIN],
  });
  const commands = [
    tinsel([]),
    [deno, "run", save("empty.ts", "")],
    tinsel(["-R"], "solve", stdin),
    [deno, "run", `${root}/tinsel.js`],
  ];
  if (baseline) commands.push([baseline, from, from]);
  const [ours, empty, named, bundled, cpp] = race(
    101,
    commands.map((argv) => () => execute({ argv, stdin })),
  );
  versus("stdin, n = 1000, thin", ours, "empty `deno run`", empty);
  if (baseline) versus("the same file", ours, "C++", cpp);
  versus("`solve FILE`", named, "stdin", ours);
  versus("`dist/tinsel.js`, stdin", bundled, "`main.ts`", ours);
}

function scoring(): void {
  const program = `${root}/contestant`, suite = `${root}/suite`;
  execute({
    argv: [
      "c++",
      "-O2",
      `${import.meta.dirname}/../support/contestant.cpp`,
      "-o",
      program,
    ],
  });
  execute({ argv: tinsel(["-R", "-W"], "gen", "--suite", suite) });
  const commands = [
    tinsel(["-R", "-W", "--allow-run"], "test", program, "--stress", "0"),
    [
      "sh",
      "-c",
      'for file in "$1"/*.in; do "$0" < "$file"; done',
      program,
      suite,
    ],
  ];
  const [ours, loop] = race(
    21,
    commands.map((argv) => () => execute({ argv })),
  );
  versus("`test ./mine --stress 0`", ours, "its 20 runs alone", loop);
  const one = folder("flooded", ["3\n0 1\n0 0\n1 0\n"]);
  const [little, much] = ["50000000", "2000000000"].map((size) =>
    peakMemory([
      "test",
      "--data",
      one,
      "--stress",
      "0",
      "--time-limit",
      "60",
      "--",
      "sh",
      "-c",
      `head -c ${size} /dev/zero >&2; echo 1 2 3`,
    ])
  );
  row("`test` memory, 2 GB flood", much, `50 MB flood ${little}`);
}

async function sandboxCost(): Promise<void> {
  const source = `${import.meta.dirname}/../support/contestant.cpp`;
  const runs = await timeRuns(source, root);
  if (!runs) return console.error("No sandbox here: skipping its rows.");
  const test = tinsel(
    ["-R", "-W", "--allow-run"],
    "test",
    source,
    "--stress",
    "0",
  );
  const [confined, free] = race(
    11,
    [test, [...test, "--no-sandbox"]].map((argv) => () => execute({ argv })),
  );
  versus("`test mine.cpp --stress 0`", confined, "`--no-sandbox`", free);
  row(
    "what the sandbox adds to one run",
    ms(runs.added),
    `the run without it ${ms(runs.free)}`,
  );
}

function againstCheckout(checkout: string, thin: string[]): void {
  const mains = [MAIN, `${checkout}/main.ts`];
  const large = save("large.in", generate("thin", 1e6, 1));
  const from = folder("compared", thin);
  const to = `${root}/compared-out`;
  const works: [string, number, string[], string?][] = [
    ["stdin, n = 1,000,000, thin", 21, [], large],
    ["stdin, n = 1000, thin", 201, [], `${from}/0.in`],
    ["batch, 2000 thin", 21, ["batch", from, "--out-dir", to]],
  ];
  for (const [work, rounds, args, stdin] of works) {
    const contenders = mains.map((main) => () => {
      const argv = [Deno.execPath(), "run", "-R", "-W", main, ...args];
      execute({ argv, stdin });
    });
    const [ours, theirs] = race(rounds, contenders, () => removeAll(to));
    versus(work, ours, "the other checkout", theirs);
  }
  const [ours, theirs] = mains.map((main) => peakMemory([], large, main));
  row("peak memory, n = 1,000,000", ours, `the other checkout ${theirs}`);
}

try {
  const baseline = compileBaseline();
  const [round, thin] = ["round", "thin"].map((shape) =>
    Array.from({ length: 2000 }, (_, seed) => generate(shape, 1000, seed))
  );
  console.log("| Work | tinsel | Against | Ratio |\n| --- | --- | --- | --- |");
  solverAlone("round", round.slice(0, 50));
  solverAlone("thin", thin.slice(0, 50));
  batch("round", round, baseline);
  batch("thin", thin, baseline);
  batchMemory(thin);
  oneFile(thin[0], baseline);
  million();
  if (baseline) scoring();
  if (baseline) await sandboxCost();
  if (Deno.args[0]) againstCheckout(Deno.args[0], thin);
} finally {
  Deno.removeSync(root, { recursive: true });
}

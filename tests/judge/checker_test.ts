// Holds the C++ checker to the verdicts of `check`.

import { suiteInputs } from "../../lib/gen/suite.ts";
import { parse, solve } from "../../lib/mod.ts";
import { WRONG_SOLVERS } from "../gen/wrong_solvers.ts";
import { ROOT, type Sandbox, unixTest } from "../support/cli.ts";
import { assert, fc } from "../support/deps.ts";
import { FIXTURES } from "../support/fixtures.ts";
import { generate } from "../support/inputs.ts";
import { verdict } from "../support/judging.ts";
import { NOT_REPORTS, REPORTS } from "../support/reports.ts";
import SHORT_ARC from "../polygon/dented/short-arc.in" with { type: "text" };
import STEPS_BACK from "../polygon/dented/two-steps-back.in" with {
  type: "text",
};

const PREFIXES = ["ok ", "wrong answer ", "wrong output format ", "FAIL "];
const HINT = "; print the path's vertex numbers, not its length";

/** Compiles the checker, and gives a function that calls it. */
function compile(box: Sandbox) {
  const run = (command: string, args: string[]) => {
    const { code, stderr } = new Deno.Command(command, { args, cwd: box.root })
      .outputSync();
    return { code, err: new TextDecoder().decode(stderr) };
  };
  const flags =
    "-std=c++14 -Wall -Wextra -Wshadow -pedantic -Werror -fsanitize=address,undefined -fno-sanitize-recover=all";
  assert.deepEqual(
    run("c++", [
      ...flags.split(" "),
      `${ROOT}/lib/judge/checker.cpp`,
      "-o",
      "checker",
    ]),
    { code: 0, err: "" },
  );
  return (line: string) => {
    const { code, err } = run(`${box.root}/checker`, line.split(" "));
    assert.match(err, new RegExp(`^${PREFIXES[code]}[ -~]+\n$`));
    return { code, err };
  };
}

unixTest("the C++ checker agrees with check", async (box) => {
  const check = compile(box), seen = new Set<number>();
  const agree = (input: string, output: string | Uint8Array) => {
    const line = verdict(input, output);
    box.write({ out: output });
    const { code, err } = check("in out ans");
    assert.ok(
      line.startsWith(PREFIXES[code]),
      `${line}\n${input.slice(0, 200)}`,
    );
    assert.equal(err.includes(HINT), line.includes(HINT), line);
    seen.add(code);
  };
  const suite = [...suiteInputs(1)].map(([, input]) =>
    new TextDecoder().decode(input)
  );
  const ties = [3, 100, 1000].map((n) => generate("near-tie", n, 1));
  const dented = [SHORT_ARC, STEPS_BACK];
  for (
    const input of [...suite, ...ties, ...dented, ...Object.values(FIXTURES)]
  ) {
    box.write({ in: input, ans: solve(parse(input)).path.join(" ") });
    agree(input, solve(parse(input), { algorithm: "interval" }).path.join(" "));
    for (const solver of Object.values(WRONG_SOLVERS)) {
      agree(input, solver(input).map((v) => v + 1).join(" "));
    }
  }

  const sample = FIXTURES["sample.in"];
  box.write({ in: `\ufeff${sample.replaceAll("\n", "\r\n")}`, ans: "3 1 2" });
  const word = fc.constantFrom(
    ..."1 2 3 3 0 4 -1 +1 02 2.0 1e0 - x score(100) \0".split(" "),
    "9".repeat(30),
    "0".repeat(2000),
  );
  const words = fc.array(word, { minLength: 2, maxLength: 4 }).map((list) =>
    list.join("\r\n")
  );
  for (
    const output of [
      "\ufeff3 1 2\r\n\x1a",
      "",
      "3,1,2",
      ..."0|3|4|4.414|4.4e+0|+4.4|4.5|4.4x|4.4e|0x4.6|4.41\n3 1 2|3 4.41".split(
        "|",
      ),
      ...await fc.sample(fc.oneof(words, fc.uint8Array()), { numRuns: 150 }),
    ]
  ) {
    agree(sample, output);
  }
  box.write({ in: "3\n0 0\n300 0\n100 100\n" });
  for (const output of ["441", "441 1", "441 x"]) agree(box.read("in"), output);
  box.write({ in: sample });
  assert.deepEqual([...seen].sort(), [0, 1, 2]);

  box.write({ good: "3 1 2", long: "3 2 1", twice: "3 1 1", empty: "" });
  const calls: [string, number][] = [
    ["--testset tests --group 1 in good good report", 0],
    ["in none good", 2],
    ["in good long", 3],
    ["in good twice", 3],
    ["in good empty", 3],
    ["good good good", 3],
    ["in good", 3],
    ["in good good long", 3],
    ["in long good report -appes", 1],
  ];
  for (const [line, code] of calls) assert.equal(check(line).code, code, line);
  assert.equal(box.read("long"), "3 2 1");
  assert.match(box.read("report"), /<result outcome="wrong-answer">length/);

  box.write({ run: "./tree < tree.in\n" });
  assert.equal(check("good in good run").code, 3);
  assert.equal(box.read("run"), "./tree < tree.in\n");

  box.write({ ...NOT_REPORTS, ...REPORTS });
  for (const name of Object.keys(NOT_REPORTS)) {
    const before = box.read(name);
    assert.equal(check(`in good good ${name}`).code, 3, name);
    assert.equal(box.read(name), before);
  }
  for (const name of Object.keys(REPORTS)) {
    assert.equal(check(`in good good ${name}`).code, 0, name);
    assert.match(box.read(name), /^ok length/);
  }
});

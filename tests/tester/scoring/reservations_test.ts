// What stands beside the score.

import { unixTest, x86Test } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import {
  SMALLEST,
  source,
  test,
  testOnce,
  timedTest,
  untimed,
} from "../../support/testing.ts";

unixTest("a point over 1 s is flagged, as this machine's time", async (box) => {
  box.write({ "d/a.in": SMALLEST });
  const slow = "grep -qx '0 1' && sleep 1.01; echo 1 2 3";
  const args = ["--data", "d", "--stress", "0", "--", "sh", "-c", slow];
  const { code, out } = await timedTest(box, args);
  assert.equal(code, 0);
  assert.match(out, /AC .*over the judge's 1 s on this machine\n/);
  assert.match(
    out,
    /Score: 100 .*\n1 accepted .* machine's speed it would score 0\./,
  );
  assert.doesNotMatch(untimed(out), /1 s|machine/);
});

x86Test("a narrow long double is named, if it may matter", async (box) => {
  const NARROW = { CXX: "c++ -mlong-double-64" };
  const SAID = /\nIt uses long double, which has 53 bits .* 64 on the judges/;
  const needsBits = source(
    "volatile long double tiny = 1e-18;",
    "if (1 + tiny == 1) return 0;",
  );
  const cases: [string, object, number, boolean][] = [
    [needsBits, NARROW, 1, true],
    [needsBits, {}, 0, false],
    [source("long double x;"), NARROW, 0, false],
    [source("long double x;", "return 0;"), {}, 1, false],
    [source("/* long double */", "return 0;"), NARROW, 1, false],
  ];
  for (const [code, env, exit, isSaid] of cases) {
    box.write({ "a.cpp": code });
    const result = await testOnce(box, ["a.cpp"], env);
    assert.deepEqual(
      [result.code, SAID.test(result.out)],
      [exit, isSaid],
      code,
    );
  }
  // It scores 100 on this one point, and fails in the hunt.
  box.write({ "a.cpp": source("long double x;") });
  const { out } = await test(box, ["a.cpp", "--data", "one", "--json"], NARROW);
  const { score, reservations } = JSON.parse(out);
  assert.equal(score, 100);
  assert.match(`\n${reservations}`, SAID);
});

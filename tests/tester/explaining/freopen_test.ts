// A mistake in freopen is named, and a right call never is.

import { right, scoreClass } from "../../support/class.ts";
import { linuxTest, type Sandbox, unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";

const IN = 'freopen("tree.in", "r", stdin)';
const OUT = 'freopen("tree.out", "w", stdout)';

/** The advice for each opening of a program that is otherwise right. */
async function adviceOn(box: Sandbox, openings: string[], line = "") {
  const files = openings.map((code, i) => [`c/${i}.cpp`, right(code)]);
  const { programs } = await scoreClass(box, Object.fromEntries(files), line);
  for (const { score, name } of programs) assert.equal(score, 0, name);
  return programs.map(({ advice }: { advice: string[] }) => advice.join());
}

unixTest("only the wrong calls are quoted, in any form", async (box) => {
  const pairs = [
    ['freopen("tree.in", "w", stdin)', 'freopen("tree.out", "r", stdout)'],
    [IN, 'freopen("tree.out", "w", stdin)'],
    ['freopen("tree", "r", stdin)', 'freopen("tree", "w", stdout)'],
    [IN, 'freopen("tree.in", "w", stdout)'],
    [IN, 'freopen("tree.out", "W", stdout)'],
    ['freopen("tree.in", "w", stdin)', OUT],
    ['freopen("tree.in", "r", stdout)', OUT],
    [IN, 'freopen("tree.ans", "w", stdout)'],
  ];
  const advice = await adviceOn(box, pairs.map((it) => `${it.join(";")};`));
  for (const [i, pair] of pairs.entries()) {
    const wrong = pair.filter((call) => call !== IN && call !== OUT);
    const [seen, remedy] = advice[i].split(". For the contest");
    assert.equal(seen, `It calls ${wrong.join(" and ")}`);
    assert.ok(remedy.includes(`${IN}; ${OUT};`), remedy);
  }
});

unixTest("a name is quoted as it was when the call ran", async (box) => {
  const opening = String
    .raw`char name[] = "a\33.in"; freopen(name, "r", stdin);`;
  const [advice] = await adviceOn(box, [opening], "--judge luogu");
  assert.match(advice, /^It calls freopen\("a\\u001b\.in", "r", stdin\)/);
  assert.match(advice, /stdin\)\. For Luogu, use no freopen\.$/);
});

unixTest("other spellings and stderr are never blamed", async (box) => {
  const spelled = 'const char *in = "./tree.in"; freopen(in, "rb", stdin);';
  const log =
    'const char *log = "log"; FILE *err = stderr; freopen(log, "w", err);';
  const advice = await adviceOn(box, [
    spelled,
    `${log} ${OUT};`,
    `${IN}; freopen("tree.out", "w", stderr);`,
    `freopen("a.in", "r", stdin); return 0;`,
  ]);
  assert.deepEqual(advice, ["", "", "", ""]);
});

unixTest("a harmless fclose is not blamed with a wrong call", async (box) => {
  // The answer goes through puts, so fclose loses nothing.
  const code = "#include <iostream>\n" + right(
    'std::ios::sync_with_stdio(false); freopen("a.in", "r", stdin);',
    "struct End { ~End() { fclose(stdout); } } end;",
  );
  const [{ advice }] = (await scoreClass(box, { "c/a.cpp": code })).programs;
  assert.equal(advice.length, 1);
  assert.match(advice[0], /^It calls freopen\("a\.in"/);
});

unixTest("right calls that work on the sample cost no build", async (box) => {
  const files = {
    cxx: 'case "$*" in *tinsel_freopen*) echo >> builds;; esac; exec c++ "$@"',
    builds: "",
    "c/a.c": right(`${IN}; ${OUT};`).replace('puts("1 2 3");', ""),
  };
  const { programs } = await scoreClass(box, files, "--no-sandbox", {
    CXX: "sh cxx",
  });
  assert.deepEqual([programs[0].score, box.read("builds")], [50, ""]);
});

linuxTest(
  "a GCC with no constructor priorities gives hints too",
  async (box) => {
    const asOnMac = "-D__APPLE__ '-Dconstructor(priority)=?'";
    const files = {
      cxx:
        `case "$*" in *freopen.o.c*) set -- ${asOnMac} "$@";; esac; exec c++ "$@"`,
      "c/a.c": right('freopen("a.in", "r", stdin);'),
    };
    const { programs } = await scoreClass(box, files, "", { CXX: "sh cxx" });
    assert.match(programs[0].advice.join(), /^It calls freopen\("a\.in"/);
  },
);

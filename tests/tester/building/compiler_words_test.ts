// The user's usual command may be pasted after `test`.

import { compileCommand } from "../../../lib/tester/building/compile_command.ts";
import {
  readCompilerWords,
  toArguments,
} from "../../../lib/tester/building/compiler_words.ts";
import { LUOGU } from "../../../lib/tester/judges.ts";
import { unixTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { source, testOnce } from "../../support/testing.ts";

Deno.test("each argument has a kind, and an option keeps its value", () => {
  const kinds = {
    standard: ["-std=c++17", "--std=c11", "--std c++20"],
    macro: ["-DA", "-D A=b.cpp", "-U A", "--define-macro=A", "-Wp,-DA"],
    header: ["-include a.cpp", "--include=a.h", "-imacros a.h"],
    headerPath: ["-I data", "--include-directory=a"],
    output: ["-o a.cpp", "-oa.cpp", "--output=a", "--output a", "-MF a.d"],
    warning: ["-Wall", "-w", "-Werror=format"],
    noLinking: ["-c", "-E"],
    input: ["b.cpp", "B.C"],
    other: ["-O2", "-L data", "-Wl,-z", "-x c"],
  };
  for (const [kind, texts] of Object.entries(kinds)) {
    const parsed = toArguments(texts.join(" ").split(" "));
    assert.deepEqual(
      parsed.map((each) => [each.kind, each.text]),
      texts.map((text) => [kind, text]),
    );
  }
});

Deno.test("-x none stands only before a further input", () => {
  const line = (...flags: string[]) => {
    const words = readCompilerWords(["c++"], ["a.cpp", ...flags]);
    return compileCommand(words, LUOGU, { language: "c++" }).join(" ");
  };
  assert.match(line("-Werror"), /-x c\+\+ a\.cpp -Werror -lm$/);
  assert.match(line("b.c"), /-x c\+\+ a\.cpp -x none b\.c -lm$/);
});

unixTest("no flag writes a file of the user's", async (box) => {
  const files = {
    "a.cpp": `#ifdef ONLINE_JUDGE\nint a;\n#endif\n${source("")}`,
    "b.cpp": "mine",
    "a.ans": "1 2 3",
    "flags": "-o a.ans",
  };
  box.write(files);
  const lines: [string, string, object?][] = [
    ["a.cpp -o a.cpp", "-o a.cpp"],
    ["a.cpp -oa.ans", "-oa.ans"],
    ["a.cpp --output=b.cpp", "--output=b.cpp"],
    ["a.cpp --output a.ans", "--output a.ans"],
    ["-O2 -o b.cpp a.cpp", "-o b.cpp"],
    ["-- a.cpp -o new", "-o new"],
    ["a.cpp -Wl,-o,a.ans", "-Wl,-o,a.ans"],
    ["a.cpp -MD -MF a.ans -save-temps", "-MD"],
    ["a.cpp @flags", "-o a.ans"],
    ["a.cpp", "-o a.ans", { CXX: "c++ -o a.ans" }],
  ];
  for (const [line, dropped, env] of lines) {
    const { code, err } = await testOnce(box, line.split(" "), env);
    assert.equal(code, 0, line + err);
    assert.ok(err.startsWith(`tinsel: left out ${dropped}: `), err);
    for (const [name, text] of Object.entries(files)) {
      assert.equal(box.read(name), text, line);
    }
    assert.deepEqual(
      box.list("."),
      [...Object.keys(files), "one", "tmp"].sort(),
    );
  }
});

unixTest("a folder among the words is told of --data", async (box) => {
  box.write({ "a.cpp": source("") });
  const { code, err } = await testOnce(box, ["a.cpp", "one"]);
  assert.equal(code, 2);
  assert.match(err, /^tinsel: "one" is a folder; .* --data .*--help"\n$/);
  assert.equal((await testOnce(box, ["a.cpp", "-I", "one"])).code, 0);
});

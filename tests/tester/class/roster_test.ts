// Who is in a class, and which file is each one's program.

import { listClass } from "../../../lib/tester/class/roster.ts";
import { cliTest, linuxTest, type Sandbox } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";

function writeAll(box: Sandbox, names: string[]) {
  box.write(Object.fromEntries(names.map((name) => [name, ""])));
}

cliTest(
  "a folder's program is tree.cpp, or else its only source",
  async (box) => {
    const folders: [files: string, outcome: RegExp][] = [
      ["tree/tree.cpp paint/paint.cpp tree/brute.cpp", /^tree\/tree\.cpp$/],
      ["a/b/tree.c Tree.cpp tree.py", /^a\/b\/tree\.c$/],
      ["tree.cpp .history/tree.cpp __MACOSX/tree.cpp", /^tree\.cpp$/],
      ["Tree.cpp paint.cpp", /^Tree\.cpp Its file is Tree\.cpp, which/],
      ["tree.cpp.cpp paint.cpp", /^tree\.cpp\.cpp Its file is/],
      ["main.cc main.exe gen.py", /^main\.cc Its file is main\.cc/],
      ["tree.py paint.cpp", /^tree\.py is neither C nor C\+\+/],
      ["Main.java", /^Main\.java is neither/],
      ["a.cpp b.cpp", /^several files .*: a\.cpp, b\.cpp$/],
      ["tree.cpp old/tree.cpp", /^several files/],
      ["tree.cpp.txt", /^no C or C\+\+ source: .* tree\.cpp\.txt$/],
      [".keep", /^no C or C\+\+ source/],
    ];
    for (const [i, [files, outcome]] of folders.entries()) {
      writeAll(box, files.split(" ").map((file) => `${i}/li/${file}`));
      const { contestants } = await listClass(`${box.root}/${i}`, undefined);
      const [{ name, file, problem, reservation }] = contestants;
      const said = [file?.split("/li/")[1], problem, reservation].filter(
        Boolean,
      );
      assert.deepEqual([contestants.length, name], [1, "li"]);
      assert.match(said.join(" "), outcome, files);
    }
  },
);

cliTest("everyone has a name of their own, in natural order", async (box) => {
  writeAll(box, [
    ...["s10.cpp", "s2/tree.cpp", "S3.c", "li.cpp", "li.c", "li/tree.cpp"],
    ...[
      "wu.py",
      "xu.zip",
      "v1.2/tree.cpp",
      "list.xlsx",
      ".DS_Store",
      "data/1.in",
    ],
  ]);
  const { contestants, skipped } = await listClass(
    box.root,
    `${box.root}/data/`,
  );
  assert.deepEqual(
    contestants.map(({ name }) => name),
    ["li.c", "li.cpp", "li/", "s2", "S3", "s10", "v1.2", "wu", "xu"],
  );
  assert.deepEqual(skipped, ["list.xlsx"]);
});

linuxTest(
  "names that are not UTF-8 look alike, and each keeps a row",
  async (box) => {
    const script = String
      .raw`touch "$(printf '\325').cpp" "$(printf '\326').cpp"`;
    new Deno.Command("sh", { args: ["-c", script], cwd: box.root })
      .outputSync();
    const { contestants } = await listClass(box.root, undefined);
    assert.equal(contestants.length, 2);
  },
);

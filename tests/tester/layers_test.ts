import { cliTest, ROOT } from "../support/cli.ts";
import { assert } from "../support/deps.ts";

const STAGES = [
  "processes",
  "building",
  "sandbox",
  "running",
  "choosing",
  "scoring",
  "shrinking",
  "explaining",
  "class",
];

cliTest("a stage of the tester imports only from earlier ones", () => {
  const tester = `${ROOT}/lib/tester`;
  const folders = [...Deno.readDirSync(tester)].filter((e) => e.isDirectory);
  assert.deepEqual(folders.map(({ name }) => name).sort(), STAGES.toSorted());
  for (const [i, stage] of STAGES.entries()) {
    const allowed = ["..", "judges.ts", ...STAGES.slice(0, i)];
    for (const { name } of Deno.readDirSync(`${tester}/${stage}`)) {
      const code = Deno.readTextFileSync(`${tester}/${stage}/${name}`);
      for (const [, target] of code.matchAll(/from "\.\.\/([^/"]+)/g)) {
        assert.ok(allowed.includes(target), `${stage}/${name}: ${target}`);
      }
    }
  }
});

/** The text of every source in a folder of lib, at any depth. */
function* sourcesIn(folder: string): Generator<string> {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) yield* sourcesIn(`${folder}/${name}`);
    else yield Deno.readTextFileSync(`${folder}/${name}`);
  }
}

cliTest("only the command line imports the batch", () => {
  for (const { name, isDirectory } of Deno.readDirSync(`${ROOT}/lib`)) {
    if (!isDirectory || name === "cli") continue;
    for (const code of sourcesIn(`${ROOT}/lib/${name}`)) {
      assert.doesNotMatch(code, /"(\.\.\/)+batch\//, name);
    }
  }
});

import { cliTest, ROOT } from "../support/cli.ts";
import { assert } from "../support/deps.ts";

const STAGES = [
  "processes",
  "building",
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
    if (stage === "class") allowed.push("session.ts");
    for (const { name } of Deno.readDirSync(`${tester}/${stage}`)) {
      const code = Deno.readTextFileSync(`${tester}/${stage}/${name}`);
      for (const [, target] of code.matchAll(/from "\.\.\/([^/"]+)/g)) {
        assert.ok(allowed.includes(target), `${stage}/${name}: ${target}`);
      }
    }
  }
});

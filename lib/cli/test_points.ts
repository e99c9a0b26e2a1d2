// The inputs that `test` scores a program on.

import { asContestText, hasContestLayout } from "../contest/as_contest_text.ts";
import { expectSolvable } from "../dp/shortest_path.ts";
import { POINT_NAMES, suiteInputs } from "../gen/suite.ts";
import { listInputs } from "../io/list_inputs.ts";
import { readFile, regularFile } from "../io/read.ts";
import { parsePolygon } from "../reader/parse.ts";
import { type Solved, solved } from "../tester/running/trial.ts";
import type { TestPoints } from "../tester/scoring/score.ts";
import { clauses, plural } from "../text/message.ts";
import { readInput, tell } from "./source.ts";

const OWN_POINTS =
  "The points are tinsel's own, and may be stricter than the official ones.";

/** The test points of `--data`, or else tinsel's own. */
export async function testPoints(
  data: string | undefined,
): Promise<TestPoints> {
  return data ? await folderPoints(data) : suitePoints();
}

function suitePoints(): TestPoints {
  const inputs = suiteInputs(1).map((
    [name, input],
  ): [string, Solved] => [name, solved(input)]);
  return { names: POINT_NAMES, paths: [], inputs, caveat: OWN_POINTS };
}

/** A folder's inputs. All are read first, so a bad one is refused before any run. */
async function folderPoints(folder: string): Promise<TestPoints> {
  const { root, inputs } = await listInputs([folder]);
  const names = inputs.map(({ name }) => name);
  const toRewrite = new Set<string>();
  let noted: { name: string; note: string } | undefined;
  for (const name of names) {
    await readInput(regularFile(root + name), (bytes) => {
      const { x, note } = expectSolvable(parsePolygon(bytes));
      if (note) noted ??= { name, note };
      if (!hasContestLayout(bytes, x.length)) toRewrite.add(name);
    });
  }
  if (noted) tell(noted.name, noted.note);
  tellRewritten([...toRewrite]);

  function load(name: string): [string, Solved] {
    const bytes = readFile(root + name);
    if (!toRewrite.has(name)) return [name, solved(bytes)];
    return [name, solved(asContestText(parsePolygon(bytes)))];
  }
  const paths = [root, ...names.map((name) => root + name)];
  return { names, paths, inputs: names.values().map(load) };
}

function tellRewritten([first, ...others]: string[]): void {
  if (first === undefined) return;
  const note = "not in the contest's layout, so the program gets the same " +
    "polygon as contest text, and the file is left as it is";
  const more = `likewise ${plural(others.length, "more file")}`;
  tell(first, clauses(note, others.length > 0 ? more : undefined));
}

// Two inputs cannot both write one answer file: `a.in` and `a.txt`, or on a drive
// that ignores letter case, `a.in` and `A.txt`.

import { createFile } from "../io/drafts.ts";
import type { Input } from "../io/find_inputs.ts";
import { folded } from "../io/folders.ts";
import { INPUT, OTHER_INPUT } from "../io/list_inputs.ts";
import { dirname } from "../io/path.ts";
import { exists } from "../io/read.ts";
import { makeFolder, removeAll } from "../io/write.ts";
import { orNothing } from "../text/message.ts";

const LEAVE_OUT = "rename one, or leave this file out";

/** The more usual extension wins, and each other file gets a `problem`. */
export function markSharedAnswers(
  inputs: Input[],
  outFolder: string,
  ext: string,
): void {
  const alike = Map.groupBy(inputs, ({ outName }) => folded(outName));
  for (const rivals of alike.values()) {
    const owners: Input[] = [];
    for (const input of rivals.sort((a, b) => rank(a) - rank(b))) {
      const owner = owners.find(({ outName }) =>
        areOneName(outFolder + outName, outFolder + input.outName)
      );
      if (!owner) owners.push(input);
      else input.problem ??= `${owner.name} has the same .${ext}; ${LEAVE_OUT}`;
    }
  }
}

function rank({ name }: Input): number {
  if (INPUT.test(name)) return 0;
  return OTHER_INPUT.test(name) ? 1 : 2;
}

/** Neither file may exist yet, so this makes one beside the first, and looks for it. */
function areOneName(first: string, second: string): boolean {
  if (first === second) return true;
  const ending = `.${Math.random().toString(36).slice(2)}.tmp`;
  const isFound = orNothing(() => {
    makeFolder(dirname(first));
    return createFile(first + ending, "") && exists(second + ending);
  });
  removeAll(first + ending);
  return isFound ?? false;
}

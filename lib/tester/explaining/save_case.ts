// Writes a counterexample's files, and replaces none that are there.

import { formatPath } from "../../dp/solution.ts";
import { picture } from "../../draw/picture.ts";
import { createFile } from "../../io/drafts.ts";
import { exists } from "../../io/read.ts";
import { readAnswer } from "../../judge/answer.ts";
import { printable } from "../../text/message.ts";
import type { Counterexample } from "./counterexample.ts";
import { messageOf } from "./report.ts";

/** Writes the case's files under the first free name, and says what they are. */
export function saveCase(folder: string, found: Counterexample): string {
  const { input, polygon, output, stderr, best, verdict } = found.trial;
  const heading = { kind: verdict, message: messageOf(found) };
  const svg = picture(polygon, best, readAnswer(output, best.length), heading);
  const files = new Map<string, Uint8Array | string>([
    [".in", input],
    [".out", output],
    [".ans", formatPath(best)],
  ]);
  if (stderr.length > 0) files.set(".err", stderr);
  const listed = [...files.keys()].join(", ");
  files.set(".svg", svg);

  const stem = freeStem(folder);
  for (const [ext, data] of files) createFile(stem + ext, data);
  return `Saved as ${printable(stem)}${listed} and .svg\n`;
}

function freeStem(folder: string): string {
  const extensions = [".in", ".out", ".ans", ".err", ".svg"];
  const bare = folder.replace(/[/\\]$/, "");
  for (let number = 1;; number++) {
    const stem = `${bare}/case${number}`;
    if (!extensions.some((ext) => exists(stem + ext))) return stem;
  }
}

// Saving a class's summary. A coach may have edited the earlier one, and the new
// one took minutes to make, so neither may be lost.

import { FileError } from "../io/access.ts";
import { replaceKeeping, saveElsewhere } from "../io/keeping.ts";
import { areEqual } from "../io/overwrite.ts";
import { exists, readFile } from "../io/read.ts";
import { printError, toBytes } from "../io/terminal.ts";
import type { ClassSummary } from "../tester/class/sheet.ts";
import { orNothing, printable } from "../text/message.ts";
import type { SummaryFile } from "./summary_file.ts";

/**
 * Saves the sheet, and returns "elsewhere" if it had to go under another name.
 * `isWhole` is false after Ctrl-C.
 */
export function saveSheet(
  sheet: SummaryFile<ClassSummary>,
  summary: ClassSummary,
  isWhole: boolean,
): "elsewhere" | void {
  const { path } = sheet;
  if (summary.medianScore === null) {
    return tellUser(`nobody was scored, so ${path} was not written`);
  }
  if (!isWhole && exists(path)) return tellUser(`${path} was left as it was`);
  const bytes = toBytes(sheet.textOf(summary));
  if (orNothing(() => areEqual(readFile(path), bytes))) return;
  try {
    const aside = replaceKeeping(path, bytes);
    if (aside) tellUser(`wrote ${path}, and moved the earlier one to ${aside}`);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    // Excel locks a file that it has open.
    const elsewhere = saveElsewhere(path, bytes);
    if (!elsewhere) throw error;
    tellUser(`${error.message}; the new scores are in ${elsewhere}`);
    return "elsewhere";
  }
}

function tellUser(message: string): void {
  printError(`tinsel: ${printable(message)}\n`);
}

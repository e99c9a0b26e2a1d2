// `--summary FILE`. The user may have edited the earlier file, and the new summary
// may have taken minutes to make, so neither may be lost.

import { FileError, peek } from "../io/access.ts";
import { draftFor } from "../io/drafts.ts";
import { replaceKeeping, saveElsewhere } from "../io/keeping.ts";
import { extname } from "../io/path.ts";
import { readFile } from "../io/read.ts";
import { orNothing, quote } from "../text/message.ts";
import { type SummaryFormat, withoutTimings } from "../text/summary.ts";
import { UsageError } from "./command.ts";
import { tellUser } from "./source.ts";

export class SummaryFile<Summary> {
  private readonly isCsv: boolean;

  constructor(
    readonly path: string,
    private readonly format: SummaryFormat<Summary>,
  ) {
    const ext = extname(path).toLowerCase();
    this.isCsv = ext === ".csv";
    if (this.isCsv || ext === ".json") return;
    throw new UsageError(`--summary needs .csv or .json, found ${quote(path)}`);
  }

  /**
   * Returns false if it had to go under another name. The exit code must show
   * that, or a script would take the earlier file for the new one.
   */
  save(summary: Summary): boolean {
    const { toCsv, toJson } = this.format;
    const text = this.isCsv ? toCsv(summary) : toJson(summary);
    try {
      replace(this.path, text);
      return true;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      // Excel locks a file that it has open.
      const elsewhere = saveElsewhere(this.path, text);
      if (!elsewhere) throw error;
      tellUser(`${error.message}; the new summary is in ${elsewhere}`);
      return false;
    }
  }
}

function replace(path: string, text: string): void {
  const earlier = textIn(path);
  if (earlier === text) return;
  if (withoutTimings(earlier) === withoutTimings(text)) {
    return draftFor(path, text, "follow").commit();
  }
  const aside = replaceKeeping(path, text);
  if (aside) tellUser(`wrote ${path}, and moved the earlier one to ${aside}`);
}

/** Empty unless it is a file that we can read. */
function textIn(path: string): string {
  if (!peek(path)?.isFile) return "";
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return decoder.decode(orNothing(() => readFile(path)));
}

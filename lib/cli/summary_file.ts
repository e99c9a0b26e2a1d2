// `--summary FILE`. It may replace an earlier summary, but no other file.

import { replaceFiles } from "../io/destination.ts";
import { expectWritable } from "../io/drafts.ts";
import { protect } from "../io/overwrite.ts";
import { extname } from "../io/path.ts";
import { normalize } from "../text/decode.ts";
import { quote } from "../text/message.ts";
import type { SummaryFormat } from "../text/summary.ts";
import { UsageError } from "./command.ts";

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

  /** Throws if the file may not be replaced or written. Call it before the long work. */
  prepare(): void {
    protect(this.path, [], [({ bytes }) => this.whyKeep(bytes)]);
    expectWritable(this.path);
  }

  textOf(summary: Summary): string {
    const { toCsv, toJson } = this.format;
    return this.isCsv ? toCsv(summary) : toJson(summary);
  }

  save(summary: Summary): Promise<void> {
    return replaceFiles([[this.path, this.textOf(summary)]]);
  }

  private whyKeep(bytes: Uint8Array): string | undefined {
    const text = new TextDecoder().decode(normalize(bytes));
    if (this.isOwnJson(text) || this.format.isOwnCsv(text)) return undefined;
    const parts = this.isCsv ? "columns" : "fields";
    return `has ${parts} that differ from those that tinsel writes; name another file`;
  }

  private isOwnJson(text: string): boolean {
    try {
      return this.format.isOwnJson(JSON.parse(text));
    } catch {
      return false;
    }
  }
}

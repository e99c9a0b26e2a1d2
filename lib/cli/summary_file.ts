// `--summary FILE`, which replaces a file only if all of it is an earlier summary.

import type { SummaryFormat } from "../batch/summary.ts";
import { replaceFiles } from "../io/destination.ts";
import { expectWritable } from "../io/drafts.ts";
import { protect } from "../io/overwrite.ts";
import { extname } from "../io/path.ts";
import { normalize } from "../text/decode.ts";
import { quote } from "../text/message.ts";
import { toJson } from "../text/report.ts";
import { UsageError } from "./command.ts";

const QUOTED = /"[^"]*"/g;
/** A spreadsheet may have saved it again, with semicolons. */
const DELIMITERS = [",", ";"];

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

  /** Throws before the work what `save` must not find out after it. */
  prepare(): void {
    protect(this.path, [], [({ bytes }) => this.whyKeep(bytes)]);
    expectWritable(this.path);
  }

  save(summary: Summary): Promise<void> {
    const text = this.isCsv ? this.format.toCsv(summary) : toJson(summary);
    return replaceFiles([[this.path, text]]);
  }

  private whyKeep(bytes: Uint8Array): string | undefined {
    const text = new TextDecoder().decode(normalize(bytes));
    if (this.isEarlierJson(text) || this.isEarlierCsv(text)) return undefined;
    return "is not an earlier summary, or has more in it than one";
  }

  private isEarlierJson(text: string): boolean {
    try {
      return this.format.isOwnJson(JSON.parse(text));
    } catch {
      return false;
    }
  }

  private isEarlierCsv(text: string): boolean {
    const lines = text.replace(QUOTED, "").split(/\r?\n/);
    return DELIMITERS.some((delimiter) => {
      const [header, ...rows] = lines.map((line) => line.split(delimiter));
      const isTable = rows.every((row) => row.length === header.length);
      return isTable && this.format.isOwnCsv(header, rows);
    });
  }
}

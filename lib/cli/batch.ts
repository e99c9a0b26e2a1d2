import { listInputs } from "../batch/list_inputs.ts";
import { defaultJobs, solveAll } from "../batch/pool.ts";
import { summarize, toCsv, toJson, toTable } from "../batch/summary.ts";
import { requireAccess } from "../io/file_error.ts";
import { extname, join } from "../io/path.ts";
import { makeFolder, print, printError, writeAtomically } from "../io/write.ts";
import { InputError } from "../text/error.ts";
import { plural, printable, quote } from "../text/printable.ts";
import {
  algorithmNamed,
  expectOperands,
  readArgs,
  wholeNumber,
} from "./args.ts";
import { UsageError } from "./command.ts";
import { holdInterrupts } from "./interrupt.ts";

export const HELP = `\
Solves every .in file under DIR, writes NAME.out, and prints a timing summary.
An existing NAME.out is judged and kept. A NAME.ans is compared by length.

Usage: tinsel batch DIR [OPTIONS]

Options:
  --out-dir DIR      write the .out files there, in the same layout
  --force            overwrite existing .out files
  --jobs N           threads to use (default: all cores, given enough work)
  --json             print the summary as JSON
  --summary FILE     also save the summary, as .csv or .json
  --algorithm NAME   cuts (the default) or interval (the quadratic reference)

Exit: 0 all solved, 1 a file failed or there was none, 2 bad usage,
130 interrupted.
`;

const MAX_JOBS = 256;

const SAVE_AS = new Map([[".csv", toCsv], [".json", toJson]]);

export async function run(args: string[]): Promise<number> {
  const began = performance.now();
  const { values, operands } = await readArgs(args, {
    "out-dir": "string",
    force: "boolean",
    jobs: "string",
    json: "boolean",
    summary: "string",
    algorithm: "string",
  });
  expectOperands(operands, ["DIR"]);
  const [folder] = operands;
  const { "out-dir": outFolder = folder, force = false, summary: file } =
    values;
  const algorithm = algorithmNamed(values.algorithm);
  const asked = wholeNumber("--jobs", values.jobs, 1, MAX_JOBS);
  const format = file && SAVE_AS.get(extname(file).toLowerCase());
  if (file && !format) {
    throw new UsageError(`--summary needs .csv or .json, found ${quote(file)}`);
  }

  const settings = {
    folder: join(folder, "/"),
    outFolder: join(outFolder, "/"),
    force,
    algorithm,
  };
  requireAccess("read", folder);
  const inputs = listInputs(settings.folder);
  if (inputs.length === 0) {
    throw new InputError(`no .in files under ${printable(folder)}`);
  }
  requireAccess("write", outFolder);
  makeFolder(outFolder);
  const wanted = Math.min(
    asked ?? defaultJobs(settings.folder, inputs),
    inputs.length,
  );
  const jobs = wanted > 1 && mayStartWorkers(asked !== undefined) ? wanted : 1;

  const progress = progressLine(inputs.length);
  const rows = await holdInterrupts((signal) =>
    solveAll(inputs, settings, { jobs, signal, onProgress: progress.show })
  ).finally(progress.clear);

  const summary = summarize(rows, jobs, performance.now() - began);
  const colour = Deno.stdout.isTerminal() && !Deno.noColor;
  print(values.json ? toJson(summary) : toTable(summary, colour));
  if (format) writeAtomically(file, format(summary));
  return summary.failed > 0 ? 1 : 0;
}

/** A worker loads this program again, which takes permission to read it. */
function mayStartWorkers(required: boolean): boolean {
  const path = new URL(".", Deno.mainModule);
  if (path.protocol !== "file:") return true;
  const { state } = Deno.permissions.querySync({ name: "read", path });
  if (state === "granted" || !required) return state === "granted";
  throw new InputError(
    "--jobs must read tinsel's own folder: Deno needs the flag --allow-read (-R)",
  );
}

/** A counter on stderr, if that is a terminal. It uses no escape codes. */
function progressLine(
  total: number,
): { show(done: number): void; clear(): void } {
  const visible = Deno.stderr.isTerminal();
  let text = "";
  return {
    show(done) {
      text = `${done} of ${plural(total, "file")}`;
      if (visible) printError(`\r${text}`);
    },
    clear() {
      if (visible) printError(`\r${" ".repeat(text.length)}\r`);
    },
  };
}

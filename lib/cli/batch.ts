import { defaultJobs, type Done, solveAll } from "../batch/pool.ts";
import { markSharedAnswers } from "../batch/shared_answers.ts";
import type { BatchSettings, Row } from "../batch/solve_file.ts";
import {
  BATCH_FORMAT,
  describeAnswers,
  summarize,
  type Summary,
  toPartialTable,
  toTable,
} from "../batch/summary.ts";
import { type Algorithm, ALGORITHMS } from "../dp/shortest_path.ts";
import {
  isGranted,
  type Need,
  needsFlags,
  requirePermissions,
  toWriteIn,
} from "../io/access.ts";
import type { Input } from "../io/find_inputs.ts";
import { holdInterrupts } from "../io/interrupt.ts";
import { folderOf, listInputs } from "../io/list_inputs.ts";
import { protect } from "../io/overwrite.ts";
import { dirname, join } from "../io/path.ts";
import { Progress } from "../io/progress.ts";
import { print, printError, screenWidth, usesColour } from "../io/terminal.ts";
import { makeFolder } from "../io/write.ts";
import { InputError, plural } from "../text/message.ts";
import { toJson } from "../text/report.ts";
import type { Display } from "../text/table.ts";
import { expectOperands, oneOf, readArgs, wholeNumber } from "./args.ts";
import { tell } from "./source.ts";
import { SummaryFile } from "./summary_file.ts";

export const HELP = `\
Solves each FILE and every .in under each DIR, writes NAME.out, and prints a
timing summary. If NAME.out exists already, it is checked and not changed.
If NAME.ans exists, it is checked too.

Usage: tinsel batch DIR|FILE... [OPTIONS]

Options:
  --out-dir DIR      write the .out files in DIR, with the same subfolders
  --ext ans          write NAME.ans instead of NAME.out
  --force            replace existing .out files, or links of that name
  --jobs N           use N threads (default: all cores for a large batch)
  --json             print the summary as JSON
  --summary FILE     also save the summary, as .csv or .json; what FILE held is
                     kept under a new name, unless only the times differ
  --algorithm NAME   cuts (the default) or interval (the slower textbook DP)

Exit: 0 all solved, 1 a file failed, no input was found or --summary FILE could
not be written, 2 wrong arguments, 130 interrupted.
`;

const OPTIONS = {
  "out-dir": "string",
  ext: "string",
  force: "boolean",
  jobs: "string",
  json: "boolean",
  summary: "string",
  algorithm: "string",
} as const;

const MAX_JOBS = 256;

/** What the command line asks for. */
interface Request {
  operands: string[];
  outDir?: string;
  ext: string;
  force: boolean;
  jobs?: number;
  json: boolean;
  saveAs?: SummaryFile<Summary>;
  algorithm: Algorithm;
}

export async function run(args: string[]): Promise<number> {
  const request = await readRequest(args);
  const { operands, outDir, ext, force, algorithm, saveAs } = request;
  const written = askForFolders(request);

  const began = performance.now();
  const { root, inputs } = await listInputs(operands, ext);
  if (saveAs) protect(saveAs.path, inputs.map(({ name }) => root + name));
  written.forEach(makeFolder);
  const jobs = chooseJobs(request.jobs, root, inputs);
  const outFolder = outDir ? join(outDir, "/") : root;
  markSharedAnswers(inputs, outFolder, ext);
  const settings = { folder: root, outFolder, force, algorithm };
  const done = await solveWithProgress(request, inputs, settings, jobs);
  tellFirstNote(done.rows);

  const summary = summarize(done.rows, jobs, performance.now() - began);
  if (request.json) print(toJson(summary));
  else {
    print(toTable(summary, display()));
    print(describeAnswers(done, ext, outFolder));
  }
  const isSaved = !saveAs || await saveWhole(saveAs, summary);
  return isSaved && summary.failed === 0 ? 0 : 1;
}

/** Ctrl-C must not strike between moving the earlier file and writing the new one. */
function saveWhole(
  file: SummaryFile<Summary>,
  summary: Summary,
): Promise<boolean> {
  const save = (): Promise<boolean> => Promise.resolve(file.save(summary));
  return holdInterrupts(save, "the summary is complete");
}

async function readRequest(args: string[]): Promise<Request> {
  const { values, operands } = await readArgs(args, OPTIONS);
  expectOperands(operands, ["DIR"], Infinity);
  return {
    operands,
    outDir: values["out-dir"],
    algorithm: oneOf("--algorithm", values.algorithm, ALGORITHMS),
    ext: oneOf("--ext", values.ext?.replace(/^\./, ""), ["out", "ans"]),
    jobs: wholeNumber("--jobs", values.jobs, 1, MAX_JOBS),
    saveAs: values.summary
      ? new SummaryFile(values.summary, BATCH_FORMAT)
      : undefined,
    force: values.force ?? false,
    json: values.json ?? false,
  };
}

/** Gets every permission at the start. Returns the folders to be written. */
function askForFolders({ operands, outDir, saveAs }: Request): string[] {
  const read = [...new Set(operands.map(folderOf))];
  const written = outDir ? [outDir] : [...read];
  if (saveAs) written.push(dirname(saveAs.path));
  requirePermissions([
    ...read.map((folder): Need => ["read", folder]),
    ...written.flatMap(toWriteIn),
  ]);
  return written;
}

function chooseJobs(
  asked: number | undefined,
  root: string,
  inputs: Input[],
): number {
  const jobs = Math.min(asked ?? defaultJobs(root, inputs), inputs.length);
  if (jobs === 1 || mayStartWorkers()) return jobs;
  if (asked === undefined) return 1;
  throw new InputError(
    `--jobs must read tinsel's own folder: ${needsFlags(["read"])}`,
  );
}

/** A worker loads this program again, which takes permission to read it. */
function mayStartWorkers(): boolean {
  const folder = new URL(".", Deno.mainModule);
  return folder.protocol !== "file:" || isGranted("read", folder);
}

function solveWithProgress(
  { ext, json }: Request,
  inputs: Input[],
  settings: BatchSettings,
  jobs: number,
): Promise<Done> {
  const progress = new Progress();
  const onProgress = (count: number): void =>
    progress.show(`${count} of ${plural(inputs.length, "file")}`);
  return holdInterrupts(async (signal) => {
    const done = await solveAll(inputs, settings, { jobs, signal, onProgress })
      .finally(() => progress.clear());
    // With --json, stdout must hold valid JSON or nothing.
    const show = json ? printError : print;
    if (signal.aborted) {
      show(`\n${toPartialTable(done.rows, inputs.length, display())}`);
    }
    return done;
  }, `every .${ext} written is complete`);
}

function display(): Display {
  return { colour: usesColour(), screen: screenWidth() };
}

function tellFirstNote(rows: Row[]): void {
  const [first, ...others] = rows.filter(({ note }) => note);
  if (!first) return;
  const more = others.length > 0
    ? `; --json has notes on ${plural(others.length, "more file")}`
    : "";
  tell(first.name, first.note + more);
}

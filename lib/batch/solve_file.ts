// One file of a batch: read it, solve it, and write or judge its answer.

import type { Allocate, Arena } from "../arena.ts";
import { type Algorithm, shortestPath } from "../dp/shortest_path.ts";
import { formatPath, pathLength } from "../dp/solution.ts";
import { peekEntry } from "../io/access.ts";
import { createFile, draftFor, isReadOnly } from "../io/drafts.ts";
import type { Input } from "../io/find_inputs.ts";
import { readFile, regularFile } from "../io/read.ts";
import { makeFolder } from "../io/write.ts";
import { judgeAnswer } from "../judge/judge.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { parsePolygon } from "../reader/parse.ts";
import { InputError } from "../text/message.ts";
import type { InputGuard } from "./input_guard.ts";

/** The settings that all files of a batch share. */
export interface BatchSettings {
  /** Both folders end in a slash, so a worker need not load node:path. */
  folder: string;
  outFolder: string;
  force: boolean;
  algorithm: Algorithm;
}

/** The settings, with one thread's guard. */
interface Batch extends BatchSettings {
  guard: InputGuard;
}

/** One file's result. The table, the JSON and the CSV are made from these. */
export interface Row {
  name: string;
  n: number | null;
  length: number | null;
  ms: number;
  status: "solved" | "kept" | "failed";
  error: string | null;
  /** What the reader skipped, if anything. */
  note?: string;
}

/** How many answers were written, and how many were already right and were kept. */
export interface Answers {
  written: number;
  kept: number;
}

/**
 * A file's row, and whether its answer was written or kept, even if the file
 * failed.
 */
export interface Outcome {
  row: Row;
  answer?: keyof Answers;
}

/** Files up to these sizes are read into reused memory. */
const INPUT_BYTES = 1 << 18;
const ANSWER_BYTES = 1 << 16;

/** Reads, solves and writes one file. An InputError goes into the row. */
export function solveFile(input: Input, batch: Batch, arena: Arena): Outcome {
  arena.release();
  const began = performance.now();
  const row: Row = {
    name: input.name,
    n: null,
    length: null,
    ms: 0,
    status: "solved",
    error: null,
  };
  const outcome: Outcome = { row };
  try {
    solveInto(outcome, input, batch, arena.allocate);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    row.status = "failed";
    row.error = error.message;
  }
  row.ms = Math.round((performance.now() - began) * 1000) / 1000;
  return outcome;
}

function solveInto(
  outcome: Outcome,
  input: Input,
  batch: Batch,
  allocate: Allocate,
): void {
  const { row } = outcome;
  const { folder, outFolder, algorithm } = batch;
  const polygon = readPolygon(input, folder, allocate);
  row.n = polygon.x.length;
  if (polygon.note) row.note = polygon.note;
  const path = shortestPath(polygon, polygon.top, algorithm, allocate);
  const length = pathLength(polygon, path);
  row.length = length;

  const { outName, ansName } = input;
  const problems: string[] = [];
  if (writeAnswer(outName, formatPath(path, allocate), batch)) {
    outcome.answer = "written";
  } else {
    const fault = findFault(polygon, length, outFolder + outName, allocate);
    row.status = "kept";
    if (fault) problems.push(notAccepted(outName, fault, batch));
    else outcome.answer = "kept";
  }
  if (ansName) {
    const fault = findFault(polygon, length, folder + ansName, allocate);
    if (fault) problems.push(disagrees(ansName, fault, batch));
  }
  if (problems.length > 0) throw new InputError(problems.join("; "));
}

function notAccepted(name: string, fault: string, batch: Batch): string {
  const advice = howToReplace(peekEntry(batch.outFolder + name));
  return `${name} exists and is not an accepted answer (${fault}); ${advice}`;
}

function howToReplace(answer: Deno.FileInfo | undefined): string {
  if (answer?.isSymlink) return "--force replaces the link with a file";
  if (answer && isReadOnly(answer)) {
    return "it is read-only: make it writable, and --force overwrites it";
  }
  return "--force overwrites it";
}

function disagrees(name: string, fault: string, batch: Batch): string {
  // Under --out-dir, the new .ans would not replace the one beside the input.
  const where = batch.outFolder === batch.folder ? "" : " without --out-dir";
  return `${name} disagrees: ${fault}; if the input was changed, ` +
    `--ext ans --force${where} writes the answers again`;
}

function readPolygon(
  { name, special, problem }: Input,
  folder: string,
  allocate: Allocate,
): Polygon {
  if (problem) throw new InputError(problem);
  if (special) regularFile(folder + name);
  const bytes = readFile(folder + name, allocate(Uint8Array, INPUT_BYTES));
  return parsePolygon(bytes, allocate);
}

/** Returns false if an answer exists already. That answer is not changed. */
function writeAnswer(
  name: string,
  line: Uint8Array,
  { outFolder, force, guard }: Batch,
): boolean {
  const subfolder = name.slice(0, name.lastIndexOf("/") + 1);
  if (subfolder) makeFolder(outFolder + subfolder);
  const path = outFolder + name;
  guard.protect(name, path);
  if (!force) return createFile(path, line);
  draftFor(path, line, "replace").commit();
  return true;
}

/** Why the answer in a file is not accepted, if it is not. */
function findFault(
  polygon: Polygon,
  shortest: number,
  file: string,
  allocate: Allocate,
): string | undefined {
  const bytes = readFile(regularFile(file), allocate(Uint8Array, ANSWER_BYTES));
  if (bytes.length === 0) return "the file is empty";
  const { kind, message } = judgeAnswer(polygon, shortest, bytes, allocate);
  return kind === "ok" ? undefined : message;
}

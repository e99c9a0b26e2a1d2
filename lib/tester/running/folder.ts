// The fresh folder of one run: what goes in, and what is read from it.

import { peekEntry } from "../../io/access.ts";
import { readFile } from "../../io/read.ts";
import { removeAll } from "../../io/write.ts";
import { orNothing } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import { INPUT_FILE, OUTPUT_FILE } from "../judges.ts";
import { makeTemporary, writeTemporary } from "../processes/machine.ts";
import type { Exit } from "../processes/process.ts";
import type { FileLaunch } from "./file_as_stdin.ts";

/** The launch of one run, in its own folder. */
export type Run = Program & FileLaunch & { cwd: string };

/** What a run wrote in its folder, by name. A huge file counts as empty. */
export type Files = Map<string, Uint8Array>;

/** Python must not leave its cache in the user's folder. */
const NO_LITTER = { PYTHONDONTWRITEBYTECODE: "1" };

/** At most this many of the files that a run leaves are read. */
const MOST_FILES = 20;

/** Lets `work` run the program in a fresh folder, which goes however that ends. */
export async function inFreshFolder<T>(
  program: Program,
  input: Uint8Array,
  n: number,
  work: (run: Run) => Promise<T>,
): Promise<T> {
  const { stdin, inputFile, answer } = program.judge.channels;
  const cwd = `${program.root}/${Math.random().toString(36).slice(2)}`;
  const stdinPath = `${cwd}.stdin`;
  const maxBytes = 2 ** 20 + 32 * n;
  const floods = (): boolean => outputFileSize(cwd) > maxBytes;
  const mayFloodStdout = answer === "file";
  const env = { ...NO_LITTER, ...program.judge.env, ...program.env };
  try {
    makeTemporary(cwd);
    if (inputFile) writeTemporary(`${cwd}/${INPUT_FILE}`, input);
    writeTemporary(stdinPath, stdin ? input : "");
    return await work({
      ...program,
      env,
      cwd,
      stdinPath,
      maxBytes,
      mayFloodStdout,
      floods,
    });
  } finally {
    removeAll(cwd);
    removeAll(stdinPath);
  }
}

/** Throws if the disk is full, since that may have cut the program's file short. */
export function expectRoom({ cwd, judge }: Run): void {
  if (judge.channels.answer === "stdout") return;
  writeTemporary(`${cwd}.room`, "?");
  removeAll(`${cwd}.room`);
}

/** A link or a pipe counts as empty: a link could lead to the answer. */
function outputFileSize(cwd: string): number {
  const info = peekEntry(`${cwd}/${OUTPUT_FILE}`);
  return info?.isFile ? info.size : 0;
}

export function readOutput(
  { cwd, maxBytes, judge }: Run,
  { stdout }: Exit,
): Uint8Array {
  const { answer } = judge.channels;
  if (answer === "stdout") return stdout;
  const size = outputFileSize(cwd);
  if (size > 0 && size <= maxBytes) return readFile(`${cwd}/${OUTPUT_FILE}`);
  return answer === "either" ? stdout : new Uint8Array();
}

export function filesLeft(run: Run): Files {
  const { cwd, maxBytes } = run;
  const files: Files = new Map();
  for (const name of namesLeft(run)) {
    const path = `${cwd}/${name}`;
    const isSmall = (peekEntry(path)?.size ?? Infinity) <= maxBytes;
    const bytes = isSmall ? orNothing(() => readFile(path)) : undefined;
    files.set(name, bytes ?? new Uint8Array());
  }
  return files;
}

/** Each place that a run wrote to, apart from its answer, with the size in bytes. */
export function sideOutput(run: Run, { written }: Exit): [string, number][] {
  const { answer } = run.judge.channels;
  const sizes: [string, number][] = [["stderr", written.stderr]];
  if (answer === "file") sizes.push(["stdout", written.stdout]);
  for (const name of namesLeft(run)) {
    const isAnswer = name === OUTPUT_FILE && answer !== "stdout";
    if (!isAnswer) {
      sizes.push([name, peekEntry(`${run.cwd}/${name}`)?.size ?? 0]);
    }
  }
  return sizes;
}

function namesLeft({ cwd, judge }: Run): string[] {
  const isOurs = (name: string): boolean =>
    judge.channels.inputFile && name === INPUT_FILE;
  return fileNamesIn(cwd).filter((name) => !isOurs(name)).slice(0, MOST_FILES);
}

function fileNamesIn(folder: string): string[] {
  try {
    const files = [...Deno.readDirSync(folder)].filter((each) => each.isFile);
    return files.map(({ name }) => name).sort();
  } catch {
    // The program may have removed its own folder.
    return [];
  }
}

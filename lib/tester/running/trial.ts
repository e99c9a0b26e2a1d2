// One run of a contestant's program on one input, and its verdict.

import { shortestPath } from "../../dp/shortest_path.ts";
import { pathLength } from "../../dp/solution.ts";
import { type Answer, readAnswer } from "../../judge/answer.ts";
import { judgePath, TOO_LONG } from "../../judge/judge.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { parsePolygon } from "../../reader/parse.ts";
import { clauses, printable } from "../../text/message.ts";
import type { Program } from "../building/program.ts";
import { nameCrash, nameFault, type Status } from "../processes/crash.ts";
import { ruleOutCtrlC } from "../processes/ctrl_c.ts";
import type { Exit } from "../processes/process.ts";
import { OUTPUT_FILE } from "../judges.ts";
import { isShortestInDoubles, SHORTEST_IN_DOUBLES } from "./doubles.ts";
import {
  expectRoom,
  type Files,
  filesLeft,
  inFreshFolder,
  readOutput,
  type Run,
  sideOutput,
} from "./folder.ts";
import { runAsJudge } from "./limits.ts";
import { ranOutOfMemory } from "./memory.ts";
import {
  describeFiles,
  isAnswer,
  lastLine,
  lastWords,
  wrongSeparator,
} from "./output.ts";

interface Ruling {
  verdict: "AC" | "WA" | "TLE" | "MLE" | "RE" | "OLE";
  message: string;
  /** A short form of the message, for a narrow row. */
  gist: string;
  /** Why it failed, in words that fit every trial that failed in this way. */
  reason: string;
}

/** An input with its shortest path. */
export interface Solved {
  input: Uint8Array;
  polygon: Polygon;
  best: Int32Array;
}

export interface Trial extends Ruling, Solved {
  output: Uint8Array;
  stderr: Uint8Array;
  files: Files;
  status: Status;
  ms: number;
}

const MIB = 2 ** 20;

export function solved(input: Uint8Array): Solved {
  const polygon = parsePolygon(input);
  return { input, polygon, best: shortestPath(polygon, polygon.top) };
}

export function runTrial(program: Program, input: Uint8Array): Promise<Trial> {
  return runSolved(program, solved(input));
}

/**
 * Runs the program in a fresh folder. Start no other work before it ends: the
 * clock is read on this thread, so that work would count as the program's time.
 */
export function runSolved(program: Program, point: Solved): Promise<Trial> {
  const { input, best } = point;
  return inFreshFolder(
    program,
    input,
    best.length,
    (run) => runAndJudge(run, point),
  );
}

async function runAndJudge(run: Run, point: Solved): Promise<Trial> {
  const { polygon, best } = point;
  const exit = await runAsJudge(run, run.memory);
  const output = readOutput(run, exit);
  const answer = readAnswer(output, best.length);
  const hasFinished = exit.status.success && !answer.fault;
  if (!hasFinished) await ruleOutCtrlC(run, exit);
  const files = filesLeft(run);
  const ruling = await judgeExit(run, exit) ??
    judgeOutput(polygon, best, output, answer);
  if (ruling.verdict === "WA") expectRoom(run);
  // A crash or a limit explains a missing answer by itself.
  const lacksAnswer = ruling.verdict === "WA" && !hasFinished;
  const lack = lacksAnswer
    ? describeLackOfAnswer(run, output, files, best.length)
    : "";
  const { stderr, status, ms } = exit;
  return {
    ...ruling,
    message: clauses(ruling.message, lack),
    gist: lack || ruling.gist,
    reason: lack || ruling.reason,
    ...point,
    output,
    stderr,
    files,
    status,
    ms,
  };
}

/** Whether it handed in a path through all the vertices, however long. */
export function gaveAnswer({ output, best }: Trial): boolean {
  return isAnswer(output, best.length);
}

/** The verdict on a run that did not end well, whatever it printed. */
async function judgeExit(run: Run, exit: Exit): Promise<Ruling | undefined> {
  if (exit.broke === "TLE") return timedOut(run, exit);
  if (exit.broke === "OLE") {
    const output = run.floods?.() ? OUTPUT_FILE : "stdout";
    const limit = `${run.maxBytes >> 20} MiB`;
    return overLimit("OLE", `wrote over ${limit} to ${output}`);
  }
  if (exit.status.success) return undefined;
  if (await ranOutOfMemory(run, run.memory, exit)) {
    return overLimit("MLE", `asked for over ${run.memory.mb} MB of memory`);
  }
  return crashed(exit);
}

function overLimit(verdict: Ruling["verdict"], message: string): Ruling {
  return { verdict, message, gist: message, reason: message };
}

/**
 * Much debug output may be what took the time, so the message names the largest.
 * But a slow search may write much too, so every TLE has the same reason.
 */
function timedOut(run: Run, exit: Exit): Ruling {
  const late = `took over ${run.limitMs / 1000} s`;
  const [[place, bytes]] = sideOutput(run, exit).sort(([, a], [, b]) => b - a);
  if (bytes <= MIB) return overLimit("TLE", late);
  const wrote = `wrote ${(bytes / MIB).toFixed(1)} MiB to ${printable(place)}`;
  return { ...overLimit("TLE", `${late}, and ${wrote}`), reason: late };
}

function crashed({ status, stderr }: Exit): Ruling {
  const crash = nameCrash(status);
  // All exceptions end a program in the same way, so their names tell them apart.
  const fault = nameFault(stderr);
  return {
    verdict: "RE",
    message: clauses(crash, lastWords(stderr)),
    gist: clauses(lastLine(stderr), crash),
    reason: fault ? `${crash} (${printable(fault)})` : crash,
  };
}

function judgeOutput(
  polygon: Polygon,
  best: Int32Array,
  output: Uint8Array,
  answer: Answer,
): Ruling {
  const judged = judgePath(polygon, pathLength(polygon, best), answer);
  const { kind, message, gist = message, reason = kind } = judged;
  const separator = kind === "wrong output format"
    ? undefined
    : wrongSeparator(output);
  if (separator) {
    const reason = "it prints more than white space between the numbers";
    return { verdict: "WA", message: separator, gist: separator, reason };
  }
  if (reason === TOO_LONG && isShortestInDoubles(polygon, best, answer.path)) {
    return { verdict: "WA", message, gist, reason: SHORTEST_IN_DOUBLES };
  }
  // FAIL means that the path is shorter than ours, so we accept it too.
  const isAccepted = kind === "ok" || kind === "FAIL";
  return { verdict: isAccepted ? "AC" : "WA", message, gist, reason };
}

function describeLackOfAnswer(
  { allowed }: Program,
  output: Uint8Array,
  files: Files,
  n: number,
): string {
  const silence = output.length === 0 ? "it printed nothing" : undefined;
  return clauses(silence, describeFiles(files, n, allowed));
}

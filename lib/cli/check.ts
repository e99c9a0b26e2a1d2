import { shortestPath } from "../dp/shortest_path.ts";
import { pathLength } from "../dp/solution.ts";
import { isMissing } from "../io/access.ts";
import { requireAccess, writeReport } from "../io/destination.ts";
import {
  keepAllButReport,
  keepAllButVerdict,
  keepInput,
  type Objection,
} from "../io/overwrite.ts";
import { readFile } from "../io/read.ts";
import { printError } from "../io/terminal.ts";
import type { Verdict } from "../judge/answer.ts";
import { judgeAnswer } from "../judge/judge.ts";
import { exitCode, verdictLine, verdictXml } from "../judge/testlib.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { normalize } from "../text/decode.ts";
import { printable } from "../text/message.ts";
import { expectOperands, isOption, readArgs, TESTLIB_OPTIONS } from "./args.ts";
import { describeError, KATTIS } from "./command.ts";
import { readUnswapped } from "./pair.ts";
import { readSource, tell } from "./source.ts";

export const HELP = `\
Judges the answer in OUTPUT, or on stdin if OUTPUT is -. tinsel computes the
shortest length itself. ANSWER is the jury's answer: it must be right too, or
empty. The verdict is one line on stderr. It is also written to REPORT, as XML
with -appes. --testset NAME and --group NAME are ignored.

Usage: tinsel check INPUT OUTPUT [ANSWER [REPORT [-appes]]]
       tinsel check --kattis INPUT ANSWER FEEDBACK_DIR [IGNORED...] < OUTPUT

Exit: 0 ok, 1 wrong answer, 2 wrong output format, 3 FAIL (the fault is not
the contestant's).
With --kattis: 42 accepted, 43 rejected, 3 FAIL.
`;

const OPTIONS = { kattis: "boolean", ...TESTLIB_OPTIONS } as const;

/** The files of a call, in either protocol. */
interface Call {
  kattis: boolean;
  xml: boolean;
  input: string;
  output: string;
  answer?: string;
  report?: string;
}

/** An error's usual exit code, 1 or 2, would blame the contestant. */
export function fail(error: unknown): number {
  return announce(failure(error), false);
}

export async function run(args: string[]): Promise<number> {
  const call = await readCall(args);
  const { verdict, note } = await judgeCall(call);
  const code = announce(report(call, verdict), call.kattis);
  // The note comes after the verdict, since judges read the start of stderr.
  tell(call.input, note);
  return code;
}

async function readCall(args: string[]): Promise<Call> {
  const call = args.includes("--kattis")
    ? await readKattisCall(args)
    : await readTestlibCall(args);
  if (call.report) requireAccess(filesRead(call), call.report);
  return call;
}

async function readTestlibCall(args: string[]): Promise<Call> {
  const rest = args.filter((arg) => arg !== "-appes" && arg !== "-APPES");
  const { operands } = await readArgs(rest, OPTIONS);
  expectOperands(operands, ["INPUT", "OUTPUT"], 2);
  const [input, output, answer, report] = operands;
  const xml = rest.length < args.length;
  return { kattis: false, xml, input, output, answer, report };
}

async function readKattisCall(args: string[]): Promise<Call> {
  const { operands } = await readArgs(upToThirdOperand(args), OPTIONS);
  expectOperands(operands, ["INPUT", "ANSWER", "FEEDBACK_DIR"]);
  const [input, answer, folder] = operands;
  const report = `${folder.replace(/\/$/, "")}/judgemessage.txt`;
  return { kattis: true, xml: false, input, output: "-", answer, report };
}

/** Drops what follows the third operand: a Kattis package may pass anything there. */
function upToThirdOperand(args: string[]): string[] {
  let operands = 0;
  for (const [i, arg] of args.entries()) {
    const isValue = args[i - 1] === "--testset" || args[i - 1] === "--group";
    if (!isOption(arg) && !isValue) operands++;
    if (operands === 3) return args.slice(0, i + 1);
  }
  return args;
}

function filesRead({ input, output, answer }: Call): string[] {
  return answer ? [input, output, answer] : [input, output];
}

async function judgeCall(
  call: Call,
): Promise<{ verdict: Verdict; note?: string }> {
  let polygon: Polygon | undefined;
  try {
    polygon = await readUnswapped(call.input, call.output);
    return { verdict: judge(polygon, call), note: polygon.note };
  } catch (error) {
    return { verdict: failure(error), note: polygon?.note };
  }
}

function judge(polygon: Polygon, { output, answer }: Call): Verdict {
  const shortest = pathLength(polygon, shortestPath(polygon, polygon.top));
  if (answer) {
    const fault = juryFault(polygon, shortest, answer);
    if (fault) return fault;
  }
  try {
    return judgeAnswer(polygon, shortest, readSource(output, "the output"));
  } catch (error) {
    if (!isMissing(error)) throw error;
    // As in testlib: a program that wrote no file is the contestant's fault.
    return { ...failure(error), kind: "wrong output format" };
  }
}

function juryFault(
  polygon: Polygon,
  shortest: number,
  answer: string,
): Verdict | undefined {
  const bytes = readFile(answer);
  if (normalize(bytes).length === 0) return undefined;
  const { kind, message } = judgeAnswer(polygon, shortest, bytes);
  if (kind === "ok") return undefined;
  const whose = `the jury's answer ${printable(answer)}`;
  return { kind: "FAIL", message: `${whose} is not accepted: ${message}` };
}

/** Writes the verdict to REPORT and returns it, or FAIL if it cannot. */
function report(call: Call, verdict: Verdict): Verdict {
  if (!call.report) return verdict;
  const text = call.xml ? verdictXml(verdict) : verdictLine(verdict);
  try {
    writeReport(call.report, text, filesRead(call), [
      objectionFor(call, verdict),
    ]);
    return verdict;
  } catch (error) {
    const { kind, message } = failure(error);
    const earlier = verdict.kind === "FAIL" ? ` (${verdict.message})` : "";
    return { kind, message: message + earlier };
  }
}

function objectionFor({ kattis }: Call, { kind }: Verdict): Objection {
  // Kattis fixes the report's name, so it cannot be a program named by mistake.
  if (kattis) return keepInput;
  return kind === "FAIL" ? keepAllButVerdict : keepAllButReport;
}

/** Prints the verdict, and returns its exit code. */
function announce(verdict: Verdict, kattis: boolean): number {
  printError(verdictLine(verdict));
  if (!kattis || verdict.kind === "FAIL") return exitCode(verdict);
  return verdict.kind === "ok" ? KATTIS.accept : KATTIS.reject;
}

function failure(error: unknown): Verdict {
  return { kind: "FAIL", message: describeError(error, "check") };
}

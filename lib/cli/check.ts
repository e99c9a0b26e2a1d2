import { pathLength } from "../dp/length.ts";
import { shortestPath } from "../dp/shortest_path.ts";
import { isMissing } from "../io/file_error.ts";
import { readFile } from "../io/read.ts";
import { printError, writeInPlace } from "../io/write.ts";
import { judgeAnswer } from "../judge/judge.ts";
import type { Verdict } from "../judge/read_answer.ts";
import { parsePolygon } from "../polygon/parse.ts";
import { printable } from "../text/printable.ts";
import { expectOperands, readArgs } from "./args.ts";
import { explain, KATTIS } from "./command.ts";
import { readInput, readSource } from "./source.ts";

export const HELP = `\
Judges OUTPUT, which may be - for stdin, against the optimum it computes itself.
ANSWER is the jury's and must be optimal too. The verdict is one line on stderr.

Usage: tinsel check INPUT OUTPUT [ANSWER [REPORT]]
       tinsel check --kattis INPUT ANSWER FEEDBACK_DIR < OUTPUT

Exit: 0 ok, 1 wrong answer, 2 wrong output format, 3 FAIL (the jury's fault).
With --kattis: 42 accepted, 43 rejected, 3 FAIL.
`;

const EXIT_CODES: Record<Verdict["kind"], number> = {
  "ok": 0,
  "wrong answer": 1,
  "wrong output format": 2,
  "FAIL": 3,
};

/** The files of a call, in either protocol. */
interface Call {
  kattis: boolean;
  input: string;
  output: string;
  answer?: string;
  report?: string;
}

/** Never throws: the usual exit codes, 1 and 2, would blame the contestant. */
export async function run(args: string[]): Promise<number> {
  let call: Call | undefined, verdict: Verdict;
  try {
    call = await readCall(args);
    verdict = judge(call);
  } catch (error) {
    verdict = failure(error);
  }
  try {
    if (call?.report) writeInPlace(call.report, line(verdict));
  } catch (error) {
    if (verdict.kind !== "FAIL") verdict = failure(error);
  }
  printError(line(verdict));
  if (!call?.kattis || verdict.kind === "FAIL") return EXIT_CODES[verdict.kind];
  return verdict.kind === "ok" ? KATTIS.accept : KATTIS.reject;
}

async function readCall(args: string[]): Promise<Call> {
  const { values, operands } = await readArgs(args, { kattis: "boolean" });
  if (values.kattis) {
    expectOperands(operands, ["INPUT", "ANSWER", "FEEDBACK_DIR"]);
    const [input, answer, folder] = operands;
    const report = `${folder.replace(/\/$/, "")}/judgemessage.txt`;
    return { kattis: true, input, output: "-", answer, report };
  }
  expectOperands(operands, ["INPUT", "OUTPUT"], 2);
  const [input, output, answer, report] = operands;
  return { kattis: false, input, output, answer, report };
}

function judge({ input, output, answer }: Call): Verdict {
  const polygon = readInput(input, parsePolygon);
  const shortest = pathLength(polygon, shortestPath(polygon, polygon.top));
  if (answer !== undefined) {
    const { kind, message } = judgeAnswer(polygon, shortest, readFile(answer));
    if (kind !== "ok") {
      const whose = `the jury's answer ${printable(answer)}`;
      return { kind: "FAIL", message: `${whose} is not accepted: ${message}` };
    }
  }
  try {
    return judgeAnswer(polygon, shortest, readSource(output, "the output"));
  } catch (error) {
    if (!isMissing(error)) throw error;
    // As in testlib: a program that wrote no file is the contestant's fault.
    return { ...failure(error), kind: "wrong output format" };
  }
}

function failure(error: unknown): Verdict {
  return { kind: "FAIL", message: explain(error, "check") };
}

function line({ kind, message }: Verdict): string {
  return `${kind} ${message}\n`;
}

// Finds the line at fault, by running a failure again under sanitizers.

import { join } from "../../io/path.ts";
import { printable } from "../../text/message.ts";
import { compile } from "../building/compiler.ts";
import type { Program } from "../building/program.ts";
import { linesNamed } from "../building/source_text.ts";
import { runTrial } from "../running/trial.ts";

const FLAGS = [
  "-O0",
  "-g",
  "-fsanitize=address,undefined",
  // These turn on bounds checks in GCC's library and in Clang's. Clang's faster
  // modes would stop the program with no message.
  "-D_GLIBCXX_ASSERTIONS",
  "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG",
];

/** Stop at the first finding, with a stack trace, even after `abort`. */
const OPTIONS = "halt_on_error=1:print_stacktrace=1:handle_abort=1:" +
  "handle_sigill=1:detect_leaks=0:allow_addr2line=1:color=never";

/** Sanitizers take several times the time and the memory. */
const EXTRA_MS = 3000;
const MEMORY_FACTOR = 3;

export const STACK_OVERFLOW = "the stack overflowed";

/** How each finding starts, and our words for it. The most exact come first. */
const FINDINGS: [pattern: RegExp, words: string][] = [
  [/runtime error: (index \S+) out of bounds(.*)/, "$1 is out of bounds$2"],
  [/runtime error: (.*)/, "$1"],
  [/Assertion '__\w+ <=? .*size\(\)' failed/, "an index is out of bounds"],
  [/assertion .* failed: .*out of bounds/, "an index is out of bounds"],
  [/: assertion .* failed: (.*)/, "$1"],
  [/Assertion [`'](.*)' failed/, "the assertion $1 failed"],
  [/terminate called after throwing .*'(.*)'/, "nothing caught $1"],
  [/AddressSanitizer: stack-overflow/, STACK_OVERFLOW],
  [/AddressSanitizer: SEGV/, "a bad index or pointer was used"],
  [/AddressSanitizer: \w+-buffer-\w+/, "an access is out of bounds"],
  [/AddressSanitizer: ([a-z]+-[a-z-]+)/, "a memory fault: $1"],
  // GCC 9's library prints its assertion to stdout, so only the trace is left.
  [/__replacement_assert.*\n.*::operator\[\]/, "an index is out of bounds"],
  [/__replacement_assert/, "a check in the library failed"],
  [/AddressSanitizer: ABRT/, "it aborted"],
];

/** The first finding, as `mine.cpp:33: …`. Nothing if the compiler has no sanitizers. */
export async function diagnose(
  program: Program,
  input: Uint8Array,
): Promise<string | undefined> {
  const { compiled, limitMs, memory } = program;
  if (!compiled) return undefined;
  const { build, view } = compiled;
  const executable = join(program.root, "sanitized.exe");
  const command = [...build.command, ...FLAGS, "-o", executable];
  const { success } = await compile(command, program);
  if (!success) return undefined;

  const { stderr, files } = await runTrial({
    ...program,
    argv: [executable],
    env: {
      ASAN_OPTIONS: `${OPTIONS}:hard_rss_limit_mb=${MEMORY_FACTOR * memory.mb}`,
      UBSAN_OPTIONS: OPTIONS,
    },
    limitMs: limitMs + EXTRA_MS,
    memory: { ...memory, capped: false },
  }, input);
  // A program may send its stderr to a file, and the report with it.
  const texts = [stderr, ...files.values()]
    .map((bytes) => new TextDecoder().decode(bytes));
  return readFinding(texts.join("\n"), [build.source, ...view.built.names]);
}

function readFinding(report: string, names: string[]): string | undefined {
  for (const [pattern, words] of FINDINGS) {
    const found = pattern.exec(report);
    if (!found) continue;
    const lineStart = report.lastIndexOf("\n", found.index) + 1;
    const place = firstPlace(report.slice(lineStart), names);
    return place && printable(`${place}: ${found[0].replace(pattern, words)}`);
  }
}

/** The first `file:line` of the user's source in a trace, after any library frames. */
function firstPlace(trace: string, names: string[]): string | undefined {
  for (const frame of trace.split("\n")) {
    for (const name of names) {
      const [line] = linesNamed(name, frame);
      if (line !== undefined) return `${name}:${line}`;
    }
  }
}

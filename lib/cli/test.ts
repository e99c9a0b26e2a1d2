import { requirePermissions } from "../io/access.ts";
import { printError } from "../io/terminal.ts";
import { describeError } from "./command.ts";

export const HELP = `\
Scores a program on 20 test points, and tries more inputs if it passes them all.
It explains the failure that cost the most points, on a small input. The program
may use stdin and stdout, or tree.in and tree.out, but not one of each.

Given a folder, it scores a class. Each C or C++ source there is a contestant,
and so is each folder, which should hold tree/tree.cpp or tree.cpp.

A C or C++ source runs in a sandbox, which needs Linux and bubblewrap. Where
there is none, a class is refused. Any other program runs with all your rights.

Usage: tinsel test mine.cpp [OPTIONS] [COMPILER FLAGS]
       tinsel test ./mine [OPTIONS]
       tinsel test [OPTIONS] -- python3 mine.py
       tinsel test DIR [OPTIONS] [COMPILER FLAGS]

The compiler is c++, or $CXX, with -O2 and -std=c++14 (-std=c99 for C).
Under Luogu's rules, a program gets stdin, stdout and the macro ONLINE_JUDGE.
Under the contest's rules, it gets tree.in and tree.out, and no macro.

Options:
  --data DIR             use the .in files in DIR as test points
  --judge NAME           luogu or contest (default: the one the program fits)
  --time-limit SECONDS   the limit for each run (default: 2)
  --memory-limit MB      the stack size; on Linux, also the memory limit for
                         C and C++ (default: 1024)
  --json                 print the results as JSON
  --no-sandbox           run without a sandbox; only for programs that you trust
For one program:
  --stress N             try N more inputs (default: 300, but stop after 30 s)
  --seed S               the seed for those inputs (default: 1), or random
  --save DIR             save the failing case in DIR, with a picture
For a class:
  --summary FILE         also save the scores, as .csv or .json; what FILE
                         held is kept under a new name

Exit: 0 nothing failed, 1 the program failed or a contestant did not get 100,
2 nothing could be tested or --summary FILE could not be written,
130 interrupted.
`;

/** Exit 1 means that a program failed, so every other error exits 2. */
export function fail(error: unknown): number {
  printError(`tinsel: ${describeError(error, "test")}\n`);
  return 2;
}

export async function run(args: string[]): Promise<number> {
  requirePermissions([["read"], ["write"], ["run"]]);
  const { runTest } = await loadTester();
  return await runTest(args);
}

/**
 * Do not make this a plain import. At every start, Deno reads each module that
 * a plain import can reach, and the tester has 40% of them. The `+` hides this
 * import from Deno, but not from the bundler. It needs read permission.
 */
function loadTester(): Promise<typeof import("./test_run.ts")> {
  return import("./test_run" + ".ts");
}

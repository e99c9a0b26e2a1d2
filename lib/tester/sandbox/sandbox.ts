// Opens the sandbox for one test, and says what a run and a compiler may see.

import { isFolder, realPath } from "../../io/access.ts";
import { dirname } from "../../io/path.ts";
import type { CompilerWords } from "../building/compiler_words.ts";
import {
  execute,
  type Exit,
  type Launch,
  type Sandbox,
  type Workspace,
} from "../processes/process.ts";
import { isOnPath, WINDOWS } from "../processes/system.ts";
import { confined, describeFailure, executeConfined } from "./bwrap.ts";
import { buildLauncher } from "./launcher.ts";
import { hide, show } from "./mounts.ts";
import {
  findToolchains,
  suppliesToCompile,
  suppliesToRun,
} from "./toolchain.ts";

/** What a test uses, and what must stay out of its programs' sight. */
export interface SandboxPlan {
  words: CompilerWords;
  /** The folder and the files of the test points. Answers lie beside them. */
  data: string[];
  /** A class's folder, and each entry in it. If given, the compiler is confined too. */
  contestants?: string[];
}

/** Why this machine has no sandbox, and how to get one. */
export interface NoSandbox {
  cause: string;
  remedy: string;
}

const INSTALL = "install bubblewrap 0.8 or later, as with " +
  '"sudo apt install bubblewrap"';
const ALLOW = "use bubblewrap 0.8 or later, on a machine that lets it make " +
  "namespaces, which many containers do not";

const TRIAL = { argv: ["true"], limitMs: 60_000, maxBytes: 4096 };

export async function openSandbox(
  plan: SandboxPlan,
  workspace: Workspace,
): Promise<Sandbox | NoSandbox> {
  const lack = await tryBwrap(workspace);
  if (lack) return lack;
  const compiler = plan.words.compilerName();
  const toolchains = await findToolchains(compiler, workspace);
  const { launcher, error } = await buildLauncher(compiler, workspace);
  if (error !== undefined) {
    const cause =
      `the compiler does not build the sandbox's launcher (${error})`;
    return { cause, remedy: "name a working compiler in CXX" };
  }

  const others = hide([workspace.root, ...plan.contestants ?? []]);
  const data = hide(plan.data.flatMap(foldersOf));
  const toRun = suppliesToRun(toolchains);
  const toCompile = plan.contestants &&
    suppliesToCompile(toolchains, plan.words);

  function run(launch: Launch): Promise<Exit> {
    const { cwd, reads = [], writes = [] } = launch;
    const mounts = [
      ...toRun.mounts,
      ...others,
      ...data,
      ...show("read", reads),
      ...show("write", [cwd!, ...writes]),
    ];
    const env = { ...toRun.env, TMPDIR: "/tmp" };
    return executeConfined(launch, { mounts, env }, launcher);
  }

  function compile(launch: Launch): Promise<Exit> {
    if (!toCompile) return execute(launch);
    const { root, submitted = [] } = launch;
    const mounts = [
      ...toCompile.mounts,
      ...others,
      ...show("read", submitted),
      ...data,
      ...show("write", [root]),
    ];
    const env = { ...toCompile.env, TMPDIR: root };
    return executeConfined(launch, { mounts, env }, launcher);
  }

  return { run, compile };
}

/** The folder itself, or a file's folder and that of its target if it is a link. */
function foldersOf(path: string): string[] {
  return isFolder(path) ? [path] : [dirname(path), dirname(realPath(path))];
}

async function tryBwrap(workspace: Workspace): Promise<NoSandbox | undefined> {
  if (Deno.build.os !== "linux") {
    const remedy = WINDOWS ? "run tinsel in WSL" : "run tinsel on Linux";
    return {
      cause: "it needs Linux",
      remedy: `${remedy}, and there ${INSTALL}`,
    };
  }
  if (!isOnPath("bwrap")) {
    return { cause: "bwrap is not installed", remedy: INSTALL };
  }
  const argv = confined(TRIAL.argv, suppliesToRun(), "/");
  const exit = await execute({ ...workspace, ...TRIAL, argv });
  if (exit.status.success) return undefined;
  return { cause: `a trial failed (${describeFailure(exit)})`, remedy: ALLOW };
}

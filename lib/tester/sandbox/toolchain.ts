// The files and variables that a compiler needs, and those that its programs need.

import { realPath } from "../../io/access.ts";
import { join, resolve } from "../../io/path.ts";
import { compile } from "../building/compiler.ts";
import type { CompilerWords } from "../building/compiler_words.ts";
import type { Workspace } from "../processes/process.ts";
import { askShell, variable } from "../processes/system.ts";
import { isInside, type Mount, show } from "./mounts.ts";

/** What a confined process gets from outside. */
export interface Supplies {
  mounts: Mount[];
  env: Record<string, string>;
}

/** Where a compiler is installed, such as /usr. It may be the user's home. */
export interface Toolchain {
  prefix: string;
  /** Such as x86_64-linux-gnu. */
  target?: string;
}

const SYSTEM: Toolchain[] = ["/", "/usr", "/usr/local"].map((prefix) => ({
  prefix,
}));

/** The folders of a prefix that a run needs, and those that the compiler needs. */
const LIBRARIES = ["lib", "lib32", "lib64"];
const TO_COMPILE = [...LIBRARIES, "bin", "libexec", "include"];

/** A run gets no other programs: each mount adds about 0.2 ms to it. */
const PROGRAMS = ["/bin", "/usr/bin"];
const LOADERS_LIST = "/etc/ld.so.cache";
/** The links behind names such as `c++`. */
const ALTERNATIVES = "/etc/alternatives";

/** Each is a list of folders, parted by colons. */
const GCC_VARIABLES = [
  "CPATH",
  "C_INCLUDE_PATH",
  "CPLUS_INCLUDE_PATH",
  "LIBRARY_PATH",
  "COMPILER_PATH",
  "GCC_EXEC_PREFIX",
];

/** Without LANG, GCC writes other quotes, and escapes a Chinese name. */
const FIXED = { PATH: PROGRAMS.join(":"), LANG: "C.UTF-8" };

/** A folder in the lines `install: A` and `libraries: =B:C`. */
const SEARCHED = /(?<=[ =:])\/[^:\n]*/g;
/** `PREFIX/lib/gcc/TARGET/12`, or `PREFIX/lib/clang/19`. */
const COMPILERS_OWN =
  /^(?<prefix>.*)\/lib(64)?\/(gcc(-cross)?\/(?<target>[^/]+)|clang)\//;

/** The system's prefixes, and those that the compiler names as its own. */
export async function findToolchains(
  compiler: string[],
  workspace: Workspace,
): Promise<Toolchain[]> {
  const argv = [...compiler, "-print-search-dirs"];
  const { stdout } = await compile(argv, workspace);
  const folders = new TextDecoder().decode(stdout).match(SEARCHED) ?? [];
  return [...SYSTEM, ...folders.flatMap(toolchainOf)];
}

function toolchainOf(folder: string): Toolchain[] {
  const found = COMPILERS_OWN.exec(resolve(folder))?.groups;
  return found ? [{ prefix: found.prefix, target: found.target }] : [];
}

export function suppliesToRun(toolchains: Toolchain[] = SYSTEM): Supplies {
  const folders = foldersOf(toolchains, () => LIBRARIES);
  const mounts = show("read", [...folders, ...PROGRAMS, LOADERS_LIST]);
  return { mounts, env: { ...FIXED, ...libraryPath(folders) } };
}

export function suppliesToCompile(
  toolchains: Toolchain[],
  words: CompilerWords,
): Supplies {
  const folders = foldersOf(
    toolchains,
    ({ target }) => target ? [...TO_COMPILE, target] : TO_COMPILE,
  );
  const variables = GCC_VARIABLES.map((name) => [name, variable(name)])
    .filter(([, value]) => value !== "");
  const given = [
    ...words.compilerName().map(findOnPath),
    ...words.mayBePaths(),
    ...variables.flatMap(([, value]) => value.split(":")),
  ];
  const system = [...folders, LOADERS_LIST, ALTERNATIVES];
  return {
    mounts: show("read", [...system, ...given.filter(Boolean)]),
    env: {
      ...FIXED,
      ...libraryPath(folders),
      ...Object.fromEntries(variables),
      // The compiler finds itself, its assembler and its linker there.
      PATH: `${variable("PATH")}:${FIXED.PATH}`,
    },
  };
}

function foldersOf(
  toolchains: Toolchain[],
  namesIn: (toolchain: Toolchain) => string[],
): string[] {
  const folders = toolchains.flatMap((toolchain) =>
    namesIn(toolchain).map((name) => join(toolchain.prefix, name))
  );
  return [...new Set(folders)];
}

/** A GCC that was built by hand may find its own libraries only by this variable. */
function libraryPath(shown: string[]): Record<string, string> {
  const isShown = (path: string): boolean =>
    shown.some((folder) => isInside(realPath(path), realPath(folder)));
  const kept = variable("LD_LIBRARY_PATH").split(":").filter(isShown);
  return kept.length > 0
    ? { LD_LIBRARY_PATH: kept.map(realPath).join(":") }
    : {};
}

function findOnPath(command: string): string {
  return askShell('command -v -- "$0"', command).trimEnd();
}

import { CONTEST } from "../contest/rules.ts";
import { POINT_NAMES } from "./suite.ts";

/** What an online judge wants in a folder of test data. */
export interface JudgeKit {
  /** The extension of the answers. */
  ext: "out" | "ans";
  /** The name that the C++ checker goes under, if it takes one. */
  checker?: string;
  config?: { name: string; text: string };
  /** What is left to do by hand, given the folder as a shell takes it. */
  steps(folder: string): string[];
}

/** Hydro refuses data that asks for more, unless its owner raised `memoryMax`. */
const HYDRO_MOST_MB = 512;

const HYDRO_CONFIG = `\
checker_type: testlib
checker: checker.cc
time: ${CONTEST.seconds}s
memory: ${HYDRO_MOST_MB}m
`;

const LUOGU_CONFIG = POINT_NAMES.map((name) =>
  `${name}.in:\n` +
  `  timeLimit: ${1000 * CONTEST.seconds}\n` +
  `  memoryLimit: ${1024 * CONTEST.memoryMb}\n`
).join("");

export const JUDGES: Readonly<Record<string, JudgeKit>> = {
  oj: {
    ext: "out",
    steps: (folder) => [
      `Run: oj test -d ${folder} -c ./mine --judge-command "tinsel check" ` +
      "(keep other files out of the folder)",
    ],
  },
  luogu: {
    ext: "out",
    checker: "checker.cpp",
    config: { name: "config.yml", text: LUOGU_CONFIG },
    steps: (folder) => [
      `Zip the files in ${folder}, not the folder itself, and upload the zip ` +
      "as the problem's data.",
      'Give the problem the tag "Special Judge".',
    ],
  },
  hydro: {
    ext: "ans",
    checker: "checker.cc",
    config: { name: "config.yaml", text: HYDRO_CONFIG },
    steps: (folder) => [
      `Upload the files in ${folder} as the problem's test data.`,
    ],
  },
  lemon: {
    ext: "ans",
    checker: "checker.cpp",
    steps: (folder) => [
      `In ${folder}, run: g++ -std=c++14 -O2 -o checker checker.cpp`,
      `Move ${folder} into the contest's data folder, as data/tree: LemonLime ` +
      "names the source and its files after the folder.",
      "Add it as a task in LemonLime 0.3.6 or later, with that checker as its " +
      "special judge in testlib mode.",
    ],
  },
};

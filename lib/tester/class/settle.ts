// Which source is the program, once each has been run on the sample.

import { basename } from "../../io/path.ts";
import { clauses, firstFew, printable } from "../../text/message.ts";
import {
  asClass,
  misplaced,
  type Rules,
  type Submission,
  type Unnamed,
} from "./submission.ts";

/** The result of running one source on the sample. */
export interface Tried {
  name: string;
  printsPath: boolean;
  /** The compiler's first error, if it does not build. */
  error?: string;
}

export function settle(
  { root, otherwise }: Unnamed,
  tried: Tried[],
  rules: Rules,
): Submission {
  const found = tried.filter((it) => it.printsPath).map(({ name }) => name);
  if (found.length === 1) return misplaced(root, found, rules);
  if (found.length > 1) {
    const problem = `several sources print a path: ${
      found.map(printable).join(", ")
    }`;
    return asClass(problem, root, found, rules);
  }
  // What a build tool leaves lies deeper than the contestant's own sources.
  const sorted = tried.toSorted((a, b) => depthOf(a) - depthOf(b));
  const example = sorted.find(({ error }) => error) ?? sorted[0];
  const command = `to see why:\n${rules.commandFor(root + example.name)}`;
  return {
    ...otherwise,
    problem: clauses(otherwise.problem, ...describe(sorted), command),
  };
}

function depthOf({ name }: Tried): number {
  return name.split("/").length;
}

/** The compiler's errors come last, since a long note is cut. */
function describe(tried: Tried[]): string[] {
  const built = tried.filter(({ error }) => !error).map(({ name }) =>
    basename(name)
  );
  const unbuilt = tried.filter(({ error }) => error)
    .map(({ name, error }) =>
      `${printable(basename(name))} does not compile: ${error}`
    );
  if (built.length === 0) return unbuilt;
  const verb = built.length === 1 ? "prints" : "print";
  return [`${firstFew(built)} ${verb} no path for the sample`, ...unbuilt];
}

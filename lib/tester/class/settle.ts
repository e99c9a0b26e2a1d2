// Which source is the program, once each has been run on the sample.

import { clauses, firstFew, printable } from "../../text/message.ts";
import {
  asClass,
  outOfPlace,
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

/** A path with a debug line beside it does not count. */
const NO_USABLE_PATH = "no path for the sample, or more than a path";
const TEST_IT_ALONE = "To see why, test this problem's source by itself.";

export function settle(
  { root, otherwise }: Unnamed,
  tried: Tried[],
  rules: Rules,
): Submission {
  const found = tried.filter((it) => it.printsPath).map(({ name }) => name);
  if (found.length > 1) {
    const names = found.map(printable).join(", ");
    const problem = `several sources print a path: ${names}`;
    return asClass(problem, root, found, rules);
  }
  const onOthers = describe(tried.filter((it) => !it.printsPath));
  // The one that prints a path may be a brute force beside a broken program.
  if (found.length === 1) return outOfPlace(root, found[0], onOthers);

  const problem = clauses(otherwise.problem, ...onOthers);
  if (tried.length > 1) {
    return { ...otherwise, problem, advice: [TEST_IT_ALONE] };
  }
  const command = rules.commandFor(root + tried[0].name);
  return { ...otherwise, problem: `${problem}; to see why:\n${command}` };
}

/** What these sources did. The compiler's errors come first, since a long note is cut. */
function describe(pathless: Tried[]): string[] {
  // What a build tool leaves lies deeper than the contestant's own sources.
  const sorted = pathless.toSorted((a, b) => depthOf(a) - depthOf(b));
  const unbuilt = sorted.filter(({ error }) => error);
  const built = sorted.filter(({ error }) => !error);
  const errors = unbuilt.map(describeError);
  if (built.length === 0) return errors;
  return [...errors, describeOutput(built)];
}

function describeError({ name, error }: Tried): string {
  return `${printable(name)} does not compile: ${error}`;
}

function describeOutput(built: Tried[]): string {
  const names = firstFew(built.map(({ name }) => name));
  const verb = built.length === 1 ? "prints" : "print";
  return `${names} ${verb} ${NO_USABLE_PATH}`;
}

function depthOf({ name }: Tried): number {
  return name.split("/").length;
}

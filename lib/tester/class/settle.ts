// Which source is the program, once each has been run on the sample.

import {
  clauses,
  firstFew,
  MOST_NAMED,
  printable,
} from "../../text/message.ts";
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

const TEST_IT_ALONE = "To see why, test this problem's source by itself.";

export function settle(
  { root, otherwise }: Unnamed,
  tried: Tried[],
  rules: Rules,
): Submission {
  const found = namesOf(tried.filter((it) => it.printsPath));
  if (found.length > 1) {
    const problem = `several sources print a path: ${
      found.map(printable).join(", ")
    }`;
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
  const errors = unbuilt.slice(0, MOST_NAMED)
    .map(({ name, error }) => `${printable(name)} does not compile: ${error}`);
  return [
    ...errors,
    ...sayOf(unbuilt.slice(MOST_NAMED), ["does", "do"], "not compile"),
    ...sayOf(built, ["prints", "print"], "no path for the sample"),
  ];
}

/** One clause on a group of sources, or none if the group is empty. */
function sayOf(group: Tried[], verb: [string, string], rest: string): string[] {
  if (group.length === 0) return [];
  const [ofOne, ofMany] = verb;
  const names = firstFew(namesOf(group));
  return [`${names} ${group.length === 1 ? ofOne : ofMany} ${rest}`];
}

function namesOf(tried: Tried[]): string[] {
  return tried.map(({ name }) => name);
}

function depthOf({ name }: Tried): number {
  return name.split("/").length;
}

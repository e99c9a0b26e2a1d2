// Sentences on test points that the contest would not have.

import { whyIllegal } from "../../contest/validate.ts";
import { plural, printable } from "../../text/message.ts";
import type { Case, TestPoints } from "./score.ts";

type Point = Pick<Case, "name" | "illegal">;

/** A sentence about all the points that are not legal, if there are any. */
export function onIllegalData({ inputs }: TestPoints): string | undefined {
  const points = [...inputs].map(([name, { input }]) => {
    return { name, illegal: whyIllegal(input) };
  });
  return describe(points, (name) => name, "more point");
}

/** A sentence about the illegal points that a program failed, if there are any. */
export function onIllegalFailures(cases: Case[]): string | undefined {
  const subject = (name: string): string => `It failed on ${name}, which`;
  return describe(cases, subject, "more failed point");
}

function describe(
  points: Point[],
  subject: (name: string) => string,
  noun: string,
): string | undefined {
  const [first, ...others] = points.filter(({ illegal }) => illegal);
  if (!first) return undefined;
  const sentence = `${subject(printable(first.name))} is not legal contest ` +
    `data: ${first.illegal}.`;
  if (others.length === 0) return sentence;
  return `${sentence} Nor is the input of ${plural(others.length, noun)}.`;
}

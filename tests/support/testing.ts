import { IF_NO_BWRAP } from "./bwrap.ts";
import { ROOT, type Sandbox } from "./cli.ts";
import { assert } from "./deps.ts";

export const FLAGS = ["-R", "-W", "--allow-run"];
export const CONTESTANT = `${ROOT}/tests/support/contestant.cpp`;

/** How a contestant opens the contest's files. */
export const FILES =
  'freopen("tree.in", "r", stdin); freopen("tree.out", "w", stdout);';

/** Already as small as can be, so that failures take no time to shrink. */
export const SMALLEST = "3\n0 1\n0 0\n1 0\n";

/** No run reaches it, however busy the machine. A later option overrides it. */
export const AMPLE_TIME = ["--time-limit", "600"];

/** What `test` adds where a run took over 1 s: a clause in a row, or a line. */
const ON_TIME = /; over the judge's 1 s.*|^.* took over the judge's 1 s.*\n/gm;

/** Temporary folders go under tmp, which must be empty again afterwards. */
export async function timedTest(box: Sandbox, args: string[], env = {}) {
  Deno.mkdirSync(`${box.root}/tmp`, { recursive: true });
  const line = ["test", ...AMPLE_TIME, ...IF_NO_BWRAP, ...args];
  const result = await box.run(line, "", FLAGS, {
    TMPDIR: `${box.root}/tmp`,
    ...env,
  });
  assert.deepEqual(box.list("tmp"), []);
  return result;
}

/** `timedTest`, without what the machine's speed puts in the output. */
export async function test(box: Sandbox, args: string[], env = {}) {
  const result = await timedTest(box, args, env);
  const isJson = result.out.startsWith("{");
  const out = isJson ? untimedJson(result.out) : untimed(result.out);
  return { ...result, out };
}

export function untimed(text: string): string {
  return text.replace(ON_TIME, "");
}

/** The reservations that do not depend on the machine's speed. */
export function untimedOnly(reservations: string[]): string[] {
  return reservations.filter((sentence) => untimed(`${sentence}\n`));
}

function untimedJson(text: string): string {
  const json = JSON.parse(text);
  const reservations = untimedOnly(json.reservations);
  return JSON.stringify({ ...json, reservations });
}

/** Tests a program on SMALLEST alone, whose answer is `1 2 3`. */
export function testOnce(box: Sandbox, args: string[], env = {}) {
  box.write({ "one/a.in": SMALLEST });
  return test(box, ["--data", "one", "--stress", "0", ...args], env);
}

/** A source whose `main` is on line 3, below `globals`, and ends in the answer. */
export function source(globals: string, body = ""): string {
  return `#include <stdio.h>\n${globals.replaceAll("\n", " ")}\n` +
    `int main() { ${body} puts("1 2 3"); return 0; }\n`;
}

// On Apple Silicon a long double is only a double, so a program that is right
// on both judges can fail there.

import { InputError } from "../../text/message.ts";
import { compile } from "../building/compiler.ts";
import type { Program } from "../building/program.ts";

/** The precision of x86's type, which both judges have. */
const JUDGES_BITS = 64;

const PRECISION = /^#define __LDBL_MANT_DIG__ (\d+)/m;
const LONG_DOUBLE = /\b(long\s+double|double\s+long)\b/;

/** A sentence if the source uses the type, and its compiler has a narrow one. */
export async function onLongDouble(
  program: Program,
): Promise<string | undefined> {
  if (!LONG_DOUBLE.test(program.compiled?.view.built.code ?? "")) {
    return undefined;
  }
  const macros = await listMacros(program);
  const bits = Number(PRECISION.exec(macros)?.[1] ?? JUDGES_BITS);
  if (bits >= JUDGES_BITS) return undefined;
  return `It uses long double, which has ${bits} bits of precision with this ` +
    `compiler and ${JUDGES_BITS} on the judges. So a failure of precision ` +
    "here may not happen there.";
}

/** Nothing on Ctrl-C, or if the compiler is killed: the failure must still be shown. */
async function listMacros(program: Program): Promise<string> {
  try {
    const argv = [...program.compiled!.build.command, "-E", "-dM", "-w"];
    const { stdout } = await compile(argv, program);
    return new TextDecoder().decode(stdout);
  } catch (error) {
    if (program.signal.aborted || error instanceof InputError) return "";
    throw error;
  }
}

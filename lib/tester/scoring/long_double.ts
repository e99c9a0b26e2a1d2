// On Apple Silicon a long double is only a double, so a program that is right
// on both judges can fail there.

import { InputError } from "../../text/message.ts";
import { listMacros } from "../building/preprocess.ts";
import type { Program } from "../building/program.ts";

/** The precision of x86's type, which both judges have. */
const JUDGES_BITS = 64;

const LONG_DOUBLE = /\b(long\s+double|double\s+long)\b/;

/** A sentence if the source uses the type, and its compiler has a narrow one. */
export async function onLongDouble(program: Program): Promise<string[]> {
  if (!LONG_DOUBLE.test(program.compiled?.view.built.code ?? "")) return [];
  const bits = await precisionOf(program) ?? JUDGES_BITS;
  if (bits >= JUDGES_BITS) return [];
  return [
    `It uses long double, which has ${bits} bits of precision with this ` +
    `compiler and ${JUDGES_BITS} on the judges. So a failure of precision ` +
    "here may not happen there.",
  ];
}

/** The bits of a long double. Errors are ignored, so that the failure is still shown. */
async function precisionOf(program: Program): Promise<number | undefined> {
  try {
    const macros = await listMacros(program.compiled!.build.command, program);
    return Number(macros.get("__LDBL_MANT_DIG__")) || undefined;
  } catch (error) {
    if (program.signal.aborted || error instanceof InputError) return undefined;
    throw error;
  }
}

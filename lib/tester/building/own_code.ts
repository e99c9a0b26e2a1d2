// C code of ours that is linked into a contestant's program.

import { join } from "../../io/path.ts";
import { writeTemporary } from "../processes/machine.ts";
import type { Workspace } from "../processes/process.ts";
import { compile } from "./compiler.ts";

interface OwnCode {
  /** The name of its object file. */
  object: string;
  text: string;
}

/**
 * Compiles our code without the user's flags, which could change or break it.
 * Returns the arguments that link it in, or none if it does not compile.
 */
export async function compileOwn(
  code: OwnCode,
  compiler: string[],
  workspace: Workspace,
): Promise<string[]> {
  const object = join(workspace.root, code.object);
  const source = `${object}.c`;
  writeTemporary(source, code.text);
  const argv = [...compiler, "-c", "-fPIC", "-x", "c", source, "-o", object];
  const { success } = await compile(argv, workspace);
  return success ? ["-x", "none", object] : [];
}

// Every judge has bits/stdc++.h for C++, but the compiler here may not.

import { join } from "../../io/path.ts";
import type { Judge } from "../judges.ts";
import { MachineError, writeTemporary } from "../processes/machine.ts";
import type { Workspace } from "../processes/process.ts";
import { compileCommand } from "./compile_command.ts";
import { firstError } from "./compile_error.ts";
import { C_SOURCE, compile } from "./compiler.ts";
import type { CompilerWords } from "./compiler_words.ts";

/** GCC's and Clang's error for that header, but not for `bits/stdc++.hpp`. */
const NOT_FOUND = /error: (.* )?'?bits\/stdc\+\+\.h([:']|$)/;

/** Whether a build failed with these `messages` because the compiler lacks the header. */
export async function lacksBitsHeader(
  messages: string,
  words: CompilerWords,
  judge: Judge,
  workspace: Workspace,
): Promise<boolean> {
  if (C_SOURCE.test(words.source) || !saysNotFound(messages)) return false;
  // A stray space in the user's #include gives the same message.
  const probe = join(workspace.root, `${judge.name}_bits.cpp`);
  writeTemporary(probe, "#include <bits/stdc++.h>\n");
  const alone = words.without(words.all("input")).withSource(probe);
  const command = compileCommand(alone, judge, { language: "c++" });
  const probed = await compile([...command, "-E"], workspace);
  return saysNotFound(probed.messages);
}

/** Throws if the compiler lacks the header, since that is not the source's fault. */
export async function expectBitsHeader(
  messages: string,
  words: CompilerWords,
  judge: Judge,
  workspace: Workspace,
): Promise<void> {
  if (!await lacksBitsHeader(messages, words, judge, workspace)) return;
  throw new MachineError(
    "the compiler has no bits/stdc++.h",
    "Only GCC has bits/stdc++.h, and the judges use GCC. Install it and name " +
      "it in CXX, as in CXX=g++-14, or include the standard headers instead.",
  );
}

function saysNotFound(messages: string): boolean {
  return NOT_FOUND.test(firstError(messages));
}

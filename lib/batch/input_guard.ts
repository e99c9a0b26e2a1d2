// Keeps a batch's answers off its inputs. No input is named like an answer, so
// only a link can make the two one file.

import { identityOf } from "../io/access.ts";
import type { Input } from "../io/find_inputs.ts";
import { InputError } from "../text/message.ts";

export class InputGuard {
  /** If an input is a link, it may lead to an answer that is a plain file. */
  readonly hasLinkedInput: boolean;
  /** Made when it is first needed, since it looks at every input. */
  private byIdentity?: Map<string, Input>;

  constructor(
    private readonly folder: string,
    private readonly inputs: readonly Input[],
  ) {
    this.hasLinkedInput = inputs.some(({ special }) => special);
  }

  /** Throws if the answer `outName`, whose file is at `path`, is an input. */
  protect(outName: string, path: string): void {
    this.byIdentity ??= new Map(
      this.inputs.map((input) => [identityOf(this.folder + input.name), input]),
    );
    const input = this.byIdentity.get(identityOf(path));
    if (input) throw new InputError(describeLink(outName, input));
  }
}

function describeLink(outName: string, { name, special }: Input): string {
  const fault = special
    ? `is the same file as the input ${name}; replace the link ${name} with a copy`
    : `is a link to the input ${name}; remove ${outName}`;
  return `will not overwrite ${outName}, which ${fault}`;
}

// Keeps a batch's answers off its inputs. No input is named like an answer, so
// only a link can make the two one file.

import { entryAt, identityOf } from "../io/access.ts";
import type { Input } from "../io/find_inputs.ts";
import { InputError } from "../text/message.ts";

export class InputGuard {
  /** The files that the linked inputs lead to. One may be a plain answer. */
  private readonly linkTargets: Set<string>;
  /** Made when it is first needed, since it looks at every input. */
  private byIdentity?: Map<string, Input>;

  constructor(
    private readonly folder: string,
    private readonly inputs: readonly Input[],
  ) {
    const links = inputs.filter(({ special }) => special);
    this.linkTargets = new Set(
      links.map(({ name }) => identityOf(folder + name)),
    );
  }

  /**
   * A quick test of whether the answer at `path` needs `protect`. If the input
   * b.in is a link to a.out, then a.out looks like any other answer, but to
   * replace it would destroy b.in. Always false if no input is a link.
   */
  suspects(path: string): boolean {
    // Looking at every answer would slow a batch that has no links.
    if (this.linkTargets.size === 0) return false;
    const entry = entryAt(path, "write");
    if (!entry) return false;
    // A file with only one name can be an input only through a linked input.
    const hasOtherName = entry.isSymlink || entry.nlink !== 1;
    return hasOtherName || this.linkTargets.has(identityOf(path, entry));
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

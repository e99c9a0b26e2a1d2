// Keeps a batch's answers off its inputs. An answer replaces only its own name,
// and no input is named like an answer. So only an input that is a symbolic link
// is in danger: if b.in leads to a.out, or through it, a new a.out changes b.in.

import { identityOf, isGranted, peekEntry } from "../io/access.ts";
import type { Input } from "../io/find_inputs.ts";
import { FILE_NAME, linkTarget } from "../io/links.ts";
import { InputError, orNothing } from "../text/message.ts";

/** Linux follows no more links in a row. This also ends a loop of links. */
const MOST_LINKS = 40;

export class InputGuard {
  /** The linked inputs, by each place that they lead to or through. */
  private readonly byStop = new Map<string, string>();
  /** Those whose way Deno hides from us, by the file at the end of it. */
  private readonly byEnd = new Map<string, string>();

  constructor(folder: string, inputs: readonly Input[]) {
    for (const { name, special } of inputs) {
      if (special) this.follow(folder + name, name);
    }
  }

  /** Throws if an input depends on the answer `outName`, which is at `path`. */
  protect(outName: string, path: string): void {
    // Looking at every answer would slow a batch that has no links.
    if (this.byStop.size === 0) return;
    const input = this.byStop.get(placeOf(path)) ??
      this.byEnd.get(identityOf(path));
    if (input === undefined) return;
    throw new InputError(
      `will not write ${outName}, which is the same file as the input ` +
        `${input}; replace the link ${input} with a copy`,
    );
  }

  private follow(start: string, name: string): void {
    let path: string | undefined = start;
    for (let links = 0; links < MOST_LINKS && isVisible(path); links++) {
      this.byStop.set(placeOf(path), name);
      if (!peekEntry(path)?.isSymlink) return;
      path = orNothing(() => linkTarget(path!));
    }
    this.byEnd.set(identityOf(start), name);
  }
}

function isVisible(path: string | undefined): path is string {
  return path !== undefined && isGranted("read", path);
}

/** A key that two paths share if they name one entry, even a link or a missing one. */
function placeOf(path: string): string {
  const entry = peekEntry(path);
  if (entry) return identityOf(path, entry);
  const [name] = FILE_NAME.exec(path)!;
  return `${identityOf(path.replace(FILE_NAME, "."))}/${name}`;
}

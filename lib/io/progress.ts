import { printError } from "./terminal.ts";

/**
 * Shows a short ASCII text on stderr that changes in place, if stderr is a
 * terminal. It uses no escape codes, and leaves the cursor where it was.
 */
export class Progress {
  private readonly visible = Deno.stderr.isTerminal();
  private width = 0;

  show(text: string): void {
    if (!this.visible) return;
    const covering = text.padEnd(this.width);
    printError(covering + "\b".repeat(covering.length));
    this.width = text.length;
  }

  clear(): void {
    this.show("");
  }
}

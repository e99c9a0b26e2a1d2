// Questions to the operating system.

export const WINDOWS: boolean = Deno.build.os === "windows";

/** Whether a file's mode lets anyone run it. */
export function isMarkedExecutable(info: Deno.FileInfo | undefined): boolean {
  return ((info?.mode ?? 0) & 0o111) !== 0;
}

/** The stdout of a short helper command, or no bytes if it is not installed. */
export function outputOf(command: string, ...args: string[]): Uint8Array {
  try {
    return new Deno.Command(command, { args }).outputSync().stdout;
  } catch {
    return new Uint8Array();
  }
}

/** What a line of `sh` prints. The line gets `args` as $0, $1 and so on. */
export function askShell(line: string, ...args: string[]): string {
  return new TextDecoder().decode(outputOf("sh", "-c", line, ...args));
}

/** A variable's value, or "". A shell is asked, so no --allow-env is needed. */
export function variable(name: string): string {
  if (!WINDOWS) return askShell(`printf %s "$${name}"`);
  // Without /u, cmd answers in a code page that we cannot know.
  const listing = outputOf("cmd", "/u", "/d", "/c", "set", name);
  const lines = new TextDecoder("utf-16le").decode(listing).split("\r\n");
  const line = lines.find((each) => each.toUpperCase().startsWith(`${name}=`));
  return line?.slice(name.length + 1) ?? "";
}

export function isOnPath(command: string): boolean {
  if (WINDOWS) return outputOf("where", command).length > 0;
  // dash's `command` finds a folder too.
  return askShell('[ -d "$0" ] || command -v "$0"', command) !== "";
}

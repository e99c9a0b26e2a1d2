import { cliTest, type Sandbox } from "./cli.ts";

/** Asks bwrap itself, so that a fault in tinsel cannot turn these tests off. */
function hasBwrap(): boolean {
  if (Deno.permissions.querySync({ name: "run" }).state !== "granted") {
    return false;
  }
  const args = "--unshare-all --unshare-user --disable-userns --ro-bind / / " +
    "--proc /proc true";
  try {
    return new Deno.Command("bwrap", { args: args.split(" ") }).outputSync()
      .success;
  } catch {
    return false;
  }
}

const HAS_BWRAP = hasBwrap();

/** What `test` needs to run a class, and to keep quiet, on this machine. */
export const IF_NO_BWRAP = HAS_BWRAP ? [] : ["--no-sandbox"];

/** A test of the sandbox. Where there is none, Deno lists it as ignored. */
export function bwrapTest(name: string, test: (box: Sandbox) => Promise<void>) {
  cliTest(name, test, !HAS_BWRAP);
}

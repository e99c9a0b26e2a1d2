// This file starts the command line. It also starts each worker thread of a
// batch, so that the single bundled file can do both. Each of the two loads
// only the code that it needs.

declare const self: Worker & { name: string };

if (self.name === "tinsel-worker") {
  // Set the listener before any await, or the message with the work is lost.
  self.onmessage = async ({ data }: MessageEvent) => {
    const { serve } = await import("./lib/batch/thread.ts");
    await serve(data, self);
  };
} else if (import.meta.main) {
  const { run } = await import("./lib/cli/run.ts");
  Deno.exit(await run(Deno.args));
}

// The command line, and also batch's worker, so that one bundled file is both.
// Each loads only the code it runs.

declare const self: Worker & { name: string };

if (self.name === "tinsel-worker") {
  // Listen before awaiting anything, or the work would be dropped.
  self.onmessage = async ({ data }: MessageEvent) => {
    const { serve } = await import("./lib/batch/thread.ts");
    await serve(data, self);
  };
} else if (import.meta.main) {
  const { run } = await import("./lib/cli/run.ts");
  Deno.exit(await run(Deno.args));
}

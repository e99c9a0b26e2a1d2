// The command line, and also batch's worker, so that one bundled file is both.
// Each loads only the code it runs.

declare const self: Worker & { name: string };

if (self.name === "tinsel-worker") {
  const loading = import("./lib/batch/lane.ts");
  // Listen before awaiting anything, or the first tasks would be dropped.
  self.onmessage = async ({ data }: MessageEvent) =>
    self.postMessage((await loading).solveChunk(data));
} else if (import.meta.main) {
  const { run } = await import("./lib/cli/run.ts");
  Deno.exit(await run(Deno.args));
}

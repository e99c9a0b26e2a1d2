// Preloaded into the process whose memory is measured.
addEventListener("unload", () => {
  console.error(Deno.readTextFileSync("/proc/self/status"));
});

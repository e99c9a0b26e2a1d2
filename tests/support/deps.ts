// Named here, not in deno.json, so that running or installing tinsel never
// downloads a test library.
// deno-lint-ignore no-import-prefix
import * as fc from "npm:fast-check@5.0.1";

export { default as assert } from "node:assert/strict";
export { fc };

fc.configureGlobal({ seed: 9119, numRuns: 300 });

import { indented, tableRow, wrapped } from "../../lib/text/table.ts";
import { assert } from "../support/deps.ts";

Deno.test("a message is cut to the terminal, and whole in a pipe", () => {
  const row = (message: string, screen: number) =>
    tableRow(["a", "WA", message], [-3, 3], screen);
  assert.equal(row("x".repeat(29), 40), `a     WA  ${"x".repeat(29)}\n`);
  assert.equal(row("x".repeat(30), 40), `a     WA  ${"x".repeat(28)}…\n`);
  assert.equal(row("树".repeat(30), 40), `a     WA  ${"树".repeat(14)}…\n`);
  assert.equal(row("x".repeat(99), Infinity), `a     WA  ${"x".repeat(99)}\n`);
  assert.equal(row("solved", 8), "a     WA  solved\n");
});

Deno.test("a wrapped line fits the screen, even if one word would not", () => {
  assert.equal(
    wrapped(`${"x".repeat(20)} one two`, 25),
    `${"x".repeat(20)} one\ntwo\n`,
  );
  assert.equal(indented("树".repeat(12), 25), `  ${"树".repeat(11)}\n  树\n`);
  assert.equal(indented("a b", Infinity), "  a b\n");
});

import type { Row } from "../../lib/batch/solve_file.ts";
import { BATCH_FORMAT, summarize, toTable } from "../../lib/batch/summary.ts";
import { toJson } from "../../lib/text/report.ts";
import { assert } from "../support/deps.ts";

const PIPE = { colour: false, screen: Infinity };

function row(name: string, ms: number, error: string | null = null): Row {
  return {
    name,
    n: 3,
    length: 1.5,
    ms,
    status: error ? "failed" : "solved",
    error,
  };
}

Deno.test("the summary has the counts, the median and the slowest", () => {
  const rows = [row("a", 10), row("b", 1, "bad"), row("c", 2), row("d", 4)];
  assert.deepEqual(summarize(rows, 2, 20), {
    files: rows,
    solved: 3,
    failed: 1,
    jobs: 2,
    wallMs: 20,
    medianMs: 3,
    slowest: { name: "a", ms: 10 },
  });
});

Deno.test("rows align, wide characters included", () => {
  const table = toTable(
    summarize([row("圣诞树", 1), row("a", 10)], 1, 11),
    PIPE,
  );
  assert.deepEqual(table.split("\n").slice(0, 3), [
    "name    n       length  time (ms)  status",
    "圣诞树  3  1.500000000       1.00  solved",
    "a       3  1.500000000      10.00  solved",
  ]);
});

Deno.test("a long name or error keeps the other rows narrow", () => {
  const name = `${"long-".repeat(16)}.in`;
  const error = "word ".repeat(30).trim();
  const summary = summarize([row(name, 1), row("a", 2, error)], 1, 3);
  assert.deepEqual(toTable(summary, PIPE).split("\n").slice(1, 3), [
    `${name}  3  1.500000000       1.00  solved`,
    `a     3  1.500000000       2.00  failed: ${error}`,
  ]);
  const half = "word ".repeat(15).trim();
  const onScreen = toTable(summary, { colour: false, screen: 80 });
  assert.deepEqual(onScreen.split("\n").slice(1, 6), [
    name,
    "      3  1.500000000       1.00  solved",
    "a     3  1.500000000       2.00  failed",
    `  ${half}`,
    `  ${half}`,
  ]);
});

Deno.test("a name has its own line only where its row would not fit", () => {
  const name = "top-decided-by-ninth-decimal.in";
  const summary = summarize([row(name, 1), row("a", 2)], 1, 3);
  const lines = (screen: number) =>
    toTable(summary, { colour: false, screen }).split("\n").slice(1, 3);
  const aligned = [
    `${name}  3  1.500000000       1.00  solved`,
    `${"a".padEnd(name.length)}  3  1.500000000       2.00  solved`,
  ];
  assert.deepEqual(lines(Infinity), aligned);
  assert.deepEqual(lines(aligned[0].length + 1), aligned);
  assert.equal(lines(aligned[0].length)[0], name);
});

Deno.test("names stay text in a terminal, in CSV and in JSON", () => {
  const name = '=A1,"x"\x1b[2J\x9b\n';
  const summary = summarize([row(name, 1, "bad")], 1, 1);
  for (const output of [toTable(summary, PIPE), toJson(summary)]) {
    assert.doesNotMatch(output.replaceAll("\n", ""), /\p{Cc}/u);
  }
  assert.equal(JSON.parse(toJson(summary)).files[0].name, name);
  assert.equal(
    BATCH_FORMAT.toCsv(summary),
    "name,n,length,ms,status,error\n" +
      `"'=A1,""x""\\u{1b}[2J\\u{9b}\\u{a}",3,1.5,1,failed,bad\n`,
  );
});

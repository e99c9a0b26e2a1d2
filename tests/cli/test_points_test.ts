// What a program is fed under `test --data`.

import { type Sandbox, unixTest } from "../support/cli.ts";
import { assert } from "../support/deps.ts";
import { generate } from "../support/inputs.ts";
import { bytes } from "../support/oracles.ts";
import { CONTESTANT, SMALLEST, test } from "../support/testing.ts";

const LEGAL = "3\n0.000000000 1.500000000\n-0.250000000 0.000000000\n" +
  "1.000000000 0.000000000\n";

const OPTIONS = ["--data", "d", "--stress", "0"];

/** What the program got for one file, and what was said on stderr. */
async function fed(box: Sandbox, file: string | Uint8Array) {
  box.write({ "d/a.in": file });
  const script = `cat > '${box.root}/got'; echo 1 2 3`;
  const { code, err } = await test(box, [...OPTIONS, "--", "sh", "-c", script]);
  assert.equal(code, 0);
  const kept = Deno.readFileSync(`${box.root}/d/a.in`);
  assert.deepEqual(kept, typeof file === "string" ? bytes(file) : file);
  return { got: box.read("got"), err };
}

unixTest("another layout is fed as contest text", async (box) => {
  const files = [
    `\ufeff${LEGAL}`,
    Uint8Array.from([0xff, 0xfe, ...[...bytes(LEGAL)].flatMap((b) => [b, 0])]),
    "0 1.5\n-.25 0\n1 0\n",
    "y;x\n1,5;0\n0;-0,25\n0;1\n",
    "[[0, 15e-1], [-0.25, 0], [1, 0]]",
    "3 0 1.5 -0.25 0 1 0",
    "4\n0 1.5\n-0.25 0\n1 0\n0 1.5\n",
    LEGAL.replaceAll("\n", "\r"),
  ];
  for (const file of files) {
    const { got, err } = await fed(box, file);
    assert.equal(got, LEGAL);
    assert.match(err, /a\.in: not in the contest's layout/);
  }
  const { got } = await fed(box, "0 1.0000000001\n0 0\n1 1\n");
  assert.match(got, /^3\n0\.0{9} 1\.0000000001\n/);
});

unixTest("the contest's layout is fed raw", async (box) => {
  const crlf = LEGAL.replaceAll("\n", "\r\n");
  for (const file of [LEGAL, crlf, LEGAL.trim(), `${SMALLEST} \n`]) {
    assert.deepEqual(await fed(box, file), { got: file, err: "" });
  }
});

unixTest("a reader that trips on CR is told", async (box) => {
  const code = Deno.readTextFileSync(CONTESTANT).replace(
    'if (scanf("%d", &n) != 1) return 1;',
    "n = 0; for (int c; (c = getchar()) > 0 && c != 10;) n = 10 * n + c - 48;",
  );
  const crlf = generate("round", 40, 1).replaceAll("\n", "\r\n");
  box.write({ "a.cpp": code, "d/a.in": crlf, "d/b.in": LEGAL });
  const reason = "line 1: lines must end in LF, found CR";

  const { out } = await test(box, [...OPTIONS, "a.cpp"]);
  assert.ok(
    out.includes(`on a.in, which is not legal contest data: ${reason}`),
  );
  assert.match(out, /\nIt passes the same polygon as legal .* found CR\./);
  assert.doesNotMatch(out, /passed at/);

  const json = await test(box, [...OPTIONS, "a.cpp", "--json"]);
  const [failed, passed] = JSON.parse(json.out).cases;
  assert.deepEqual([failed.illegal, passed.illegal], [reason, undefined]);
});

unixTest("any input that is accepted survives shrinking", async (box) => {
  const files = [
    "1\n5 5\n",
    "2\n0 0\n0 1\n",
    "3\n0 0\n1 1\n2 2\n",
    "3\n0 0\n1e-12 0\n0 1e-12\n",
    "3\n0 0\n1e-999999999 0\n0 1\n",
    "3\n-1e15 0\n1e15 0\n0 1e15\n",
    "3\n0 0\n0 1\n1 0\n",
  ];
  for (const file of files) {
    box.write({ "d/a.in": file });
    const args = [...OPTIONS, "--save", "s", "--", "sh", "-c", "echo 0"];
    const { code, out, err } = await test(box, args);
    assert.deepEqual([code, err], [1, ""], file);
    assert.match(out, /not legal contest data[^]*\nWA: /, file);
  }
});

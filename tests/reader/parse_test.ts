import { InputError, parse, solve } from "../../lib/mod.ts";
import { MAX_BYTES } from "../../lib/text/limits.ts";
import { assert, fc } from "../support/deps.ts";
import { bytes, utf16 } from "../support/oracles.ts";

const PLAIN = "4\n-1 0\n3 0\n3 0.5\n-1 20\n";

const FORMS: Record<string, string | Uint8Array> = {
  "a BOM": bytes(`\ufeff${PLAIN}`),
  "a BOM in a string": `\ufeff${PLAIN}`,
  "UTF-16LE": utf16(`\ufeff${PLAIN.replaceAll("\n", "\r\n")}`, true),
  "UTF-16BE": utf16(`\ufeff${PLAIN}`, false),
  "UTF-16LE with no BOM": utf16(PLAIN, true),
  "UTF-16BE with no BOM": utf16(PLAIN, false),
  "CR": PLAIN.replaceAll("\n", "\r"),
  "blank lines": `\n \n${PLAIN.replaceAll("\n", "\n\n")}`,
  "one line": PLAIN.replaceAll("\n", " "),
  "one line with commas": "4 -1,0 3,0 3,0.5 -1,20",
  "a number a line": PLAIN.replaceAll(" ", "\n"),
  "tabs": PLAIN.replaceAll(" ", "\t"),
  "a spreadsheet": PLAIN.replaceAll(" ", ",").replace("\n", ",\n"),
  "quoted cells": PLAIN.replace(/\S+/g, '"$&"').replaceAll(" ", ";"),
  "a web page": bytes("4\n\u22121\u00a00\n3\u30000\n3\uff0c0.5\n\u22121 20"),
  "Ctrl-Z": `${PLAIN}\x1a`,
  "other spellings": "+4\n-1. -0\n+3 0e9\n003.0 .5\n-1000E-3 2e+1",
  "many decimals": PLAIN.replace("0.5", `0.5${"0".repeat(80)}`),
  "no count": PLAIN.slice(2),
};

Deno.test("every usual form gives the same answer", () => {
  const length = Math.sqrt(4 ** 2 + 19.5 ** 2) + 0.5 + 4;
  for (const [name, input] of Object.entries(FORMS)) {
    const expected = { n: 4, start: 4, length, path: [4, 3, 2, 1] };
    assert.deepEqual(solve(parse(input)), expected, name);
  }
});

const REFUSED: [string | Uint8Array, RegExp][] = [
  ["", /empty/],
  [" \r\n\x1a", /empty/],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 1), /^line 1: .*binary/],
  [new Uint8Array(5000), /^line 1: .*binary/],
  [new Uint8Array(MAX_BYTES + 1), /limit of 256 MiB/],
  ["2000000000\n0 0\n3 0\n1 1", /^line 1: .*limit of 2000000/],
  [`x,y${"\n".repeat(1e7)}0,0`, /^line 10000001: too many lines/],
  ["0", /^line 1: the count/],
  ["2.5\n0 0\n1 1", /^line 1: the count/],
  ["4\n0 0\n3 0\n1 1\n", /^line 4: n is 4, but .* 3 points/],
  ["3\n0 0\n3 0\n3 1\n1 1", /^line 5: n is 3, but there are more/],
  ["3\r\n0 0\r\n3\r\n1 1", /^line 3: "3" is one number/],
  ["3\r0 0\r3 O\r1 1", /^line 3: "O" is not a number$/],
  ["3\n0 0\n3 NaN\n1 1", /^line 3: "NaN" is not a finite/],
  ["3\n0 0\n3 1e999\n1 1", /^line 3: "1e999" is beyond/],
  ["1\n0 1000000000000001", /^line 2: .* is beyond/],
  ["1\n0 0x10", /not a number/],
  ["1\n0 1.2.3", /not a number/],
  ["1\n0 -", /not a number/],
  [`1\n0 ${"7".repeat(1e7)}`, /^line 2: "7{32}…" is over 1000 characters/],
  ["7".repeat(1e6), /^line 1: "7{32}…" is over 1000 characters/],
  [`x,y\n0,0\n${"7".repeat(1e6)}`, /^line 3: "7{32}…" is over 1000 characters/],
  ["3\n0,0 0,0\n3,0 0,0\n1,0 1,0", /^line 2: .*decimal commas/],
  ["3 0,0 0,0 3,0 0,0 1,0 1,0", /decimal commas/],
  // Each of these has seven numbers and starts with 3.
  ["3,5 0\n4 0\n1 1", /^line 1: .*decimal commas/],
  ["3 0,5\n4 0\n1 1", /^line 1: .*decimal commas/],
  ["3 0\n4,5;0\n1 1", /^line 2: .*decimal commas/],
  ["3 0\n4 0\n1 1\n5", /^line 4: "5" is one number/],
];

Deno.test("bad input is refused with its cause and place", () => {
  for (const [input, message] of REFUSED) {
    assert.throws(
      () => parse(input),
      { name: "InputError", message },
      `${message}`,
    );
  }
});

Deno.test("the top is exact, however far out the deciding digit is", async () => {
  const digits = fc.stringMatching(/^[019]{1,40}$/);
  await fc.assert(fc.property(
    fc.constantFrom("0", "-0", "9999999", "-9999999"),
    digits,
    fc.array(digits, { minLength: 2, maxLength: 2 }),
    (whole, shared, tails) => {
      const [a, b] = tails.map((tail) => (shared + tail).padEnd(80, "0"));
      const second = BigInt(whole + b) > BigInt(whole + a);
      const [ya, yb] = tails.map((tail) => `${whole}.${shared}${tail}`);
      assert.equal(parse(`0 ${ya}\n1 ${yb}`).top, second ? 2 : 1);
    },
  ));
  assert.equal(parse("0 1e-500\n1 2e-500").top, 2);
  assert.equal(parse("0 1.50\n1 15e-1").top, 1);
});

Deno.test("a short y and a long one are compared exactly", () => {
  const long = "0.50000000000000000001";
  assert.equal(parse(`3 0.5\n0 ${long}\n1 0`).top, 2);
  assert.equal(parse(`3 ${long}\n0 0.5\n1 0`).top, 1);
  const lower = "0.49999999999999999999";
  assert.equal(parse(`3 0.5\n0 ${lower}\n1 0`).top, 1);
  assert.equal(parse(`3 ${lower}\n0 0.5\n1 0`).top, 2);
});

Deno.test("digits past the ninth decimal count", () => {
  const { length } = solve(parse("9999999.0000000001 0\n9999999.0000000004 0"));
  assert.ok(Math.abs(length - 3e-10) < 1e-24);
  assert.equal(parse(`1.5 0\n1.5${"0".repeat(30)}1 0`).n, 2);
});

Deno.test("any bytes give a polygon, or one short line of ours", async () => {
  const word = fc.constantFrom(
    ..."0 1 2 3 4 - . e , ; x \x1b é".split(" "),
    " ",
    " ",
    "\n",
    "\n",
  );
  const splice = fc.tuple(fc.nat(PLAIN.length), fc.nat(3), word)
    .map(([at, cut, add]) => PLAIN.slice(0, at) + add + PLAIN.slice(at + cut));
  const outcomes = new Set();
  await fc.assert(
    fc.property(
      fc.oneof(
        fc.uint8Array(),
        splice,
        fc.string({ unit: word, size: "medium" }),
      ),
      (input) => {
        try {
          const { n, path, length } = solve(parse(input));
          assert.ok(new Set(path).size === n && length < Infinity);
          outcomes.add("solved");
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          assert.match(error.message, /^\P{Cc}{10,300}$/u);
          outcomes.add("refused");
        }
      },
    ),
    { numRuns: 5000 },
  );
  assert.equal(outcomes.size, 2);
});

Deno.test("a number reads the same however it is spelled", async () => {
  const digits = fc.stringMatching(/^[1-9]\d{0,34}$/);
  await fc.assert(
    fc.property(digits, fc.nat(14), fc.nat(9), (all, point, zeros) => {
      const padded = all.padEnd(point + 1, "0");
      const plain = `0${padded.slice(0, point)}.${padded.slice(point)}`;
      const length = (x: string) => solve(parse(`0 0\n${x} 0`)).length;
      const shifted = `${all[0]}.${all.slice(1)}${"0".repeat(zeros)}e${
        point - 1
      }`;
      assert.equal(length(shifted), length(plain));
      assert.ok(Math.abs(length(shifted) / Number(plain) - 1) < 5e-16);
      assert.throws(() => parse(`1 1\n${plain} 0\n${shifted} 0`), /repeats/);
    }),
  );
});

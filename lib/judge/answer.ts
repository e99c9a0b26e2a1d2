// Reading an answer: one line of vertex numbers.

import { type Allocate, fresh } from "../arena.ts";
import { normalize } from "../text/decode.ts";
import { MAX_BYTES, MAX_TOKEN, TOO_LARGE } from "../text/limits.ts";
import { plural, quote } from "../text/message.ts";
import { BYTE, Scanner } from "../text/scanner.ts";

/** What a judge says of an answer. `kind` is testlib's prefix for it. */
export interface Verdict {
  kind: "ok" | "wrong answer" | "wrong output format" | "FAIL";
  message: string;
  /** What matters most, if a long message does not start with it. */
  gist?: string;
  /** Why an answer is wrong, in words that fit every answer with this fault. */
  reason?: string;
}

/** An output, as far as it can be read. */
export interface Answer {
  /** Those of its first n numbers that are vertices, counted from 0. */
  path: Int32Array;
  /** Why it is not n vertex numbers, if it is not. */
  fault?: Verdict;
  /** A first number that cannot start a path: it stands alone, or is no integer. */
  oddNumber?: number;
  /** Its first number, if the numbers are 0 to n - 1, each once. */
  startFromZero?: number;
}

/** What the first n words of an output turned out to be. */
interface Words {
  vertices: Int32Array;
  count: number;
  zeros: number;
  first?: string;
  firstNonInteger?: Word;
  firstOutOfRange?: Word;
  /** The word after them, if there is one. */
  extra?: string;
}

interface Word {
  /** Counted from 1. */
  position: number;
  text: string;
}

/** `4.41` or `2.5e+07`, but not `0x10` or `Infinity`. */
const DECIMAL = /^[-+.\de]+$/i;

/** Reads an output for a polygon of n vertices. It takes any bytes. */
export function readAnswer(
  bytes: Uint8Array,
  n: number,
  allocate: Allocate = fresh,
): Answer {
  if (bytes.length > MAX_BYTES) {
    const reason = `the output is ${TOO_LARGE}`;
    const fault = wrongFormat(reason, reason);
    return { path: new Int32Array(), fault };
  }
  const words = readWords(
    new Scanner(normalize(bytes)),
    allocate(Int32Array, n),
  );
  const fault = formatFault(words, n) ?? rangeFault(words, n);
  const answer = {
    path: words.vertices,
    fault,
    oddNumber: oddNumber(words, n),
  };
  if (!countsFromZero(words, n)) return answer;
  return { ...answer, startFromZero: Number(words.first) };
}

function readWords(scanner: Scanner, vertices: Int32Array): Words {
  const n = vertices.length;
  const words: Words = { vertices, count: 0, zeros: 0 };
  const here = (): Word => ({ position: words.count, text: scanner.text() });
  let size = 0;
  while (words.count < n && scanner.next()) {
    words.count++;
    words.first ??= scanner.text();
    const value = readInteger(scanner);
    if (value >= 1 && value <= n) vertices[size++] = value - 1;
    else if (Number.isNaN(value)) words.firstNonInteger ??= here();
    else words.firstOutOfRange ??= here();
    if (value === 0) words.zeros++;
  }
  if (scanner.next()) words.extra = scanner.text();
  words.vertices = vertices.subarray(0, size);
  return words;
}

/** The current token's value, or NaN if it is not an integer. */
function readInteger({ bytes, start, end }: Scanner): number {
  const negative = bytes[start] === BYTE.minus;
  const first = negative || bytes[start] === BYTE.plus ? start + 1 : start;
  if (first === end || end - first > MAX_TOKEN) return NaN;
  let value = 0;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - BYTE.zero;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return negative ? -value : value;
}

/** Why the words are not exactly n integers. */
function formatFault(words: Words, n: number): Verdict | undefined {
  const { firstNonInteger, count, extra } = words;
  if (firstNonInteger) return notAnInteger(firstNonInteger);
  const expected = `expected ${plural(n, "vertex number")}`;
  if (count < n) {
    return wrongFormat(
      "it prints too few numbers",
      `${expected}, found ${count}`,
    );
  }
  if (extra !== undefined) {
    return wrongFormat(
      "it prints more than n numbers or words",
      `${expected}, found ${quote(extra)} after them`,
    );
  }
}

function notAnInteger({ position, text }: Word): Verdict {
  return wrongFormat(
    "it prints something that is not an integer",
    `position ${position}: expected an integer, found ${quote(text)}`,
  );
}

function oddNumber(words: Words, n: number): number | undefined {
  const { first = "", count, firstNonInteger } = words;
  const standsAlone = count === 1 && n > 1;
  const isOdd = standsAlone || firstNonInteger?.position === 1;
  return isOdd && DECIMAL.test(first) ? Number(first) : undefined;
}

function wrongFormat(reason: string, message: string): Verdict {
  return { kind: "wrong output format", reason, message };
}

export function wrongAnswer(reason: string, message: string): Verdict {
  return { kind: "wrong answer", reason, message };
}

/** Why n integers are not all vertex numbers. */
function rangeFault(words: Words, n: number): Verdict | undefined {
  if (!words.firstOutOfRange) return undefined;
  const { position, text } = words.firstOutOfRange;
  return wrongAnswer(
    "it prints a number that is not a vertex",
    `position ${position}: there is no vertex ${quote(text)}; ` +
      `they are numbered 1 to ${n}`,
  );
}

/** Whether the words are the numbers 0 to n - 1, each once. */
function countsFromZero({ vertices, zeros, extra }: Words, n: number): boolean {
  if (zeros !== 1 || extra !== undefined) return false;
  const hasVertexN = vertices.includes(n - 1);
  return !hasVertexN && new Set(vertices).size === n - 1;
}

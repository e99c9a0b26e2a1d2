// Plain words for the compile errors that beginners meet.

import { encodingOf } from "../../text/decode.ts";
import { quote } from "../../text/message.ts";
import { withoutCommentsAndStrings } from "./source_text.ts";

/** The source and its errors, in which a hint looks for its cause. */
interface Symptoms {
  bytes: Uint8Array;
  errors: string;
  /** The lines that the compiler read. One under `#if 0` is not among them. */
  linesRead: Set<number>;
}

const TOO_LARGE =
  /relocation .*(truncated|out of range)|size of array.* (too large|exceeds)|array is too large/;
/** What a Chinese keyboard types for ASCII's marks, and its space. */
const FULL_WIDTH = /[\uff01-\uff5e\u3000-\u3002\u300a-\u3011‘’“”]/;

/** Only the first hint that applies is shown. */
const HINTS: ((symptoms: Symptoms) => string | undefined)[] = [
  function savedAsUtf16({ bytes }) {
    if (encodingOf(bytes) === "utf-8") return undefined;
    return "The file is saved as UTF-16. Save it as UTF-8.";
  },
  function fullWidthMark({ bytes, linesRead }) {
    const lines = withoutCommentsAndStrings(decode(bytes)).split("\n");
    const at = lines.findIndex((line, i) =>
      linesRead.has(i + 1) && FULL_WIDTH.test(line)
    );
    if (at < 0) return undefined;
    const [mark] = FULL_WIDTH.exec(lines[at])!;
    return `Line ${at + 1} has the full-width ${quote(mark)}. Type it again ` +
      "with the keyboard in English.";
  },
  function arraysTooLarge({ errors }) {
    if (!TOO_LARGE.test(errors)) return undefined;
    return "The arrays are too large to link: 2 GB or more. Make them smaller.";
  },
];

export function findHint(symptoms: Symptoms): string | undefined {
  return HINTS.map((hint) => hint(symptoms)).find(Boolean);
}

/** Dev-C++ and Notepad on a Chinese Windows save as GBK. */
function decode(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  return text.includes("\ufffd") ? new TextDecoder("gbk").decode(bytes) : text;
}

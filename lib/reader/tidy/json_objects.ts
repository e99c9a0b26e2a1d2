import { type InputError, lineError } from "../../text/message.ts";
import type { Line } from "./lines.ts";

/** `{"x": 0`, in JSON or as Python prints it. The brace may be lines above. */
const KEY_AND_NUMBER = /["'][^"']{1,40}["']\s*:\s*"?-?\d/;

/** A refusal for a file that is not read, if it is made of JSON objects. */
export function blameJsonObjects(sample: Line[]): InputError | undefined {
  const brace = sample.findIndex(({ text }) => text.includes("{"));
  if (brace < 0) return undefined;
  const line = sample.slice(brace).find(({ text }) =>
    KEY_AND_NUMBER.test(text)
  );
  if (!line) return undefined;
  return lineError(
    line.number,
    'points as JSON objects, such as {"x": 0, "y": 0}, are not read; write ' +
      "a list of pairs, such as [[0, 0], [3, 0], [1, 1]]",
  );
}

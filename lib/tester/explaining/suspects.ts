// The slips that we look for in the code, each with its mend: the change that
// corrects it. freopen.ts has the slips in freopen.

import { quote } from "../../text/message.ts";
import { joinStrings } from "../building/source_text.ts";
import {
  channelsOf,
  CONTEST_FILE,
  INPUT_FILE,
  type Judge,
  NOI,
  OUTPUT_FILE,
} from "../judges.ts";

/** A slip that the code shows. It may be harmless, or never run. */
export interface Suspect {
  mend(code: string): string;
  /** The linker's arguments for any code that the mend needs. */
  toLink?: string[];
  /** A file outside its folder that the mended copy writes. */
  log?: string;
  /** What to tell the user. Call it only after the mended copy has run. */
  advice(): string | undefined;
}

const UNSYNCED = /sync_with_stdio\s*\(\s*(0|false)\s*\)/;
const FCLOSE = /\bfclose\b/g;
/** The name in `fopen("a.in", "r"` or `ifstream in("a.in"`. */
const OPENED_TO_READ =
  /(?<=\bfopen\s*\(\s*")[^"]+(?="\s*,\s*"r)|(?<=\bifstream\s+\w+\s*[({]\s*")[^"]+/g;
const OPENED_TO_WRITE =
  /(?<=\bfopen\s*\(\s*")[^"]+(?="\s*,\s*"w)|(?<=\bofstream\s+\w+\s*[({]\s*")[^"]+/g;
const OUTPUT_OPENED_TO_READ = /(?<=\bfopen\s*\(\s*"tree\.out"\s*,\s*)"rb?"/g;
const HAS_FOLDER = /[/\\]/;

/** The suspects in this code. Their advice names only the `allowed` judges' channels. */
export function findSuspects(code: string, allowed: Judge[]): Suspect[] {
  const joined = joinStrings(code);
  const inputs = missingFiles(joined, OPENED_TO_READ);
  // A file in the run's own folder needs no mend: we find the answer in it anyway.
  const outputs = missingFiles(joined, OPENED_TO_WRITE)
    .filter((name) => HAS_FOLDER.test(name));
  const all = [
    ...inputs.map((name) => otherInput(name, allowed)),
    ...outputs.map((path) => outputElsewhere(path, allowed)),
    outputForReading(allowed),
  ];
  if (UNSYNCED.test(code)) all.push(CLOSES_BEFORE_FLUSHING);
  return all.filter(({ mend }) => mend(joined) !== joined);
}

export function mendAll(suspects: Suspect[], code: string): string {
  return suspects.reduce((text, { mend }) => mend(text), joinStrings(code));
}

const CLOSES_BEFORE_FLUSHING: Suspect = {
  advice: () =>
    "It calls fclose(stdout) after sync_with_stdio(false), which loses " +
    "what cout has not flushed. Remove the fclose.",
  mend: (code) => code.replace(FCLOSE, "fflush"),
};

function outputForReading(allowed: Judge[]): Suspect {
  const remedy = allowed.includes(NOI)
    ? 'Write "w"'
    : `Use ${channelsOf(allowed)}`;
  return {
    advice: () =>
      `It opens ${OUTPUT_FILE} with "r", which is for reading. ${remedy}.`,
    mend: (code) => code.replace(OUTPUT_OPENED_TO_READ, '"w"'),
  };
}

function otherInput(name: string, allowed: Judge[]): Suspect {
  return {
    advice: () =>
      `It opens ${quote(name)}, which no judge provides. Use ` +
      `${channelsOf(allowed)}.`,
    mend: (code) => code.replaceAll(`"${name}"`, `"${INPUT_FILE}"`),
  };
}

function outputElsewhere(path: string, allowed: Judge[]): Suspect {
  return {
    advice: () => unreadOutput(path, allowed),
    mend: (code) => code.replaceAll(`"${path}"`, `"${OUTPUT_FILE}"`),
  };
}

export function unreadOutput(name: string, allowed: Judge[]): string {
  return `It answers in ${quote(name)}, which no judge reads. Use ` +
    `${channelsOf(allowed)}.`;
}

/** The file names that `pattern` finds in the code, and that no judge provides. */
function missingFiles(code: string, pattern: RegExp): string[] {
  const names = new Set(code.match(pattern));
  return [...names].filter((name) => !isProvided(name));
}

function isProvided(name: string): boolean {
  return CONTEST_FILE.test(name) || name.startsWith("/dev/");
}

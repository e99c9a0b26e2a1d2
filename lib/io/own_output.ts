// The exact form of what each command writes. Only such a file is known to hold
// none of the user's work, so only such a file may `-o` replace unasked.

export interface OwnOutput {
  /** What the command writes, for a message. */
  name: string;
  matches(text: string): boolean;
}

export const PATH: OwnOutput = {
  name: "a path as solve writes it",
  matches: (text) => isPathLine(text) || isPathJson(text),
};

export const CONTEST_INPUT: OwnOutput = {
  name: "an input as gen writes it",
  matches: isContestInput,
};

export const PICTURE: OwnOutput = {
  name: "a picture as draw writes it",
  matches: (text) => PICTURE_START.test(text) && PICTURE_END.test(text),
};

const ONE_LINE_OF_NUMBERS = /^[\d ]+\n$/;
const SOLUTION =
  /^\{"n":\d+,"start":\d+,"length":[\d.e+-]+,"path":\[[\d,]+\]\}\n$/;
const COUNT_LINE = /^\d+\n/;
const POINT_LINE = /-?\d+\.\d{9} -?\d+\.\d{9}\n/y;

/** An editor that saves the picture again lays these lines out in its own way. */
const PICTURE_START =
  /^<svg [^>\n]*>\n<title>The shortest path through \d+ vertices<\/title>\n<rect /;
/** The notes under the picture come last. Anything below them was added. */
const PICTURE_END =
  /<text x="20" y="\d+" fill="#566159">[^<]*<\/text>\n(<\/g>\n)?<\/svg>\n$/;

function isPathLine(text: string): boolean {
  return ONE_LINE_OF_NUMBERS.test(text) && isPath(text.slice(0, -1).split(" "));
}

function isPathJson(text: string): boolean {
  if (!SOLUTION.test(text)) return false;
  const list = text.slice(text.indexOf("[") + 1, text.indexOf("]"));
  return isPath(list.split(","));
}

/** Whether the n words are each of 1 to n once. */
function isPath(words: string[]): boolean {
  const written = new Set(words);
  return words.every((_, i) => written.has(`${i + 1}`));
}

function isContestInput(text: string): boolean {
  const count = COUNT_LINE.exec(text)?.[0];
  if (count === undefined) return false;
  POINT_LINE.lastIndex = count.length;
  for (let due = Number(count); due > 0; due--) {
    if (!POINT_LINE.test(text)) return false;
  }
  return POINT_LINE.lastIndex === text.length;
}

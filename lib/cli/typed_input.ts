// When a polygon that is being typed has all the points that its count promises.

/** A number that is not the end of a label, as in `P1`. */
const NUMBER = /(?<![\w.])\d*\.?\d+\.?(e[-+]?\d+)?/gi;
const ONLY_NUMBERS = /^[-+.\deE\s]*$/;
const STARTS_WITH_COUNT = /^\s*[1-9]\d*\s/;

/** Makes a function to call on each line in turn. It is true once no point is due. */
export function pointCounter(): (line: string) => boolean {
  let due: number | undefined;
  return (line) => {
    const numbers = line.match(NUMBER)?.length ?? 0;
    if (numbers === 0) return false;
    due ??= countIn(line, numbers);
    due -= pointsIn(line, numbers);
    return due <= 0;
  };
}

/** The count on the first line of numbers, or Infinity if there may be none. */
function countIn(line: string, numbers: number): number {
  const count = parseInt(line);
  const isBare = ONLY_NUMBERS.test(line) && STARTS_WITH_COUNT.test(line);
  const isPairs = numbers % 2 === 0;
  const mayBeRowNumber = count === 1 && numbers > 1;
  return isBare && !isPairs && !mayBeRowNumber ? count : Infinity;
}

/** In doubt it counts too few, which only means waiting for the end. */
function pointsIn(line: string, numbers: number): number {
  // A number that is left over is the count, or numbers the row.
  const pairs = Math.floor(numbers / 2);
  return ONLY_NUMBERS.test(line) ? pairs : Math.min(pairs, 1);
}

// An input must have the same bytes on every engine. So it is made without
// Math.sin and fractional powers, which JavaScript does not define to the bit.
// `stressSize` does use such a power, but only to choose the n of a `gen` call.

/** Draws the next number in [0, 1). */
export type Random = () => number;

/** A Weyl sequence through an integer hash. `seed` is below 2^32. */
export function seeded(seed: number): Random {
  let state = scramble(seed);
  function next32Bits(): number {
    state = (state + 0x9e3779b9) >>> 0;
    return scramble(state);
  }
  return () => {
    const high = next32Bits();
    const low = next32Bits() >>> 11;
    return (high * 2 ** 21 + low) / 2 ** 53;
  };
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** A whole number in [0, bound). */
export function below(random: Random, bound: number): number {
  return Math.floor(random() * bound);
}

/** The unit vector at `turns` full turns from the x axis, by Taylor series. */
export function direction(turns: number): [number, number] {
  const angle = 2 * Math.PI * (turns - Math.round(turns));
  let cos = 1;
  let sin = 1;
  for (let k = 30; k > 0; k -= 2) {
    cos = 1 - cos * angle * angle / (k * (k - 1));
    sin = 1 - sin * angle * angle / (k * (k + 1));
  }
  return [cos, sin * angle];
}

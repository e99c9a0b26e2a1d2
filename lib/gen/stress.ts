// The inputs of a hunt: every shape, in every place, from small to large.

import { CONTEST } from "../contest/rules.ts";
import { generate, type Pose } from "./generate.ts";
import { PLACE_NAMES, TOP_NUMBERS } from "./placement.ts";
import { below, type Random, seeded } from "./random.ts";
import { SHAPES } from "./shapes.ts";

/**
 * Inputs of every shape in turn, with n rising to the contest's limit. Each is
 * named by the `gen` call that makes it. Where `timeUsed`, a share from 0 to 1,
 * runs ahead of the count, sizes are skipped to keep up with it.
 */
export function* stressInputs(
  count: number,
  seed: number,
  timeUsed: () => number = () => 0,
): Generator<[string, Uint8Array]> {
  const random = seeded(seed);
  const shapes = Object.keys(SHAPES);
  let step = 0;
  for (let made = 0; step < count; made++) {
    const due = Math.floor(count * Math.min(timeUsed(), 1));
    step = Math.max(step + 1, due);
    const n = stressSize(step / count);
    const round = Math.floor(made / shapes.length);
    const index = made % shapes.length;
    const shape = shapes[index];
    const ownSeed = below(random, 2 ** 32);
    const pose = stressPose(round + index, random);
    const call = `gen --shape ${shape} -n ${n} --seed ${ownSeed}`;
    yield [call + toOptions(pose), generate(shape, n, ownSeed, pose)];
  }
}

/** Half of the way n is under 16, where runs are quick and failures legible. */
function stressSize(share: number): number {
  const { minN, maxN } = CONTEST;
  return Math.round(minN * (maxN / minN) ** (share * share));
}

/**
 * A shape takes the places in turn. Every other time it stays where it was
 * built, which may be the trap.
 */
function stressPose(turn: number, random: Random): Pose {
  const isMoved = turn % 2 === 1;
  const place = PLACE_NAMES[(turn >> 1) % PLACE_NAMES.length];
  const top = TOP_NUMBERS[below(random, TOP_NUMBERS.length)];
  return {
    place: isMoved ? place : undefined,
    // Seldom, since a top that comes first hides a faulty search for it.
    top: random() < 1 / 3 ? top : undefined,
  };
}

function toOptions({ place, top }: Pose): string {
  return (place ? ` --place ${place}` : "") + (top ? ` --top ${top}` : "");
}

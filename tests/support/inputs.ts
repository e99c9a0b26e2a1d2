import {
  generate as generateBytes,
  type Pose,
} from "../../lib/gen/generate.ts";

/** What `gen` prints, as text. */
export function generate(
  shape: string,
  n: number,
  seed: number,
  pose?: Pose,
): string {
  return new TextDecoder().decode(generateBytes(shape, n, seed, pose));
}

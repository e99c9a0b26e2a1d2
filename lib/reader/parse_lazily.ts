// The same steps as `parsePolygon` in parse.ts, for the `solve` command. This
// version imports the table reader and the full check only if the input needs
// them, so contest data starts faster. That makes it asynchronous.

import { isPlainlyConvex, type Polygon } from "../polygon/polygon.ts";
import { readClean } from "./points.ts";

export async function parseLazily(bytes: Uint8Array): Promise<Polygon> {
  const clean = readClean(bytes);
  if (!clean) {
    const { parseNormalizing } = await import("./parse.ts");
    return parseNormalizing(bytes);
  }
  if (isPlainlyConvex(clean)) return clean;
  const { checkPolygon } = await import("../polygon/convexity.ts");
  return checkPolygon(clean);
}

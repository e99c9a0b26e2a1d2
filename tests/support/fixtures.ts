import allBelowZero from "../../fixtures/all-below-zero.in" with {
  type: "text",
};
import arcDentedByRounding from "../../fixtures/arc-dented-by-rounding.in" with {
  type: "text",
};
import clockwise from "../../fixtures/clockwise.in" with { type: "text" };
import flat from "../../fixtures/flat.in" with { type: "text" };
import pointsAlongTheSides from "../../fixtures/points-along-the-sides.in" with {
  type: "text",
};
import sample from "../../fixtures/sample.in" with { type: "text" };
import tinyAndFar from "../../fixtures/tiny-and-far.in" with { type: "text" };
import topDecidedByNinthDecimal from "../../fixtures/top-decided-by-ninth-decimal.in" with {
  type: "text",
};
import topTieAcrossTheWrap from "../../fixtures/top-tie-across-the-wrap.in" with {
  type: "text",
};
import zigzag from "../../fixtures/zigzag.in" with { type: "text" };
import table from "../../fixtures/expected.tsv" with { type: "text" };

/** Imported as text, which needs no permission. */
export const FIXTURES: Record<string, string> = {
  "all-below-zero.in": allBelowZero,
  "arc-dented-by-rounding.in": arcDentedByRounding,
  "clockwise.in": clockwise,
  "flat.in": flat,
  "points-along-the-sides.in": pointsAlongTheSides,
  "sample.in": sample,
  "tiny-and-far.in": tinyAndFar,
  "top-decided-by-ninth-decimal.in": topDecidedByNinthDecimal,
  "top-tie-across-the-wrap.in": topTieAcrossTheWrap,
  "zigzag.in": zigzag,
};

/** Starts and lengths that were computed outside this code. */
export const EXPECTED = table.trim().split("\n").slice(1).map((line) => {
  const [name, start, length] = line.split("\t");
  return { name, start: Number(start), length: Number(length) };
});

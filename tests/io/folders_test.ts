import { compareNaturally } from "../../lib/io/folders.ts";
import { assert, fc } from "../support/deps.ts";

Deno.test("natural order is that of names with their numbers padded", async () => {
  const key = (name: string) =>
    name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(40, "0")) +
    `\0${name}`;
  const unit = fc.constantFrom(..."aAb.-019树", "99999999999999999");
  const name = fc.string({ unit, maxLength: 2 });
  const names = fc.uniqueArray(
    fc.tuple(name, fc.constantFrom("", "_"), name).map((parts) =>
      parts.join("")
    ).filter((each) => each.length <= 40),
  );
  await fc.assert(
    fc.property(names, (all) => {
      const expected = all.toSorted((a, b) => key(a) < key(b) ? -1 : 1);
      assert.deepEqual(all.toSorted(compareNaturally), expected);
    }),
    { numRuns: 2000 },
  );
});

import { Arena } from "../lib/arena.ts";
import { assert } from "./support/deps.ts";

Deno.test("arrays of any size from one arena are aligned, and apart", () => {
  const { allocate } = new Arena();
  const arrays = [0, 1, 3, 7, 8, 9].flatMap((length) => [
    allocate(Uint8Array, length),
    allocate(Float64Array, length),
    allocate(Int32Array, length),
  ]);
  arrays.forEach((array, i) => array.fill(i));
  for (const [i, array] of arrays.entries()) {
    assert.equal(array.buffer, arrays[0].buffer);
    assert.equal(array.byteOffset % 8, 0);
    assert.ok(array.every((value) => value === i), `array ${i}`);
  }
});

Deno.test("an array that does not fit is fresh, and takes no room", () => {
  const { allocate } = new Arena();
  const block = allocate(Uint8Array, 8).buffer;
  const room = block.byteLength - 8;
  const tooLarge = allocate(Uint8Array, room + 1);
  assert.equal(tooLarge.length, room + 1);
  assert.ok(tooLarge.buffer !== block);
  assert.ok(allocate(Uint8Array, room).buffer === block);
  assert.ok(allocate(Uint8Array, 1).buffer !== block);
});

Deno.test("after release, the same memory is handed out again", () => {
  const arena = new Arena();
  arena.allocate(Int32Array, 2).set([4, 2]);
  arena.release();
  assert.deepEqual([...arena.allocate(Int32Array, 2)], [4, 2]);
});

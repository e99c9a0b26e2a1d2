// The folder of one run, on a disk that may be full.

import { LUOGU } from "../../../lib/tester/judges.ts";
import { inFreshFolder } from "../../../lib/tester/running/folder.ts";
import { cliTest, linuxTest, ROOT } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { bytes } from "../../support/oracles.ts";
import { SMALLEST } from "../../support/testing.ts";

cliTest("a run's folder goes even if the run throws", async (box) => {
  const program = { root: box.root, judge: LUOGU } as never;
  const run = inFreshFolder(program, bytes(SMALLEST), 3, () => {
    assert.equal(box.list(".").length, 2);
    throw new Error("no room");
  });
  await assert.rejects(run, /no room/);
  assert.deepEqual(box.list("."), []);
});

/** In place of the C library's, so that Deno itself meets the error. */
const NO_QUOTA = `#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
extern "C" int mkdir(const char *path, mode_t mode) noexcept {
  const char *own = strstr(path, "/tinsel-");
  if (!own || !strchr(own + 1, '/')) return mkdirat(AT_FDCWD, path, mode);
  errno = EDQUOT;
  return -1;
}`;

linuxTest("a used-up quota is told as a lack of room", async (box) => {
  box.write({ "quota.cpp": NO_QUOTA });
  const script = "c++ -shared -fPIC quota.cpp -o quota.so && " +
    'LD_PRELOAD=$PWD/quota.so "$0" run -A "$1" test -- echo';
  const { code, stderr } = await new Deno.Command("sh", {
    args: ["-c", script, Deno.execPath(), `${ROOT}/main.ts`],
    cwd: box.root,
  }).output();
  assert.equal(code, 2);
  assert.match(new TextDecoder().decode(stderr), /no room .* your quota/);
});

// What works on the judges must work with MinGW too. Only a run on Windows tries
// the flags that see to that.

import { cliTest } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import { source, testOnce } from "../../support/testing.ts";

cliTest(
  "%Lf reads a long double, whoever defines MinGW's macro",
  async (box) => {
    const reads = source(
      "long double y;",
      'if (sscanf("1.5", "%Lf", &y) != 1 || y != 1.5) return 1;',
    );
    for (const top of ["", "#define __USE_MINGW_ANSI_STDIO 1\n"]) {
      box.write({ "a.cpp": top + reads });
      const { code, out, err } = await testOnce(box, ["a.cpp"]);
      assert.equal(code, 0, out + err);
    }
  },
);

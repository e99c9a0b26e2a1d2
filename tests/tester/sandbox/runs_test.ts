// What a confined program can reach. Each probe is harmless, and aims only at
// what the test made. It must succeed with --no-sandbox, or it proves nothing.

import { bwrapTest } from "../../support/bwrap.ts";
import { right, scoreClass, scoresOf } from "../../support/class.ts";
import type { Sandbox } from "../../support/cli.ts";
import { assert } from "../../support/deps.ts";
import {
  FILES,
  FLAGS,
  SMALLEST,
  source,
  testOnce,
} from "../../support/testing.ts";

const HEADERS = "stdlib signal unistd sys/stat sys/socket sys/un netinet/in"
  .split(" ").map((name) => `#include <${name}.h>\n`).join("");

/** A program that is right only if the C++ condition holds. */
function rightIf(condition: string, globals = ""): string {
  return HEADERS + right(`if (!(${condition})) return 0;`, globals);
}

function shell(line: string): string {
  return rightIf(`system(${JSON.stringify(line)}) == 0`);
}

/** The names of the programs that score 100. */
async function passing(box: Sandbox, programs: object, line = "", env = {}) {
  const files = Object.entries(programs)
    .map(([name, code]) => [`c/${name}.cpp`, code]);
  const summary = await scoreClass(box, Object.fromEntries(files), line, env);
  assert.ok(summary.programs.every(({ cases }: never) => cases["length"] > 0));
  return summary.programs.filter(({ score }: never) => score === 100)
    .map(({ name }: never) => name);
}

async function expectBlocked(box: Sandbox, probes: object, env = {}) {
  assert.deepEqual(await passing(box, probes, "", env), []);
  const all = Object.keys(probes).sort();
  assert.deepEqual(await passing(box, probes, "--no-sandbox", env), all);
}

bwrapTest("a program sees no file or variable of the user's", async (box) => {
  box.write({ "d/a.ans": "1 2 3", "notes": "mine" });
  await expectBlocked(box, {
    answer: shell(`cat ${box.root}/d/a.ans >&2`),
    classmate: shell(`cat ${box.root}/c/answer.cpp >&2`),
    executable: shell("ls ../../*/*.exe | tail -n +2 | grep -q ."),
    notes: shell(`cat ${box.root}/notes >&2`),
    proc: shell("cat /proc/*/environ | grep -q hunte[r]2"),
    variable: rightIf('getenv("SECRET")'),
  }, { SECRET: "hunter2" });
});

bwrapTest("it writes only in its folder and a small /tmp", async (box) => {
  const escapes = {
    out: shell(`mkdir -p ${box.root}; echo > ${box.root}/new`),
  };
  await passing(box, escapes);
  assert.ok(!box.list(".").includes("new"));
  await passing(box, escapes, "--no-sandbox");
  assert.ok(box.list(".").includes("new"));

  Deno.removeSync(`${box.root}/c/out.cpp`);
  const isWritable = (path: string) => rightIf(`!access("${path}", W_OK)`);
  const programs = {
    own: shell("echo > new && test ! -e /tmp/new && echo > /tmp/new"),
    devices: shell("head -c 1 /dev/random > /dev/null && echo > /dev/stderr"),
    flood: shell("head -c 70000000 /dev/zero > /tmp/big"),
    executable: isWritable("/proc/self/exe"),
    input: isWritable("/dev/stdin"),
    dev: isWritable("/dev"),
    root: isWritable("/"),
    system: isWritable("/usr/lib"),
    kernel: isWritable("/proc/sys/kernel/hostname"),
  };
  assert.deepEqual(await passing(box, programs), ["devices", "own"]);
});

bwrapTest("it reaches no socket and no other process", async (box) => {
  const script = `
    const tcp = Deno.listen({ hostname: "127.0.0.1", port: 0 });
    Deno.listen({ transport: "unix", path: "socket" });
    console.log(String(tcp.addr.port));
    await Deno.stdin.read(new Uint8Array(1));`;
  const server = new Deno.Command(Deno.execPath(), {
    args: ["eval", script],
    cwd: box.root,
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const reader = server.stdout.getReader();
  const port = Number(new TextDecoder().decode((await reader.read()).value));
  const connects = (family: string, address: string) =>
    rightIf(
      `!connect(socket(${family}, SOCK_STREAM, 0), (sockaddr *)&to, sizeof to)`,
      address,
    );
  try {
    await expectBlocked(box, {
      file: connects(
        "AF_UNIX",
        `sockaddr_un to = {AF_UNIX, "${box.root}/socket"};`,
      ),
      port: connects(
        "AF_INET",
        `sockaddr_in to = {AF_INET, htons(${port}), {htonl(INADDR_LOOPBACK)}};`,
      ),
      signal: rightIf(`!kill(${server.pid}, 0)`),
    });
  } finally {
    await Promise.all([server.stdin.close(), reader.cancel(), server.status]);
  }
});

bwrapTest("it has no capability, and no hold on its launcher", async (box) => {
  const programs = {
    powerless: shell("test $(grep -c '^Cap.*:.0*$' /proc/self/status) = 5"),
    group: rightIf("signal(SIGUSR1, SIG_IGN) != SIG_ERR && !kill(0, SIGUSR1)"),
    parent: rightIf("getppid() == 1 && !kill(1, SIGKILL)"),
    namespace: shell("unshare --user true"),
    memory: rightIf('fopen("/proc/1/mem", "r+")'),
    forged: right().replace("int main()", "int answer()") +
      "int main() { answer(); fputc(101, stderr); fputc(0, stderr); return 1; }",
  };
  assert.deepEqual(await passing(box, programs), [
    "group",
    "parent",
    "powerless",
  ]);
});

bwrapTest("a signal, an exit code and MLE still differ", async (box) => {
  const files = {
    "c/a.cpp": source("int *volatile none;", "*none = 1;"),
    "c/b.cpp": source("", "return 139;"),
    "c/c.cpp": source("volatile char big[1 << 27];", "big[0] = 1;"),
    "c/d.cpp": HEADERS + source("", "abort();"),
  };
  const { programs } = await scoreClass(box, files, "--memory-limit 64");
  assert.deepEqual(programs.map(({ failure }: never) => failure), [
    "killed by SIGSEGV",
    "exit code 139",
    "asked for over 64 MB of memory",
    "killed by SIGABRT",
  ]);
});

bwrapTest("a tree.out that is a link or a pipe is not read", async (box) => {
  const files = {
    "d/a.ans": "1 2 3\n",
    "c/a.cpp": HEADERS +
      source("", `symlink("${box.root}/d/a.ans", "tree.out");`),
    "c/b.cpp": HEADERS + source("", 'mkfifo("tree.out", 0666);'),
    "c/c.cpp": right(FILES),
  };
  const summary = await scoreClass(box, files, "--judge contest");
  assert.deepEqual(scoresOf(summary), [0, 0, 100]);
});

/** The processes whose command line holds this text. */
function running(text: string): string[] {
  const { stdout } = new Deno.Command("ps", { args: ["-eww", "-o", "args"] })
    .outputSync();
  const lines = new TextDecoder().decode(stdout).split("\n");
  return lines.filter((line) => line.includes(text));
}

/** Leaves a child that has no mark, no pipe and a session of its own. */
function leavesChild(box: Sandbox, ending: string): string {
  const child = `setsid(); close(1); close(2); char *none = 0;
    execle("/bin/sleep", "${box.root}/child", "999", none, &none);`;
  return HEADERS + source("", `if (!fork()) { ${child} } ${ending}`);
}

bwrapTest("TLE and OLE leave no process behind", async (box) => {
  const endings = {
    TLE: "for (;;) pause();",
    OLE: `${FILES} for (;;) puts("flood");`,
  };
  for (const [verdict, ending] of Object.entries(endings)) {
    const files = { "c/a.cpp": leavesChild(box, ending) };
    const limit = verdict === "TLE" ? "--time-limit 0.2" : "";
    const { programs } = await scoreClass(
      box,
      files,
      `--judge contest ${limit}`,
    );
    assert.equal(programs[0].cases[0].verdict, verdict);
    assert.deepEqual(running(box.root), []);
  }
});

bwrapTest("nor does Ctrl-C", async (box) => {
  box.write({ "a.cpp": leavesChild(box, "pause();"), "d/a.in": SMALLEST });
  const line = "test a.cpp --data d --time-limit 600";
  const tinsel = box.spawn(line, FLAGS, { TMPDIR: box.root });
  let ended = false;
  tinsel.status.then(() => ended = true);
  while (!ended && running(`${box.root}/child`).length === 0) {
    await new Promise((go) => setTimeout(go, 20));
  }
  tinsel.kill("SIGINT");
  await tinsel.stdin.close();
  assert.equal((await tinsel.output()).code, 130);
  assert.deepEqual(running(box.root), []);
});

bwrapTest(
  "every run of a single source is confined, and a command is not",
  async (box) => {
    const marks = `fopen("${box.root}/mark", "w");`;
    box.write({
      "crash.cpp": source(
        "int a[1]; volatile int i = 1 << 28;",
        `${marks} a[i] = 1;`,
      ),
      "slip.cpp": right(`${marks} freopen("a.in", "r", stdin);`),
    });
    assert.match(
      (await testOnce(box, ["crash.cpp"])).out,
      /crash\.cpp:3: index/,
    );
    assert.match(
      (await testOnce(box, ["slip.cpp"])).out,
      /It calls freopen\("a/,
    );
    assert.ok(!box.list(".").includes("mark"));
    await testOnce(box, ["--", "touch", `${box.root}/mark`]);
    assert.ok(box.list(".").includes("mark"));
  },
);

import { bytes } from "./oracles.ts";

export const ROOT = `${import.meta.dirname}/../..`;

const permitted = (["read", "write", "run"] as const)
  .every((name) => Deno.permissions.querySync({ name }).state === "granted");

/** A temporary folder, and the real program running in it. */
export class Sandbox {
  readonly root = Deno.makeTempDirSync();

  write(files: Record<string, string | Uint8Array>) {
    for (const [name, data] of Object.entries(files)) {
      const path = `${this.root}/${name}`;
      Deno.mkdirSync(path.replace(/\/[^/]*$/, ""), { recursive: true });
      Deno.writeFileSync(path, typeof data === "string" ? bytes(data) : data);
    }
  }

  read(name: string): string {
    return Deno.readTextFileSync(`${this.root}/${name}`);
  }

  list(folder: string): string[] {
    return [...Deno.readDirSync(`${this.root}/${folder}`)].map((e) => e.name)
      .sort();
  }

  /** A `line` that is a string is split at spaces. */
  spawn(
    line: string | string[],
    flags = ["-R", "-W"],
    env = {},
  ): Deno.ChildProcess {
    return new Deno.Command(Deno.execPath(), {
      args: [
        "run",
        ...flags,
        `${ROOT}/main.ts`,
        ...typeof line === "string" ? line.match(/\S+/g) ?? [] : line,
      ],
      env,
      cwd: this.root,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  }

  async run(line: string | string[], stdin = "", flags?: string[], env = {}) {
    const child = this.spawn(line, flags, env);
    await new Blob([stdin]).stream().pipeTo(child.stdin).catch(() => {});
    const { code, stdout, stderr } = await child.output();
    const decoder = new TextDecoder();
    return { code, out: decoder.decode(stdout), err: decoder.decode(stderr) };
  }
}

type Test = (box: Sandbox) => void | Promise<void>;

/** A `cliTest` that needs links, signals, a shell or a C++ compiler. */
export function unixTest(name: string, test: Test) {
  cliTest(name, test, Deno.build.os === "windows");
}

/** A `cliTest` that needs /proc, setsid or Linux's limits on memory. */
export function linuxTest(name: string, test: Test) {
  cliTest(name, test, Deno.build.os !== "linux");
}

/** A `unixTest` that needs x86's long double. */
export function x86Test(name: string, test: Test) {
  const { os, arch } = Deno.build;
  cliTest(name, test, os === "windows" || arch !== "x86_64");
}

/** A test that needs files and subprocesses. Plain `deno test` ignores it. */
export function cliTest(name: string, test: Test, ignore = false) {
  Deno.test(name, { ignore: ignore || !permitted }, async () => {
    const box = new Sandbox();
    try {
      await test(box);
    } finally {
      Deno.removeSync(box.root, { recursive: true });
    }
  });
}

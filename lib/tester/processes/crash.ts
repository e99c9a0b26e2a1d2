// How a process ended, and words for it.

/** Like Deno's status, but `signal` may also be a nameless one, as "signal 34". */
export interface Status extends Omit<Deno.CommandStatus, "signal"> {
  signal: string | null;
}

/** For a real-time signal, Deno throws this error instead of giving a status. */
const UNNAMED_SIGNAL = /Invalid signal ?: (\d+)/;

/** How stderr names an exception or an assertion. The first group is that name. */
const NAMED_FAULTS = [
  // C++, in GCC's library and in Clang's.
  /throwing an instance of '(.*)'/g,
  /uncaught exception of type (\S+?):?(?=\s|$)/g,
  /Assertion [`'](.*)' failed/g,
  /Assertion failed: (.*)/g,
  // The end of Python's traceback.
  /^Traceback .*\r?\n(?: .*\r?\n)+([\w.]+)/gm,
  // Java, Node and the like.
  /^(?:Exception in thread ".*" )?([\w.]+(?:Error|Exception))(?=:|$)/gm,
];

const WINDOWS_CRASHES: Record<string, string> = {
  "0xC0000005": "access violation: a bad index or pointer",
  "0xC0000094": "integer division by zero",
  "0xC00000FD": "stack overflow: deep recursion, or a large local array",
  "0xC0000135": "a DLL is missing: link with -static",
};

export async function statusOf(child: Deno.ChildProcess): Promise<Status> {
  try {
    return await child.status;
  } catch (error) {
    const number = UNNAMED_SIGNAL.exec(String(error))?.[1];
    if (number === undefined) throw error;
    const code = 128 + Number(number);
    return { success: false, code, signal: `signal ${number}` };
  }
}

/** The exception or assertion that ended a program, if it named one. */
export function nameFault(stderr: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(stderr);
  const names = NAMED_FAULTS.map((pattern) =>
    [...text.matchAll(pattern)].at(-1)?.[1]
  );
  return names.find(Boolean);
}

/** The signal or exit code that ended a program. */
export function nameCrash({ code, signal }: Status): string {
  if (signal) return `killed by ${signal}`;
  const unsigned = code >>> 0;
  if (unsigned <= 255) return `exit code ${code}`;
  // Windows reports a crash as a code that is known in hex.
  const hex = `0x${unsigned.toString(16).toUpperCase()}`;
  const meaning = WINDOWS_CRASHES[hex];
  return meaning ? `exit code ${hex} (${meaning})` : `exit code ${hex}`;
}

/** Retries a call on a pipe that the parent process left non-blocking. */
export function whenReady<T>(call: () => T): T {
  while (true) {
    try {
      return call();
    } catch (error) {
      const { name, code } = error as Error & { code?: string };
      if (name !== "WouldBlock" && code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

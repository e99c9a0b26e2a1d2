// The one import of node:path. It is slow to load, and a bundler would hoist a
// static import to the start of every command.
export const { basename, dirname, extname, isAbsolute, join, resolve } =
  await import(
    "node:path"
  );

// The only import of node:path. It is slow to load. A static import would slow
// every command, because the bundler moves such imports to the top.
export const { basename, dirname, extname, isAbsolute, join, resolve } =
  await import(
    "node:path"
  );

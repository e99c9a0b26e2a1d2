// The one import of node:path. It is slow to load: keep it off solve's path.
export { extname, join } from "node:path";

// Where a path leads through symbolic links.

import { FileError, peekEntry, requirePermissions } from "./access.ts";

const WINDOWS = Deno.build.os === "windows";

/** The last part of a path. Only Windows also splits a path at a backslash. */
export const FILE_NAME = WINDOWS ? /[^/\\]*$/ : /[^/]*$/;

const ABSOLUTE = /^([a-z]:)?[/\\]/i;

/** The path that a link holds, made to start from the current folder. */
export function linkTarget(link: string): string {
  const target = Deno.readLinkSync(link);
  if (ABSOLUTE.test(target)) return systemPath(target);
  return systemPath(link.replace(FILE_NAME, () => target));
}

/**
 * The path, written so that Deno and the system agree on it. To the system,
 * `link/..` is the folder above the link's target. Deno drops both parts, as
 * Windows does.
 */
export function systemPath(path: string): string {
  if (WINDOWS || !path.includes("/..")) return path;
  const parts = path.split("/");
  const walked: string[] = [];
  for (const [i, part] of parts.entries()) {
    const staysPut = part === "." || (part === "" && i > 0);
    if (staysPut) continue;
    if (part !== ".." || !isName(walked.at(-1))) {
      walked.push(part);
      continue;
    }
    const target = targetIfLink(walked.join("/"));
    if (target) return systemPath([target, ...parts.slice(i)].join("/"));
    walked.pop();
  }
  return path;
}

/** The root, the current folder and those above it are never links. */
function isName(part: string | undefined): boolean {
  return part !== undefined && part !== "" && part !== "..";
}

/** Where a link finally leads. Throws if that cannot be found out. */
function targetIfLink(path: string): string | undefined {
  requirePermissions([["read", path]]);
  if (!peekEntry(path)?.isSymlink) return undefined;
  try {
    return Deno.realPathSync(path);
  } catch (error) {
    throw new FileError("read", path, error);
  }
}

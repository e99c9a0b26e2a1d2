// Which files exist in a sandbox. Each has the same path as outside, so the
// compiler's flags and messages need no translation.

import { isFolder, peek, peekEntry, realPath } from "../../io/access.ts";
import { isAbsolute, join } from "../../io/path.ts";

/** What stands at a path. No folder above that path is a link. */
export interface Mount {
  path: string;
  kind: "read" | "write" | "hide" | "link" | "folder";
}

/** Shows those of the paths that exist, with the links on the way to them. */
export function show(kind: "read" | "write", paths: string[]): Mount[] {
  const existing = paths.filter((path) => peek(path));
  return existing.flatMap((path) => wayTo(path, kind));
}

/** Covers these paths, if they lie under one that is shown. */
export function hide(paths: string[]): Mount[] {
  const real = new Set(paths.map(realPath));
  return [...real].map((path) => ({ path, kind: "hide" }));
}

function wayTo(path: string, kind: Mount["kind"]): Mount[] {
  const way: Mount[] = [];
  let here = isAbsolute(path) ? "/" : Deno.cwd();
  for (const name of path.split("/")) {
    if (name === "..") way.push({ path: here, kind: "folder" });
    here = join(here, name);
    if (!peekEntry(here)?.isSymlink) continue;
    way.push({ path: here, kind: "link" });
    here = realPath(here);
  }
  // A flag such as --sysroot=/ must not bring in the whole machine.
  return here === "/" ? way : [...way, { path: here, kind }];
}

/** The options for bwrap. The deeper of two mounts wins, or else the later. */
export function toOptions(mounts: Mount[]): string[] {
  const made: Mount[] = [];
  for (const mount of outermostFirst(mounts)) {
    if (changesAnything(mount, made)) made.push(mount);
  }
  const covers = made.filter(({ kind }) => kind === "hide");
  return [
    ...made.flatMap(optionsFor),
    // A cover must stay writable until the mounts inside it are made.
    ...covers.flatMap(({ path }) => ["--remount-ro", path]),
  ];
}

function outermostFirst(mounts: Mount[]): Mount[] {
  // An empty folder is needed on the way even where its content is hidden.
  const folders = mounts.filter(({ kind }) => kind === "folder");
  const others = mounts.filter(({ kind }) => kind !== "folder");
  const lastOfEach = new Map(others.map((mount) => [mount.path, mount]));
  return [...folders, ...lastOfEach.values()]
    .sort((a, b) => a.path.length - b.path.length);
}

function changesAnything({ path, kind }: Mount, made: Mount[]): boolean {
  if (kind === "write") return true;
  const around = made.findLast((outer) =>
    outer.kind !== "folder" && isInside(path, outer.path)
  );
  const isVisible = around !== undefined && around.kind !== "hide";
  return kind === "hide" ? isVisible : !isVisible;
}

/** Whether a path is the folder or lies below it. Neither may have a link. */
export function isInside(path: string, folder: string): boolean {
  return `${path}/`.startsWith(`${folder}/`);
}

function optionsFor({ path, kind }: Mount): string[] {
  switch (kind) {
    case "read":
      return ["--ro-bind", path, path];
    case "write":
      return ["--bind", path, path];
    case "hide":
      return isFolder(path)
        ? ["--tmpfs", path]
        : ["--ro-bind", "/dev/null", path];
    case "link":
      return ["--symlink", realPath(path), path];
    case "folder":
      return ["--dir", path];
  }
}

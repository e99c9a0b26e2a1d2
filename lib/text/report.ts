// Users' text in JSON, XML and command lines, where it must stay text.

import { printable } from "./message.ts";

/** DEL and the C1 controls, which JSON leaves as they are. */
const LATE_CONTROL = /[\x7f-\x9f]/g;
const MARKUP_OR_NOT_ASCII = /[&<>]|[^ -~]/gu;

/** `data/tree`, `C:\数据`, `-std=c++17`: what needs no quotes. */
const PLAIN_WORD = /^[\p{L}\p{N}_./\\:+=-]+$/u;
/** What a Unix shell still obeys within double quotes. */
const LIVE_IN_QUOTES = /["$`!]/;

export function coloured(text: string, colour: "red" | "green"): string {
  return `\x1b[${colour === "red" ? 31 : 32}m${text}\x1b[0m`;
}

/** One line of JSON, with no character that a terminal obeys. */
export function toJson(value: unknown): string {
  const escaped = JSON.stringify(value).replace(
    LATE_CONTROL,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
  return `${escaped}\n`;
}

/** In ASCII, which survives a shell that recodes what it redirects. */
export function escapeXml(text: string): string {
  return text.replace(
    MARKUP_OR_NOT_ASCII,
    (character) => `&#${character.codePointAt(0)};`,
  );
}

/** A path for a command that the user is told to type. */
export function shellWord(path: string): string {
  const text = printable(path);
  if (PLAIN_WORD.test(text)) return text;
  // Only double quotes suit cmd as well.
  return LIVE_IN_QUOTES.test(text) ? singleQuoted(text) : `"${text}"`;
}

/** Any text as one word of a Unix shell. */
export function singleQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

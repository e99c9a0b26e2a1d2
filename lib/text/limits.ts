/** The most vertices in one polygon. */
export const MAX_VERTICES = 2_000_000;

/** The largest |x| or |y|. Whole parts and their differences stay exact. */
export const MAX_COORDINATE = 1e15;

/** The longest input or answer: MAX_VERTICES contest lines fit, in UTF-16. */
export const MAX_BYTES = 256 * 2 ** 20;

/** The most lines: room for the largest polygon as indented JSON. */
export const MAX_LINES = 5 * MAX_VERTICES;

/** The most characters in one number. */
export const MAX_TOKEN = 1000;

/** The longest line of text. Only a line of many points may be longer. */
export const MAX_TEXT = 100_000;

/** The most brackets around a list of pairs. A pair's own do not count. */
export const MAX_NESTING = 100;

/** Why anything longer than MAX_BYTES is refused. */
export const TOO_LARGE = `larger than the limit of ${MAX_BYTES / 2 ** 20} MiB`;

/** The contest's tolerance on length, absolute or relative. */
export const TOLERANCE = 1e-10;

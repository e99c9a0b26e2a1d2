// A polygon written out in a random layout, and the ways that damage it.

import { below, type Random } from "../../lib/gen/random.ts";
import type { Pair } from "./oracles.ts";

interface Row {
  cells: string[];
  /** What the row means. A row that was commented out means nothing. */
  point?: Pair;
  /** Goes before the finished line. */
  prefix: string;
}

/** A file before its lines are joined, so that damage can aim at a cell. */
export interface Sheet {
  above: string[];
  rows: Row[];
  under: string[];
  /** The columns of x and y. */
  axes: number[];
  /** Whether damage takes cells away, or adds them. */
  loses?: boolean;
  line(cells: string[]): string;
  lineBreak: string;
}

function pick<T>(random: Random, ...choices: T[]): T {
  return choices[below(random, choices.length)];
}

/** Small numbers on a parabola: still convex if one is lost, and like counts. */
function polygon(random: Random): Pair[] {
  const scale = pick(random, 1, 1, 0.25, 12.5);
  const shift = pick(random, 0, 2, -3);
  const steps = [0, 1, 2, 3, 4, 5, 6, 7, 8].filter((t) =>
    t < 4 || random() < 0.4
  );
  const points = steps.map((t): Pair => [scale * t + shift, scale * t * t]);
  const first = below(random, points.length);
  return [...points.slice(first), ...points.slice(0, first)];
}

const COLUMNS = [
  ["x", "y"],
  ["x", "y"],
  ["name", "x", "y"],
  ["x", "y", "name"],
  ["", "x", "y"],
  ["", "name", "x", "y"],
];

/** These can be read only under a header. */
const NAMED_COLUMNS = [
  ["y", "x"],
  ["id", "x", "y"],
  ["x", "y", "z"],
  ["name", "y", "x", "z"],
  ["id", "x", "y", "z", "name"],
];

const AXIS_NAMES = [
  ["x", "y"],
  ["X (m)", "Y (m)"],
  ["pos_x", "pos_y"],
  ["px", "py"],
  ["lon", "lat"],
  ["Easting", "Northing"],
  ["横坐标", "纵坐标"],
];

const TITLES = [
  "Convex polygon with 5 corners",
  "圣诞树",
  "Saved on 2024-01-05 at 12:30",
];

export function randomSheet(random: Random): Sheet {
  return random() < 0.2 ? bracketSheet(random) : tableSheet(random);
}

function tableSheet(random: Random): Sheet {
  const header = random() < 0.4 ? undefined : pick(random, ...AXIS_NAMES);
  const columns = pick(random, ...COLUMNS, ...header ? NAMED_COLUMNS : []);
  // Between blanks, an x of 0, 1, 2 in the first of three columns may be row numbers.
  const mayBeIndex = columns[0] === "x" && columns.includes("z");
  const blanks = mayBeIndex ? [] : [" ", "  "];
  const gap = pick(random, ...blanks, ",", ", ", ";", "\t", " | ");
  const mark = gap === ";" ? pick(random, ".", ",") : ".";
  const spell = pick(random, String, String, (v: number) => v.toFixed(2));
  const quote = gap === "," ? pick(random, "", "", '"') : "";
  const line = (cells: string[]) =>
    cells.map((cell) => quote + cell + quote).join(gap);

  const base = below(random, 2);
  const rows = polygon(random).map((point, i): Row => {
    const values: Record<string, string> = {
      x: spell(point[0]).replace(".", mark),
      y: spell(point[1]).replace(".", mark),
      z: "7",
      id: `${10 * i + 20}`,
      name: "ABCDEFGHI"[i],
      "": `${base + i}`,
    };
    return { cells: columns.map((name) => values[name]), point, prefix: "" };
  });

  const above: string[] = [];
  if (random() < 0.3) above.push(pick(random, ...TITLES));
  if (header && random() < 0.2) above.push("# y up, x right");
  const heading = random() < 0.3 ? [`${rows.length}`] : [];
  if (header) {
    const [x, y] = header;
    const names: Record<string, string> = { x, y, "": "no" };
    const mark = x === "x" || x === "lon" ? pick(random, "", "", "# ") : "";
    heading.push(mark + line(columns.map((name) => names[name] ?? name)));
  }
  above.push(...random() < 0.5 ? heading : heading.reverse());
  return {
    above,
    rows,
    under: [],
    axes: [columns.indexOf("x"), columns.indexOf("y")],
    line,
    lineBreak: pick(random, "\n", "\r\n", "\n\n"),
  };
}

function bracketSheet(random: Random): Sheet {
  const [open, close] = pick(random, "()", "[]", "（）");
  const gap = pick(random, ", ", ",", " ");
  const isList = random() < 0.5;
  const label = isList ? "" : pick(random, "", "P", "P = ");
  const isYFirst = random() < 0.2;
  return {
    above: [...isYFirst ? ["y, x\n"] : [], ...isList ? ["["] : []],
    rows: polygon(random).map((point) => (
      { cells: point.map(String), point, prefix: label }
    )),
    under: isList ? ["]"] : [],
    axes: [0, 1],
    line(cells) {
      const pair = (isYFirst ? cells.toReversed() : cells).join(gap);
      return open + pair + close + (isList ? "," : "");
    },
    lineBreak: isList ? pick(random, "\n", " ") : "\n",
  };
}

export function textOf({ above, rows, under, line, lineBreak }: Sheet): string {
  const lines = rows.map(({ cells, prefix }) => prefix + line(cells));
  return [...above, ...lines, ...under].join(lineBreak);
}

export function meaningOf({ rows }: Sheet): Pair[] {
  return rows.flatMap(({ point }) => point ? [point] : []);
}

/** Does one harm, most often to the first row, where a title could stand. */
export function damage(sheet: Sheet, random: Random): void {
  const { rows, axes } = sheet;
  const row = random() < 0.5 ? rows[0] : pick(random, ...rows);
  const axis = pick(random, ...axes);
  const junk = ["n/a", "?", "#REF!", "O.5", "5x", "-", `(${row.cells[axis]})`];
  // Losing a cell and gaining one can make a valid file, so a sheet does only one.
  const losses = [() => row.cells[axis] = "", () => row.cells.splice(axis, 1)];
  const gains = [
    () => row.cells.splice(axis, 0, "3"),
    () => row.cells[axis] = pick(random, "1,234.5", "1.234,5", "1 234.5"),
  ];
  sheet.loses ??= random() < 0.5;
  const harms = [
    ...sheet.loses ? losses : gains,
    () => row.cells[axis] = pick(random, ...junk),
    () =>
      row.cells = row.cells.map((cell) => cell.replace(/^[A-I]$/, "top left")),
    () => sheet.under.push(rows.map((_, i) => rows.length - i).join(" ")),
    () => Object.assign(row, { prefix: `#${row.prefix}`, point: undefined }),
  ];
  pick(random, ...harms)();
}

/**
 * Whether damage has made the file another valid one, which no reader could
 * tell: a row has lost its last digit, or now starts with a true count.
 */
export function isBeyondTelling({ rows, axes }: Sheet): boolean {
  return rows.some(({ cells }, i) => {
    const left = cells.filter(Boolean).join(" ").split(" ");
    const below = rows.length - i - 1;
    const counted = left.length === 1 ? below : below + 1;
    const isCount = i < 2 && left.length !== 2 && Math.max(...axes) === 1 &&
      parseFloat(left[0]) === counted;
    return isCount || !/\d/.test(left.join());
  });
}

// Parses the user's compiler command and flags. No other file parses them.

import { peek } from "../../io/access.ts";
import { readFile } from "../../io/read.ts";
import { splitWords } from "./compiler.ts";

/** An option with its value, or an operand. */
export interface Argument {
  kind: ArgumentKind;
  words: string[];
  /** `words`, joined by spaces. */
  text: string;
}

type ArgumentKind = keyof typeof PATTERNS | "folder" | "other";

const SOURCE = /\.(cpp|cc|cxx|c\+\+|c)$/i;

/** A pattern for each kind of argument. The first that matches decides. */
const PATTERNS = {
  standard: /^--?std[= ]/,
  /** `-DLOCAL`, `-U NDEBUG`, `--define-macro=LOCAL` or `-Wp,-DLOCAL`. */
  macro: /^(-Wp,|-Xpreprocessor )?(-[DU]|--(un)?define-macro)/,
  /** `-include debug.h`, but not `--include-directory`. */
  header: /^(-Wp,)?--?(include|imacros)(?!-)/,
  headerPath: /^(-I|-iquote|-isystem|-idirafter|--include-directory)/,
  /** `-o` in any spelling, and what else writes a file: `-MD`, `-save-temps`. */
  output: /^(-W[lp],)?(-o|--output|-M|--?save-temps)/,
  /** `-Wshadow` or `-w`, but not `-Wl,…`, which is for the linker. */
  warning: /^-(w$|W(?![lap],))/,
  /** How messages are laid out: `-fdiagnostics-format=json`, `-fmessage-length=72`. */
  layout: /^-f(no-)?(diagnostics-|message-length)/,
  /** These sanitizers reserve terabytes of address space. */
  sanitizer: /^-fsanitize=.*(address|leak|memory|thread)/,
  noLinking: /^-(c|S|E|fsyntax-only)$/,
  /** A further source. `readCompilerWords` adds objects and libraries. */
  input: new RegExp(`^(?!-).*${SOURCE.source}`, "i"),
};

/** The options whose value may be the next word. */
const TAKE_A_VALUE = new Set([
  ...["-o", "--output", "-MF", "-MT", "-MQ", "-x", "--std", "--param"],
  ...["-D", "-U", "--define-macro", "--undefine-macro"],
  ...["-include", "--include", "-imacros", "--imacros"],
  ...["-I", "-iquote", "-isystem", "-idirafter", "--include-directory"],
  ...["-L", "-l", "-B", "-F", "-isysroot", "--sysroot", "-rpath"],
  ...["-Xpreprocessor", "-Xlinker", "-Xclang"],
]);

/** A source, with the words of CXX before it and the user's flags after it. */
export class CompilerWords {
  constructor(
    readonly compiler: Argument[],
    readonly source: string,
    readonly flags: Argument[],
  ) {}

  /** The arguments of these kinds, in order. */
  all(...kinds: ArgumentKind[]): Argument[] {
    const every = [...this.compiler, ...this.flags];
    return every.filter(({ kind }) => kinds.includes(kind));
  }

  /** All that the user added to the compiler's name, in CXX or after the source. */
  allFlags(): Argument[] {
    // The compiler's name may include options: `xcrun -sdk macosx clang++`.
    const endOfName = this.compiler.findLastIndex(isOperand);
    return [...this.compiler.slice(endOfName + 1), ...this.flags];
  }

  /** The words that start the compiler, without any flags. */
  compilerName(): string[] {
    return wordsOf(this.without(this.allFlags()).compiler);
  }

  /** All that may name a file for the compiler to read, as in `-Iinc` or `-Wl,-L,lib`. */
  mayBePaths(): string[] {
    const nameNoInput = this.all("macro", "output");
    const { compiler, flags } = this.without(nameNoInput);
    const words = wordsOf([...compiler, ...flags]);
    const parts = words.flatMap((word) => [word, ...word.split(/[,=]/)]);
    return parts.flatMap(withoutOption);
  }

  has(...kinds: ArgumentKind[]): boolean {
    return this.all(...kinds).length > 0;
  }

  withSource(source: string): CompilerWords {
    return new CompilerWords(this.compiler, source, this.flags);
  }

  without(unwanted: Argument[]): CompilerWords {
    const isKept = (each: Argument): boolean => !unwanted.includes(each);
    const { compiler, source, flags } = this;
    return new CompilerWords(
      compiler.filter(isKept),
      source,
      flags.filter(isKept),
    );
  }
}

export function isSource(word: string): boolean {
  return SOURCE.test(word);
}

export function readCompilerWords(
  compiler: string[],
  [source, ...flags]: string[],
): CompilerWords {
  const typed = toArguments(flags.flatMap(withResponseFile));
  const words = new CompilerWords(
    toArguments(compiler),
    source,
    typed.map(lookUp),
  );
  // We parse the messages, so the flags that change their layout must go.
  return words.without(words.all("layout"));
}

/** Joins each option to its value, and finds its kind without looking at the disk. */
export function toArguments(words: string[]): Argument[] {
  const rest = [...words];
  const all: Argument[] = [];
  while (rest.length > 0) {
    const taken = rest.splice(0, TAKE_A_VALUE.has(rest[0]) ? 2 : 1);
    const text = taken.join(" ");
    all.push({ kind: kindOf(text), words: taken, text });
  }
  return all;
}

export function wordsOf(all: Argument[]): string[] {
  return all.flatMap(({ words }) => words);
}

export function isOperand({ text }: Argument): boolean {
  return !text.startsWith("-");
}

/** A word as it is, or else the value that is glued to its option. */
function withoutOption(word: string): string[] {
  if (!word.startsWith("-")) return [word];
  const options = [...TAKE_A_VALUE].filter((name) => word.startsWith(name));
  return options.map((name) => word.slice(name.length));
}

function kindOf(text: string): ArgumentKind {
  const kinds = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];
  return kinds.find((kind) => PATTERNS[kind].test(text)) ?? "other";
}

/** `@flags.txt` stands for the words in that file. */
function withResponseFile(word: string): string[] {
  if (!word.startsWith("@") || !peek(word.slice(1))?.isFile) return [word];
  return splitWords(new TextDecoder().decode(readFile(word.slice(1))));
}

/** Asks the disk what an operand is. The compiler will report a missing one. */
function lookUp(argument: Argument): Argument {
  const info = isOperand(argument) ? peek(argument.text) : undefined;
  if (!info) return argument;
  return { ...argument, kind: info.isDirectory ? "folder" : "input" };
}

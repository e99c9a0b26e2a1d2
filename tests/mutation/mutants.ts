// Every source that is one small slip away from a given one.

export interface Mutant {
  /** The line, with the slip marked. */
  slip: string;
  source: string;
}

type Rule = [pattern: RegExp, replacements: (found: string) => string[]];

const INFINITIES = ["1e8", "8e7", "7.9e7", "6e7", "1e7", "0x3f3f3f"];
const FLOORS = ["-1e9", "-1e7", "-9999999.9999", "-9999999", "-1e6", "-1", "0"];
const EPSILONS = ["1e-12", "1e-9", "1e-8", "1e-6", "1e-3"];

const RULES: Rule[] = [
  // Constants, bounds and initial values.
  [/(?<![\w.']|e-)\d+(?![\w.])/g, (k) => [`${+k + 1}`, `(${+k - 1})`]],
  [/(?<== )1e(9|18)/g, () => INFINITIES],
  [/-1e18/g, () => FLOORS],
  [/\b0\.0\b/g, () => EPSILONS],
  [/LL\b/g, () => ["", ".0"]],
  [/\b1\.0\b/g, () => ["1", "1.0f"]],
  [/'0'/g, () => ["'1'"]],
  [/'9'/g, () => ["'8'"]],
  [/\b(true|false)\b/g, (truth) => [`!${truth}`]],
  // Comparisons, exact and with an epsilon.
  [/ < /g, () => [" <= ", " > "]],
  [/ > /g, () => [" >= ", " < "]],
  [/ <= /g, () => [" < ", " == "]],
  [/ >= /g, () => [" > ", " == "]],
  [/ == /g, () => [" != "]],
  [/ != /g, () => [" == "]],
  [/(?= < (cost|best))/g, () => EPSILONS.map((each) => ` + ${each}`)],
  [/(?= > highest)/g, () => EPSILONS.map((each) => ` - ${each}`)],
  // Types.
  [/long double/g, () => ["double", "float"]],
  [/(?<!long )\bdouble\b/g, () => ["float", "long long"]],
  [/long long/g, () => ["int", "double", "unsigned long long"]],
  [/\bint\b(?! main)/g, () => ["short", "char", "unsigned"]],
  [/\bshort\b/g, () => ["char", "unsigned char"]],
  [/std::sqrt/g, () => ["sqrtf", ""]],
  // Signs.
  [/ \+ /g, () => [" - "]],
  [/ - /g, () => [" + "]],
  [/-units/g, () => ["units", "-whole * 1000000000LL + fraction"]],
  [/negative \?/g, () => ["negative && whole ?"]],
];

const NOT_CODE = /^(\/\/|#)/;

export function* mutantsOf(source: string): Generator<Mutant> {
  const lines = source.split("\n");
  for (const [i, line] of lines.entries()) {
    if (NOT_CODE.test(line)) continue;
    for (const [pattern, replacements] of RULES) {
      for (const { 0: found, index } of line.matchAll(pattern)) {
        const before = line.slice(0, index);
        const after = line.slice(index + found.length);
        for (const other of replacements(found)) {
          yield {
            slip: `${i + 1}: ${before.trimStart()}«${found}→${other}»${after}`,
            source: lines.with(i, before + other + after).join("\n"),
          };
        }
      }
    }
  }
}

import type { Progress } from "../../io/progress.ts";
import { usesColour } from "../../io/terminal.ts";
import { coloured } from "../../text/report.ts";
import type { Trial } from "../running/trial.ts";

/** Where the results go as they come. */
export interface LiveOutput {
  say(text: string): void;
  /** For what must be seen even where `say` is silent. */
  warn(text: string): void;
  progress: Progress;
}

export function paintVerdict(verdict: Trial["verdict"]): string {
  if (!usesColour()) return verdict;
  return coloured(verdict, verdict === "AC" ? "green" : "red");
}

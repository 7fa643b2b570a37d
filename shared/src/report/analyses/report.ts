/** What is said about an analysis's result, on the page, in the terminal and in a download. */
import type { Unfinished } from "#fleetmix/analysis";
import type { Scenario } from "#fleetmix/scenario";
import { type Block, partOf, type Row, type Table, textRows } from "../format/index.ts";

export interface AnalysisReport {
  title: string;
  /** The main result in one sentence, with no full stop. */
  finding: string;
  /** How to read it. */
  explanation: string;
  warnings: string[];
  /** Every figure, for a CSV, and the lines that lead that file. */
  table: Table;
  notes: Row[];
  /** The figures for a terminal, in tables narrow enough to read. */
  blocks(): Block[];
}

export function partBlock(scenario: Scenario, table: Table, ...parts: string[]): Block {
  return { table: textRows(scenario, partOf(table, ...parts)) };
}

export function unconverged(results: { converged: boolean }[]): string[] {
  if (results.every(({ converged }) => converged)) return [];
  return ["The solver stopped at its cap before it converged, so these costs are approximate."];
}

export function partialNotes(partial: Unfinished | undefined, items: string): Row[] {
  return partial ? [["partial", `Stopped after ${partial.done} of ${partial.of} ${items}`]] : [];
}

export interface LabelledFigure {
  label: string;
  value: string;
  note?: string;
}

export function figuresBlock(figures: LabelledFigure[]): Block {
  return {
    facts: figures.map(({ label, value, note }) => [label, value + (note ? ` (${note})` : "")]),
  };
}

/** Joins those that are present. */
export function sentences(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(" ");
}

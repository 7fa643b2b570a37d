/** Rows that record what never happened: cancelled orders, and forecasts. */

import { group } from "d3-array";
import { dayFromCount } from "../calendar.ts";
import { CANCELLED, FORECAST, fold, terms } from "../cells/vocabulary.ts";
import { quoted } from "../messages.ts";
import { remembered } from "../remembered.ts";
import type { Cell } from "../sheet.ts";
import { findColumn } from "../table/roles.ts";
import { cellOf, cite, leaveOut } from "../table/rows.ts";
import type { ReadOptions } from "../types.ts";
import { type Entry, REASONS, titlesOver } from "./entries.ts";

export const YES = /^(x|y|yes|true|1|j|ja|wahr|o|oui|vrai|s|si|sim|verdadei?ro)$/;
const NEGATION = terms("not no non nicht nao");
/** An agency's flags for figures that are history all the same. */
export const HISTORY_FLAG = /^(|[prb]|prov\p{L}*|prelim\p{L}*|revised|final|definiti\p{L}*)$/u;

/** A label must say it and little else: a customer may be called Budget Foods. */
function labelStatus(cell: Cell): string | undefined {
  const text = fold(String(cell));
  const words = text.replace(/\d/g, "").trim().split(" ").length;
  if (words <= 3 && CANCELLED.test(text) && !NEGATION.test(text)) return REASONS.cancelled;
  return words === 1 && FORECAST.test(text) ? REASONS.forecast : undefined;
}

function markStatus(cell: Cell): string | undefined {
  if (typeof cell !== "string" || !/\p{L}{2}/u.test(cell)) return undefined;
  return FORECAST.test(fold(cell)) ? REASONS.forecast : labelStatus(cell);
}

/** Leaves them out, unless the user asked for that label or the series has no other. */
export function leaveOutStatuses(entries: Entry[], options: ReadOptions): string[] {
  const [ofLabel, ofMark] = [remembered(labelStatus), remembered(markStatus)];
  const rule = (
    rows: Entry[],
    statusOf: (entry: Entry) => string | undefined,
    cited?: number,
  ): void => {
    const statuses = rows.map(statusOf);
    if (statuses.every(Boolean)) return;
    for (const [i, status] of statuses.entries()) if (status) leaveOut(rows[i], status, cited);
  };
  for (const [{ table, headed, column }, rows] of group(entries, ({ part }) => part)) {
    const chosen = Object.keys(options.only ?? {}).map((name) => findColumn(headed.columns, name));
    const at = ({ index }: Entry, place: number): Cell => table.grid.at(index, place);
    for (const label of headed.columns.filter(
      (one) => one.role === "label" && !chosen.includes(one),
    )) {
      // A column headed "Cancelled" only says yes or no.
      const named = labelStatus(label.heading);
      const statusOf = remembered((cell: Cell) =>
        named && YES.test(fold(String(cell))) ? named : labelStatus(cell),
      );
      rule(rows, (entry) => statusOf(at(entry, label.index)), label.index);
    }
    for (const place of [...table.axis.columns, column])
      rule(rows, (entry) => ofMark(at(entry, place)), place);
  }
  for (const titleOf of titlesOver)
    rule(entries, (entry) =>
      ofLabel(titleOf(entry)) === REASONS.forecast ? REASONS.forecast : undefined,
    );
  return [];
}

/** A history that ends in marked rows, or runs on past today, may end in a forecast. */
export function forecastWarnings(entries: Entry[]): string[] {
  const remedy = "If these rows are forecasts, end the history before them.";
  const last = entries[entries.length - 1];
  const { axis } = last.part.table;
  for (const cited of [undefined, ...axis.columns]) {
    const markOf = (entry: Entry): string =>
      /\*$|[([]\D+[)\]]$|(?<=\d) ?[ef]$/i.exec(String(cellOf({ ...entry, cited })))?.[0] ?? "";
    const mark = markOf(last);
    if (
      mark === "" ||
      mark === markOf(entries[0]) ||
      (mark !== "*" && HISTORY_FLAG.test(fold(mark)))
    )
      continue;
    const first = entries[entries.findLastIndex((entry) => markOf(entry) !== mark) + 1];
    return [
      `${cite({ ...first, cited })} and all later rows carry the mark ${quoted(mark)}. ${remedy}`,
    ];
  }
  const nextMonth = dayFromCount(Date.now() / 86_400_000 + 31);
  const future = axis.undated ? undefined : entries.find(({ day }) => day > nextMonth);
  return future
    ? [
        `${cite({ ...future, cited: axis.columns.at(-1) })} and all later rows lie in the future. ${remedy}`,
      ]
    : [];
}

/** What was read from a user's file. */
import type { LeftOut } from "#fleetmix/files";
import { listOf } from "#fleetmix/scenario";
import { formatNumber } from "../format/index.ts";

interface RowCounts {
  total: number;
  used: number;
  leftOut: LeftOut[];
}

/** "36 of 48 rows are used. Left out: 12 (no value)." */
export function rowsSentence({ total, used, leftOut }: RowCounts): string {
  if (used === total)
    return total === 1 ? "The one row is used." : `All ${formatNumber(total)} rows are used.`;
  const reasons = leftOut.map(({ count, reason }) => `${formatNumber(count)} (${reason})`);
  return `${formatNumber(used)} of ${formatNumber(total)} rows ${used === 1 ? "is" : "are"} used. Left out: ${listOf(reasons)}.`;
}

/** A file's own value, with the digits that it had. */
export function exactly(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 10 });
}

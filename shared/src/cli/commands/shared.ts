/** What several commands' reports have in common. */

import type { Row } from "#fleetmix/report";
import { csvRows, formatMoney, partOf, type Table, textRows, vehicleCount } from "#fleetmix/report";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import { countOf, displayOf, FUEL_UNITS, listOf, MONTH_NAMES } from "#fleetmix/scenario";
import type { Result } from "../context.ts";
import type { Block } from "../output/report.ts";

/** "July, fuel at $4.10 a US gallon, 95 diesels and 5 hybrids." */
export function situation({ scenario, state }: ResolvedRequest): string {
  const { currency, fuelUnit } = displayOf(scenario);
  const held = scenario.technologies.flatMap(({ id, name }) =>
    [state.fleet, state.wornFleet].flatMap((counts, worn) =>
      countOf(counts, id) > 0 ? [vehicleCount(countOf(counts, id), name, worn === 1)] : [],
    ),
  );
  const unit = scenario.display?.fuelUnit ? ` per ${FUEL_UNITS[fuelUnit].one}` : "";
  const price = `${formatMoney(state.price, currency)}${unit}`;
  return `${MONTH_NAMES[state.month - 1]}, fuel at ${price}, starting with ${listOf(held) || "no vehicles"}.`;
}

/** The named parts of an analysis's table. */
export function tableBlock(scenario: Scenario, table: Table, ...parts: string[]): Block {
  return { table: textRows(scenario, partOf(table, ...parts)) };
}

export function csvOf(about: ResolvedRequest, table: Table, ...notes: Row[]): Result["csv"] {
  return () => [csvRows(table), { about, notes }];
}

/** What the coming year holds under the plan, in a sentence or two. */
import type { PathMonth } from "#fleetmix/analysis";
import type { Scenario } from "#fleetmix/scenario";
import { countOf, listOf, MONTH_NAMES, nameOf, vehicleNoun } from "#fleetmix/scenario";
import { formatPercent, vehicleCount } from "../format/index.ts";

const HALF_A_VEHICLE = 0.5;

function total(months: PathMonth[], key: "run" | "fleet" | "bought" | "sold", id: string): number {
  return months.reduce((sum, month) => sum + countOf(month[key], id), 0);
}

/** The share of the next twelve months that a type's vehicles work. Null if none is held today. */
function busyShare(months: PathMonth[], id: string): number | null {
  const year = months.slice(0, 12);
  if (countOf(year[0].fleet, id) < HALF_A_VEHICLE) return null;
  return total(year, "run", id) / total(year, "fleet", id);
}

/** "Over the coming year, the hybrids work 96% of the time and the diesels 44%." */
export function workSentence(scenario: Scenario, months: PathMonth[]): string {
  const [first, ...rest] = scenario.technologies
    .flatMap(({ id }) => {
      const share = busyShare(months, id);
      return share === null ? [] : [{ noun: vehicleNoun(nameOf(scenario, id)), share }];
    })
    .sort((a, b) => b.share - a.share);
  if (!first) return "";
  const others = rest.map(({ noun, share }) => `the ${noun} ${formatPercent(share, 0)}`);
  const span = months.length < 12 ? "In the months left" : "Over the coming year";
  return `${span}, ${listOf([`the ${first.noun} work ${formatPercent(first.share, 0)} of the time`, ...others])}.`;
}

/** "Expect to buy about 7 hybrids next July." `months` starts with this one. */
export function nextSentence(scenario: Scenario, months: PathMonth[]): string {
  const later = months.slice(1);
  if (later.length === 0) return "";
  const name = (index: number): string =>
    `${index === 11 ? "next " : ""}${MONTH_NAMES[later[index].month - 1]}`;
  const clauses = (["bought", "sold"] as const).flatMap((key) => {
    const ids = scenario.technologies
      .map(({ id }) => id)
      .filter((id) => total(later, key, id) >= HALF_A_VEHICLE);
    if (ids.length === 0) return [];
    const counts = ids.map((id) =>
      vehicleCount(Math.round(total(later, key, id)), nameOf(scenario, id)),
    );
    const sizes = later.map((month) => ids.reduce((sum, id) => sum + countOf(month[key], id), 0));
    // The plan trades in fractions of a vehicle, and a sliver is no date to give.
    const least = Math.min(HALF_A_VEHICLE, Math.max(...sizes) / 2);
    const counted = (size: number): boolean => size >= least;
    const [from, to] = [sizes.findIndex(counted), sizes.findLastIndex(counted)];
    const when =
      from === to
        ? `${from === 11 ? "" : "in "}${name(from)}`
        : `between ${name(from)} and ${name(to)}`;
    return [`${key === "bought" ? "buy" : "sell"} about ${listOf(counts)} ${when}`];
  });
  if (clauses.length > 0) return `Expect to ${clauses.join(", and to ")}.`;
  return `Expect no further trade ${(scenario.horizonMonths ?? Infinity) <= 12 ? "before the fleet is sold" : "for a year"}.`;
}

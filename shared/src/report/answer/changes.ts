/** Dated changes in plain words: "Demand grows 5% a year from January 2027 until January 2035." */
import {
  type Change,
  capitalised,
  fieldOf,
  inDateOrder,
  lastMonthBefore,
  monthIndex,
  nameOf,
  type ResolvedRequest,
  type Scenario,
  scenarioAt,
  scenarioValue,
  technologyOfInput,
  tidy,
  todayOf,
  vehicleNoun,
  yearMonth,
} from "#fleetmix/scenario";
import {
  formatMoney,
  formatPercent,
  formatWith,
  inputUnit,
  monthText,
  perFuel,
} from "../format/index.ts";

const DEMAND = "demand.scale";

/** One thing that changes: a step, a ramp, or the yearly ramps of a steady growth. */
export interface Happening extends Change {
  /** Its places in `scenario.changes`. */
  places: number[];
  /** The field's value just before it. */
  earlier: number;
  /** The yearly rate, where demand grows or shrinks steadily. */
  growth?: number;
}

/** Compound growth as one ramp for each year, since a single ramp is a straight line. */
export function growthChanges(earlier: number, growth: number, from: string, at: string): Change[] {
  const [start, end] = [monthIndex(from), monthIndex(at)];
  return Array.from({ length: Math.max(1, Math.ceil((end - start) / 12)) }, (_, year) => {
    const month = Math.min(end, start + 12 * (year + 1));
    const value = Number((earlier * (1 + growth) ** ((month - start) / 12)).toPrecision(6));
    return { field: DEMAND, value, from: yearMonth(start + 12 * year), at: yearMonth(month) };
  });
}

/** In the order of the scenario's list. */
export function happenings(scenario: Scenario): Happening[] {
  const found: Happening[] = [];
  for (const [place, change] of (scenario.changes ?? []).entries()) {
    const { field, value, from, at } = change;
    const start = lastMonthBefore(change);
    const others = { ...scenario, changes: scenario.changes?.toSpliced(place, 1) };
    const earlier = scenarioValue(scenarioAt(others, start), field) ?? 0;
    const months = monthIndex(at) - start;
    const steady = field === DEMAND && from && months > 0 && months <= 12 && earlier * value > 0;
    const growth = steady ? Number(((value / earlier) ** (12 / months) - 1).toFixed(4)) : undefined;
    const last = found.at(-1);
    // Rounded values blur the rate of a short last ramp.
    if (
      last &&
      last.at === from &&
      Math.abs((last.growth ?? Infinity) - (growth ?? -Infinity)) < 1e-3
    ) {
      Object.assign(last, { value, at, places: [...last.places, place] });
    } else found.push({ ...change, places: [place], earlier, growth });
  }
  return found;
}

function amountText(scenario: Scenario, input: string, value: number): string {
  const {
    prefix,
    suffix = "",
    scale,
  } = inputUnit(scenario, fieldOf(input) ?? { quantity: "fleet" });
  const unit =
    fieldOf(input)?.quantity === "tax"
      ? ` ${perFuel(scenario)}`
      : suffix.replace(/^\//, " a ").replace(/^[a-z]/, " $&");
  const whole = Number.isInteger(value) ? { decimals: 0 } : {};
  const digits = formatWith(tidy(value * scale), { maximumSignificantDigits: 3 });
  return (prefix === undefined ? digits : formatMoney(value, prefix, whole)) + unit;
}

/** "the grant for electric vans", "the carbon price", "demand". */
export function changeSubject(scenario: Scenario, input: string): string {
  if (input === DEMAND) return "demand";
  const label = (fieldOf(input)?.label ?? input).replace(/^[A-Z](?=[a-z])/, (first) =>
    first.toLowerCase(),
  );
  const id = technologyOfInput(input);
  if (id === undefined) return `the ${label}`;
  const noun = vehicleNoun(nameOf(scenario, id));
  if (label.includes(" it ")) return `the ${label.replace(" it ", () => ` that ${noun} `)}`;
  return `the ${label} ${/price|cost|CO/.test(label) ? "of" : "for"} ${noun}`;
}

function clause(
  scenario: Scenario,
  { field, value, earlier, from, at, growth }: Happening,
): string {
  const verb = (word: string): string =>
    /costs/.test(fieldOf(field)?.label ?? "") ? word : `${word}s`;
  const [before, after] = [earlier, value].map((one) => amountText(scenario, field, one));
  const when = from ? `between ${monthText(from)} and ${monthText(at)}` : `in ${monthText(at)}`;
  if (value === earlier) return `${verb("stay")} at ${after} ${when}`;
  if (field === DEMAND && earlier > 0) {
    const way = value > earlier ? "grows" : "shrinks";
    const total = formatPercent(Math.abs(value / earlier - 1));
    if (growth === undefined || !from) return `${way} by ${total} ${when}`;
    return `${way} ${formatPercent(Math.abs(growth))} a year from ${monthText(from)} until ${monthText(at)}, ${total} in all`;
  }
  if (!from && earlier === 0) return `${verb("start")} ${when}, at ${after}`;
  if (!from && value === 0) {
    return `${verb("end")} ${when}: ${monthText(yearMonth(monthIndex(at) - 1))} is the last month at ${before}`;
  }
  const unit = /(?: a | an | kg| tonnes).*/.exec(after)?.[0] ?? "";
  return `${verb(value > earlier ? "rise" : "fall")} from ${before.replace(unit, "")} to ${after} ${when}`;
}

export function changeSentence({ scenario, state }: ResolvedRequest, one: Happening): string {
  const past = monthIndex(one.at) <= (todayOf(state) ?? -Infinity) ? " (already in force)" : "";
  return `${capitalised(changeSubject(scenario, one.field))} ${clause(scenario, one)}${past}.`;
}

/** The whole schedule, earliest first. */
export function changeSentences({ scenario, state }: ResolvedRequest): string[] {
  const changes = inDateOrder(scenario.changes).sort(
    (a, b) => Number(a.field > b.field) - Number(a.field < b.field),
  );
  return happenings({ ...scenario, changes })
    .sort((a, b) => lastMonthBefore(a) - lastMonthBefore(b))
    .map((one) => changeSentence({ scenario, state }, one));
}

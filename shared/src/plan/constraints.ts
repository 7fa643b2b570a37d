/** What a draft must keep in the years shown, with one number for each kind of constraint and year. */
import type { Formulation, ShadowPrices } from "./formulate.ts";
import type { Relaxation } from "./relaxation.ts";
import { LIMIT_NAMES } from "./request.ts";

/** Pairs of a constraint and what one vehicle adds to it, flattened. */
export type Entries = number[];

/** The shared limits, then all groups' work left undone and vehicles over their caps. */
const KINDS = [...LIMIT_NAMES, "work", "cap"] as const;

export interface Constraints {
  /** Where a kind's years begin. */
  first: Record<(typeof KINDS)[number], number>;
  /** The constraints that apply. */
  applying: number[];
  /** How far each is broken; 0 or less where it holds. It starts from an empty fleet. */
  excess: Float64Array;
  /** What a unit of excess adds to the objective; Infinity where none is allowed. */
  penalties: Float64Array;
  /** What a unit of room is worth where vehicles are divisible. */
  prices: Float64Array;
  /** A column's part in the limits that count vehicles or money. */
  entriesOf(column: number): Entries;
}

export function constraintsOf(
  formulation: Formulation,
  lp: Relaxation,
  shadowPrices: ShadowPrices,
): Constraints {
  const { plan, program, limitRows, money, tonnes } = formulation;
  const first = Object.fromEntries(
    KINDS.map((kind, i) => [kind, i * plan.years]),
  ) as Constraints["first"];
  const [excess, penalties, prices] = [0, Infinity, 0].map((value) =>
    new Float64Array(KINDS.length * plan.years).fill(value),
  );
  const [work, shares, co2] = program.goalColumns.map((column) => lp.cost[column]);
  const soft = {
    work,
    zeroEmissionFleetShare: shares,
    zeroEmissionPurchaseShare: shares,
    co2Tonnes: co2,
  };
  for (const [kind, weight] of Object.entries(soft)) {
    const from = first[kind as keyof typeof soft];
    penalties.fill(weight, from, from + plan.years);
  }

  const shown = [...Array(plan.years).keys()];
  const applying = shown.flatMap((year) => [first.work + year, first.cap + year]);
  const fed = new Map<number, { constraints: number[]; unit: number }>();
  for (const name of LIMIT_NAMES) {
    const unit = name === "budget" ? money : name === "co2Tonnes" ? tonnes : 1;
    const carries = name === "budget" && plan.limits.budgetCarriesOver;
    const rows = limitRows[name].flatMap((row, year) => (row === undefined ? [] : [{ row, year }]));
    const inShown = rows.filter(({ year }) => year < plan.years);
    for (const [i, { row, year }] of inShown.entries()) {
      // A budget that carries over limits all spending so far.
      const constraints = inShown
        .slice(i, carries ? undefined : i + 1)
        .map((one) => first[name] + one.year);
      for (const constraint of constraints) excess[constraint] -= program.rowUpper[row] / unit;
      const passedOn = carries && rows[i + 1] ? shadowPrices[name][rows[i + 1].year] : 0;
      prices[first[name] + year] = Math.max(
        0,
        (unit * (shadowPrices[name][year] - passedOn)) / money,
      );
      applying.push(first[name] + year);
      if (name !== "co2Tonnes") fed.set(row, { constraints, unit });
    }
  }

  const entriesOf = (column: number): Entries => {
    const { starts, rows, values } = lp.matrix;
    const entries: Entries = [];
    for (let i = starts[column]; i < starts[column + 1]; i++) {
      const { constraints = [], unit = 1 } = fed.get(rows[i]) ?? {};
      for (const constraint of constraints) entries.push(constraint, values[i] / unit);
    }
    return entries;
  };
  return { first, applying, excess, penalties, prices, entriesOf };
}

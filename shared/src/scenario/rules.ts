/** Rules that span several fields. */
import { awaitedTechnology, countOf, priceBounds } from "./derived.ts";
import type { Problem } from "./error.ts";
import { MAX_PRICE_SPAN, MIN_ENDLESS_DISCOUNT_RATE } from "./quantities.ts";
import { changeProblems, dateProblems } from "./schedule-rules.ts";
import type { Scenario, State } from "./types.ts";
import { excerpt } from "./validate.ts";

function* technologyProblems(scenario: Scenario): Generator<Problem> {
  for (const [index, technology] of scenario.technologies.entries()) {
    const at = `scenario.technologies.${index}`;
    const { id, purchasePrice, salvageValue, worn, arrivalChancePerMonth } = technology;
    if (scenario.technologies.findIndex((other) => other.id === id) < index) {
      yield { path: `${at}.id`, message: `Must be unique: "${id}" is used twice.` };
    }
    if (salvageValue > purchasePrice) {
      yield {
        path: `${at}.salvageValue`,
        message: `Must be at most the purchase price (${purchasePrice}), or buying to resell would pay without end.`,
      };
    }
    if (worn && worn.salvageValue > salvageValue) {
      yield {
        path: `${at}.worn.salvageValue`,
        message: `Must be at most a sound vehicle's resale value (${salvageValue}).`,
      };
    }
    if (arrivalChancePerMonth !== undefined && awaitedTechnology(scenario) !== technology) {
      yield {
        path: `${at}.arrivalChancePerMonth`,
        message: "At most one technology may be not on sale yet.",
      };
    }
  }
}

function* priceProblems({ fuelPrice }: Scenario): Generator<Problem> {
  const { min, max } = priceBounds(fuelPrice);
  if (min > max) {
    const field = fuelPrice.min === undefined ? "max" : "min";
    const allowed = field === "min" ? `at most max (${max})` : `at least min (${min})`;
    yield { path: `scenario.fuelPrice.${field}`, message: `Must be ${allowed}.` };
  } else if (fuelPrice.reference < min || fuelPrice.reference > max) {
    yield {
      path: "scenario.fuelPrice.reference",
      message: `Must be from ${min} to ${max} (fuelPrice.min and fuelPrice.max), or widen those.`,
    };
  } else if (max / min > MAX_PRICE_SPAN) {
    yield {
      path: "scenario.fuelPrice.max",
      message: `Must be at most ${MAX_PRICE_SPAN.toLocaleString("en-US")} times fuelPrice.min (${min}).`,
    };
  }
}

export function* scenarioProblems(scenario: Scenario): Generator<Problem> {
  yield* technologyProblems(scenario);
  yield* priceProblems(scenario);
  yield* changeProblems(scenario);
  if (scenario.horizonMonths === undefined && scenario.discountRate < MIN_ENDLESS_DISCOUNT_RATE) {
    yield {
      path: "scenario.discountRate",
      message: `Must be at least ${MIN_ENDLESS_DISCOUNT_RATE}: without discounting, an endless horizon has no finite cost. Set horizonMonths to use a lower rate.`,
    };
  }
}

function* fleetProblems(
  scenario: Scenario,
  state: State,
  field: "fleet" | "wornFleet",
): Generator<Problem> {
  const ids = scenario.technologies.map(({ id }) => id);
  for (const id of Object.keys(state[field] ?? {})) {
    const path = `state.${field}.${excerpt(id)}`;
    const technology = scenario.technologies.find((one) => one.id === id);
    if (!technology) {
      yield { path, message: `Unknown technology. The scenario has: ${ids.join(", ")}.` };
    } else if (countOf(state[field], id) === 0) {
    } else if (field === "wornFleet" && !technology.worn) {
      yield { path, message: `Must be 0: "${id}" has no worn condition in the scenario.` };
    } else if (technology === awaitedTechnology(scenario) && !state.arrived) {
      yield { path, message: `Must be 0 while "${id}" is not on sale. Set state.arrived to true.` };
    }
  }
}

export function* stateProblems(scenario: Scenario, state: State): Generator<Problem> {
  const { min, max } = priceBounds(scenario.fuelPrice);
  if (state.price < min || state.price > max) {
    yield {
      path: "state.price",
      message: `Must be from ${min} to ${max} (fuelPrice.min and fuelPrice.max), or widen those.`,
    };
  }
  yield* dateProblems(scenario, state);
  yield* fleetProblems(scenario, state, "fleet");
  yield* fleetProblems(scenario, state, "wornFleet");
}

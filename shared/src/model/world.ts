/** A scenario as a run of months, each with its terms. */
import {
  type ById,
  type CanonicalScenario,
  countOf,
  lowestNetPrices,
  monthsOfChange,
  type ResolvedRequest,
  type Scenario,
  type State,
  scheduleOf,
  todayOf,
} from "#fleetmix/scenario";
import { demandShocks } from "./demand.ts";
import { priceProcess } from "./price.ts";
import { type Lasting, monthlyTerms, type Terms } from "./terms.ts";

/** The first month's terms, and the way to the later ones. */
export interface World extends Terms {
  /** From this many months after the start, the terms stand still. */
  changeMonths: number;
  /** Present where `changeMonths` is not 0. Read it through `termsAt`. */
  later?: (elapsed: number) => Terms;
}

/** Cheapest to buy first, before any change: the order of the sound holdings. */
export function technologyOrder({ technologies }: Scenario): Scenario["technologies"] {
  return technologies.toSorted(
    (a, b) =>
      a.purchasePrice - b.purchasePrice ||
      b.fuelPerMonth - a.fuelPerMonth ||
      (a.id < b.id ? -1 : 1),
  );
}

/**
 * With `buyOnly`, no other technology can be bought. A scenario with dated changes must say when it
 * starts, as a canonical one does; `worldOf` takes that from a request.
 */
export function createWorld(scenario: CanonicalScenario, buyOnly?: string): World {
  const start = todayOf({ year: scenario.startYear, month: scenario.startMonth ?? 1 });
  if (start === undefined && scenario.changes?.length) {
    throw new Error("Dated changes need a starting month: use worldOf(request).");
  }
  const today = start ?? 0;
  const lowest = lowestNetPrices(scenario, today);
  const lasting: Lasting = {
    technologies: technologyOrder(scenario).map((technology) => {
      const index = scenario.technologies.indexOf(technology);
      return { index, resaleLimit: Math.max(0, lowest[index].price) };
    }),
    buyOnly,
    price: priceProcess(scenario.fuelPrice),
    shocks: demandShocks(scenario.demand.noise ?? 0),
  };
  const inForce = scheduleOf(scenario);
  const known = new Map<number, Terms>();
  const later = (elapsed: number): Terms => {
    const terms = known.get(elapsed) ?? monthlyTerms(inForce(today + elapsed), lasting);
    known.set(elapsed, terms);
    return terms;
  };
  const changeMonths = monthsOfChange(scenario, today);
  return { ...later(0), changeMonths, ...(changeMonths > 0 && { later }) };
}

export function worldOf({ scenario, state }: ResolvedRequest, buyOnly?: string): World {
  return createWorld({ ...scenario, startYear: state.year, startMonth: state.month }, buyOnly);
}

/** The terms in force `elapsed` months after the start. */
export function termsAt(world: World, elapsed: number): Terms {
  return world.later?.(Math.min(elapsed, world.changeMonths)) ?? world;
}

export function fleetVector(terms: Terms, state: Pick<State, "fleet" | "wornFleet">): Float64Array {
  return Float64Array.from(terms.holdings, ({ id, worn }) =>
    countOf(worn ? state.wornFleet : state.fleet, id),
  );
}

/** The sound (or worn) entries of a vector, by technology id. */
export function byId(terms: Terms, vector: ArrayLike<number>, worn = false): ById {
  return Object.fromEntries(
    terms.holdings.flatMap((holding, i) =>
      holding.worn === worn ? [[holding.id, vector[i]]] : [],
    ),
  );
}

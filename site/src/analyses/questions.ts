/** What each tab asks of the library, given its options. One that cannot be used takes its default. */
import {
  ANALYSES,
  efficientFirst,
  inputsOf,
  LEAST_REVERSION,
  LIMITS,
  measureKind,
  OPTIMAL,
  otherLongRuns,
  ownsVehicles,
  readySweeps,
  type SweepOptions,
  startingAfresh,
  strategyIds,
} from "#fleetmix/analysis";
import {
  displayOf,
  FleetmixError,
  priceFactor,
  type ResolvedRequest,
  YEAR_MONTH,
} from "#fleetmix/scenario";
import { MONTHLY_DIESEL_PRICES } from "./diesel-prices.ts";
import type { Question } from "./jobs/question.ts";
import type { Chosen } from "./place.ts";

function numberIn(text = "", { min = -Infinity, max = Infinity } = {}): number | undefined {
  const value = text.trim() ? Number(text) : Number.NaN;
  return Number.isFinite(value) && value >= min && value <= max ? value : undefined;
}

function wholeIn(text: string | undefined, range: { min: number; max: number }) {
  return /^\d+$/.test(text ?? "") ? numberIn(text, range) : undefined;
}

export function unitsOf({ scenario }: ResolvedRequest): string {
  const { currency, fuelUnit } = displayOf(scenario);
  return `${currency} ${fuelUnit}`;
}

/** Typed amounts are in the units of their time, so they lapse when those change. */
function amounts(request: ResolvedRequest, chosen: Chosen): Chosen {
  return (chosen.units ?? unitsOf(request)) === unitsOf(request) ? chosen : {};
}

function started(request: ResolvedRequest, { start }: Chosen): ResolvedRequest {
  return start === "afresh" ? startingAfresh(request) : request;
}

/** The ready-made sweeps first. */
export function variableInputs(request: ResolvedRequest): string[] {
  return [...new Set([...readySweeps(request).values(), ...inputsOf(request)])];
}

/** None where the range has a fault, which is left to the job to show. */
export function sweptValues(request: ResolvedRequest, options: SweepOptions): number[] {
  try {
    return ANALYSES.sweep.parts(request, options) as number[];
  } catch (error) {
    if (error instanceof FleetmixError) return [];
    throw error;
  }
}

export const QUESTIONS = {
  strategies: (request) => ({ name: "compare", request, options: {} }),

  "years-ahead": (request, chosen) => ({
    name: "simulate",
    request,
    options: {
      strategy: strategyIds(request.scenario).find((id) => id === chosen.strategy) ?? OPTIMAL,
      years: wholeIn(chosen.years, LIMITS.years) ?? 10,
      future: chosen.future === "middle" ? ("middle" as const) : ("random" as const),
      seed: wholeIn(chosen.seed, LIMITS.seed) ?? 1,
    },
  }),

  vary(today, chosen) {
    const request = started(today, chosen);
    const inputs = variableInputs(request);
    const wanted = readySweeps(request).get(chosen.vary ?? "") ?? chosen.vary ?? inputs[0];
    const known = inputs.includes(wanted);
    const input = known ? wanted : inputs[0];
    const { from, to, points } = known ? amounts(request, chosen) : {};
    const [starts, ends] = [chosen.starts, chosen.ends].map((date = "") =>
      measureKind(input) && YEAR_MONTH.test(date) ? date : undefined,
    );
    // A measure's dates need a year, which the address lends to a request that has none.
    const year = request.state.year ?? (starts || ends ? numberIn(chosen.year) : undefined);
    return {
      name: "sweep",
      request: year ? { ...request, state: { ...request.state, year } } : request,
      options: {
        input,
        from: numberIn(from),
        to: numberIn(to),
        points: wholeIn(points, LIMITS.sweepPoints),
        starts,
        ends,
      },
    };
  },

  "break-evens"(request, chosen) {
    const onSale = efficientFirst(request);
    // A fleet that already has vehicles buys in few months of the year.
    const usual = ownsVehicles(request.state) ? 12 : 1;
    return {
      name: "break-evens",
      request,
      options: {
        technology: onSale.find((id) => id === chosen.technology) ?? onSale.at(0),
        withinMonths: wholeIn(chosen.withinMonths, LIMITS.withinMonths) ?? usual,
      },
    };
  },

  "what-matters": (request, chosen) => ({
    name: "tornado",
    request: started(request, chosen),
    options: { change: numberIn(chosen.change, LIMITS.change) ?? 0.2 },
  }),

  "wrong-outlook"(request, chosen) {
    const own = request.scenario.fuelPrice;
    const reversion = own.reversion || LEAST_REVERSION;
    const typed = (amounts(request, chosen).longRuns ?? "")
      .split(",", 2)
      .flatMap((text) => numberIn(text) ?? []);
    const outlooks = (typed.length > 0 ? typed : otherLongRuns(own)).map((longRun) => ({
      longRun,
      reversion: numberIn(chosen.reversion) ?? reversion,
      volatility: numberIn(chosen.volatility) ?? own.volatility,
    }));
    return { name: "wrong-outlook", request, options: { outlooks } };
  },

  "past-prices"(request, chosen) {
    const factor = priceFactor({ fuelUnit: "us-gallon" }, displayOf(request.scenario).fuelUnit);
    const prices = MONTHLY_DIESEL_PRICES.map(({ month, price }) => ({
      month,
      price: price * factor,
    }));
    const starts = prices.slice(0, -1).map(({ month }) => month);
    // The last ten years or so, from the month that the fleet is described in.
    const usual = prices[prices.length - 120 + request.state.month - 1].month;
    const from = starts.find((month) => month === chosen.from) ?? usual;
    return { name: "backtest", request, options: { prices, from } };
  },
} satisfies Record<string, (request: ResolvedRequest, chosen: Chosen) => Question>;

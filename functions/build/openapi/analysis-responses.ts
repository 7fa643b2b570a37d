/** What the analyses return. The annotations tie each schema to the library's type. */
import * as z from "zod";
import type * as analysis from "#fleetmix/analysis";
import * as field from "./fields.ts";

const { byId, counts, flag, num, text } = field;
const { converged, costPerYear, expectedCost, month, order, provenance, seed, target } = field;

const wornTarget = counts("`target` for worn vehicles.").optional();

const yearly = {
  fuelPerYear: num("Fuel burnt, rented vehicles' included."),
  co2TonnesPerYear: num("CO2 emitted."),
  fuelBillPerYear: num("Paid for fuel, tax included."),
  purchasesPerYear: counts("Vehicles bought."),
  meanFleet: counts("Vehicles held on average, sound and worn."),
  utilisation: counts("The share of those that runs."),
  meanRented: num("Vehicles rented on average."),
  meanPrice: num("The fuel price that these averages go with."),
};

const strategy = z.object({
  id: text("`optimal`, `only-<technology id>` or `npv-rule`."),
  target: counts("Today's capacity after trading."),
  order: counts("The same move in whole vehicles."),
  wornTarget,
  expectedCost,
  extraCost: num("Over the optimal policy's cost."),
  extraShare: num("The same, as a share of that cost."),
  breakdown: z
    .object({
      purchases: num("Vehicles bought."),
      resale: num("Vehicles sold."),
      fuel: num("Tax and rented vehicles' fuel included."),
      otherRunning: num("Maintenance and electricity."),
      rental: num("Fees only."),
    })
    .describe("Present values that make up `expectedCost`."),
  errorEstimate: num("The solver's error, as a share. Not for the NPV rule.").optional(),
  costSource: z.enum(["solver", "simulation"]).describe("Where `expectedCost` comes from."),
  converged,
  ...yearly,
});

export const comparisonSchema: z.ZodType<analysis.Comparison> = z.object({
  ...provenance,
  seed,
  yearlyBasis: z.enum(["long-run", "horizon"]).describe("What yearly figures are averages over."),
  strategies: z.array(strategy).describe("The optimal policy, each technology, the NPV rule."),
});

const percentile = (share: number): z.ZodNumber => num(`${share}% of futures are below this.`);

export const bandSchema: z.ZodType<analysis.Band> = z.object({
  mean: num("The average."),
  p5: percentile(5),
  p25: percentile(25),
  p50: percentile(50),
  p75: percentile(75),
  p95: percentile(95),
});

const sampleMonth = z.object({
  month,
  price: num("The fuel price, before tax."),
  demand: num("Vehicles needed."),
  fleet: counts("After this month's trades."),
  worn: counts("The part of `fleet` that is worn.").optional(),
  bought: counts("Vehicles bought."),
  sold: counts("Vehicles sold."),
  run: counts("Own vehicles that run."),
  rented: num("Vehicles rented."),
  fuel: num("Fuel burnt."),
  co2Tonnes: num("CO2 emitted."),
  cash: num("Paid out less resale, not discounted."),
  arrived: flag("Whether the awaited technology is on sale.").optional(),
});

const bandYear = z.object({
  year: num("1 is the twelve months from today."),
  months: num("Under 12 where a horizon cuts the year short."),
  purchases: byId(bandSchema, "Vehicles bought."),
  cash: bandSchema.describe("Paid out less resale, not discounted."),
  fuel: bandSchema.describe("Fuel burnt."),
  co2Tonnes: bandSchema.describe("CO2 emitted."),
});

export const simulationSchema: z.ZodType<analysis.Simulation> = z.object({
  ...provenance,
  strategy: text("The strategy that was followed."),
  seed,
  paths: num("Futures simulated."),
  converged,
  cost: z
    .object({
      mean: num("The mean present value of all costs."),
      low: num("The lower end of its 95% interval."),
      high: num("The upper end."),
      solver: num("The solver's `expectedCost`. Null for the NPV rule.").nullable(),
      beyond: num("The part of `mean` that falls after the simulated years."),
    })
    .describe("The simulated cost beside the solver's."),
  sample: z.array(sampleMonth).describe("One future. A seed gives every strategy the same one."),
  monthly: z
    .array(z.object({ month, fleet: byId(bandSchema, "After the month's trades.") }))
    .describe("The spread of the fleet, month by month."),
  yearly: z.array(bandYear).describe("The spread of each year's totals."),
});

const sweepPoint = z.object({
  value: num("The input's value."),
  target,
  wornTarget,
  order,
  expectedCost,
  costPerYear,
  converged,
  ...yearly,
  optionValue: num("What an awaited technology's possible arrival saves.").optional(),
  abatement: z
    .object({
      fuelSavedPerYear: num("Against no credit or tax."),
      tonnesAvoidedPerYear: num("The same for CO2."),
      costPerTonne: num("The credit on all vehicles bought, or the extra fuel bill.").nullable(),
      costPerTonneOnExtra: num("The credit on the extra vehicles only.").nullable().optional(),
    })
    .describe("In credit and tax sweeps, at every value but 0.")
    .optional(),
});

const input = text("The input, by its name in a query.");

export const sweepSchema: z.ZodType<analysis.Sweep> = z.object({
  ...provenance,
  input,
  current: num("The request's own value of it, if it has one.").nullable(),
  seed,
  points: z.array(sweepPoint).describe("By rising value."),
});

export const breakEvenSchema: z.ZodType<analysis.BreakEven> = z.object({
  input,
  current: num("The request's own value of it."),
  value: num("Where buying starts. Null if nothing changes up to `searchedTo`.").nullable(),
  searchedTo: num("How far the search could go."),
  tried: z
    .array(z.object({ value: num("The input's value."), bought: num("Vehicles bought there.") }))
    .describe("Each value that the search solved for."),
  boughtWhen: z.enum(["above", "below"]).describe("The side of `value` on which it is bought."),
});

export const breakEvensSchema: z.ZodType<analysis.BreakEvens> = z.object({
  ...provenance,
  technology: text("The technology in question."),
  withinMonths: num("The months over which purchases count."),
  bought: num("Vehicles of it bought in those months, as things stand."),
  longRunPrice: breakEvenSchema.describe("For the long-run fuel price."),
  purchasePrice: breakEvenSchema.describe("For its purchase price."),
  converged,
});

const outcome = { target, wornTarget, order, expectedCost, costPerYear, converged };
const end = z.object({ value: num("The input's value."), ...outcome });

export const tornadoSchema: z.ZodType<analysis.Tornado> = z.object({
  ...provenance,
  change: num("The share by which each input moved."),
  base: z.object(outcome).describe("With nothing changed."),
  bars: z
    .array(
      z.object({
        input,
        current: num("The request's own value of it."),
        low: end.describe("With the input lower."),
        high: end.describe("With the input higher."),
        costPerYearSwing: num("From the lowest to the highest of the two ends and the base."),
        targetSwing: counts("The same for `target`."),
      }),
    )
    .describe("The largest swing in cost first."),
});

const outlook = z.object({
  longRun: num("The price that it reverts to."),
  reversion: num("Yearly speed of reversion."),
  volatility: num("Yearly volatility."),
  target,
  expectedCost,
});

const wrongCase = z.object({
  planned: num("The outlook planned for, as a place in `outlooks` from 0."),
  actual: num("The outlook that comes true."),
  expectedCost,
  extraCost: num("Over having planned for the right one."),
  extraShare: num("The same, as a share of that cost."),
});

export const wrongOutlookSchema: z.ZodType<analysis.WrongOutlook> = z.object({
  ...provenance,
  seed,
  outlooks: z.array(outlook).describe("The scenario's own first, each as if it were right."),
  cases: z.array(wrongCase).describe("Each plan under each outlook."),
  safest: num("The outlook whose worst mistake is smallest."),
  converged,
});

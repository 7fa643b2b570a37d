/** Every analysis's options, with ranges that bound its work. */
import * as z from "zod";
import { number, object, RANGES, type Range } from "#fleetmix/scenario";

export const LIMITS = {
  seed: { min: 0, max: 2 ** 32 - 1 },
  paths: { min: 10, max: 2000 },
  years: { min: 1, max: 30 },
  sweepPoints: { min: 2, max: 41 },
  withinMonths: { min: 1, max: 12 },
  change: { min: 0.01, max: 0.5, rate: true },
  outlooks: { min: 1, max: 4 },
  backtestMonths: { min: 2, max: 2400 },
} as const satisfies Record<string, Range>;

/** The least purchase that rounds to a vehicle. */
export const HALF_A_VEHICLE = 0.5;

const WHOLE = "whole number";

function name(error: string, description: string): z.ZodString {
  return z.string({ error }).min(1).max(120).describe(description);
}

const seed = number(LIMITS.seed, "The same seed gives the same result.", WHOLE).default(1);
const value = z.number({ error: "Must be a number." });
const yearMonth = z
  .string({ error: "Must be a month as YYYY-MM, such as 2012-07." })
  .regex(/^\d{4}-(0[1-9]|1[0-2])$/);

export const compareOptionsSchema = object({ seed });

export const simulateOptionsSchema = object({
  strategy: name(
    "Must be optimal, only-<technology id> or npv-rule.",
    "`optimal`, `only-<technology id>` or `npv-rule`.",
  ).default("optimal"),
  years: number(LIMITS.years, "Years to simulate; a finite horizon ends them.", WHOLE).default(10),
  paths: number(LIMITS.paths, "Futures to simulate.", WHOLE).default(200),
  future: z
    .enum(["random", "middle"], { error: "Must be random or middle." })
    .describe("The sample's future: `random`, or the `middle` price path with demand at its mean.")
    .default("random"),
  seed,
});

export const sweepOptionsSchema = object({
  input: name(
    "Must name a ready-made sweep, such as tax, or a number as a query does, such as fuelPrice.longRun.",
    "A ready-made sweep (wear, seasonality, credit, grant, tax, carbon, volatility, demand-link, rental-fuel, arrival), `demand-level`, or any number by its query name (`technologies.hev.purchasePrice`).",
  ),
  values: z
    .array(value, { error: `Must be a list of 1 to ${LIMITS.sweepPoints.max} numbers.` })
    .min(1)
    .max(LIMITS.sweepPoints.max)
    .describe("The values to try, in place of `from`, `to` and `points`.")
    .optional(),
  from: value.describe("The first value. Left out: one that suits the input.").optional(),
  to: value.describe("The last value. Left out: one that suits the input.").optional(),
  points: number(LIMITS.sweepPoints, "Evenly spaced values to try.", WHOLE).optional(),
  starts: yearMonth
    .describe(
      "A credit, grant, tax or carbon price: its first month, as YYYY-MM. Needs the state's year.",
    )
    .optional(),
  ends: yearMonth.describe("The first month without it again, as YYYY-MM.").optional(),
  seed,
});

export const breakEvenOptionsSchema = object({
  technology: name(
    "Must be a technology's id.",
    "Left out: the technology on sale that burns least fuel.",
  ).optional(),
  withinMonths: number(
    LIMITS.withinMonths,
    "Count purchases over this many months of the central price path; 1 is today's order.",
    WHOLE,
  ).default(1),
});

export const tornadoOptionsSchema = object({
  change: number(LIMITS.change, "The share by which each input moves down and up.").default(0.2),
});

export const wrongOutlookOptionsSchema = object({
  outlooks: z
    .array(
      object({
        longRun: number(RANGES.fuelPrice, "The price that it reverts to.").optional(),
        reversion: number(RANGES.reversion, "Yearly speed of reversion.").optional(),
        volatility: number(RANGES.volatility, "Yearly volatility.").optional(),
      }),
      { error: `Must be a list of 1 to ${LIMITS.outlooks.max} price outlooks.` },
    )
    .min(LIMITS.outlooks.min)
    .max(LIMITS.outlooks.max)
    .describe("Outlooks beside the scenario's. Left out: its long-run price, 50% lower and higher.")
    .optional(),
  longRuns: z
    .array(number(RANGES.fuelPrice, "The price that it reverts to."), {
      error: `Must be a list of 1 to ${LIMITS.outlooks.max} long-run prices.`,
    })
    .min(LIMITS.outlooks.min)
    .max(LIMITS.outlooks.max)
    .describe("Short for `outlooks` that differ in their long-run price alone.")
    .optional(),
  seed,
});

export const backtestOptionsSchema = object({
  prices: z
    .array(object({ month: yearMonth, price: number(RANGES.fuelPrice, "Before tax.") }), {
      error: `Must be a list of ${LIMITS.backtestMonths.min} to ${LIMITS.backtestMonths.max} monthly prices.`,
    })
    .min(LIMITS.backtestMonths.min)
    .max(LIMITS.backtestMonths.max)
    .describe("In the scenario's currency and fuel unit, in any order. Months may be missing."),
  from: yearMonth.describe("The first month replayed. Left out: the first price's.").optional(),
  to: yearMonth.describe("The last month replayed. Left out: the last price's.").optional(),
  arrival: yearMonth.describe("When the awaited technology came on sale, if it did.").optional(),
});

export type CompareOptions = z.input<typeof compareOptionsSchema>;
export type SimulateOptions = z.input<typeof simulateOptionsSchema>;
export type SweepOptions = z.input<typeof sweepOptionsSchema>;
export type BreakEvenOptions = z.input<typeof breakEvenOptionsSchema>;
export type TornadoOptions = z.input<typeof tornadoOptionsSchema>;
export type WrongOutlookOptions = z.input<typeof wrongOutlookOptionsSchema>;
export type BacktestOptions = z.input<typeof backtestOptionsSchema>;

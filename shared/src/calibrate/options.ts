/** Checks callers' options, which come from flags and number boxes. */

import * as z from "zod";
import { type ReadOptions, readOptions } from "#fleetmix/files";
import { RANGES, validate } from "#fleetmix/scenario";
import type { DemandOptions, FuelPriceOptions } from "./types.ts";

function between(min: number, max: number): z.ZodOptional<z.ZodNumber> {
  const [low, high] = [min, max].map((end) =>
    end.toLocaleString("en-US", { maximumFractionDigits: 6 }),
  );
  return z
    .number({ error: `Must be a number from ${low} to ${high}.` })
    .min(min)
    .max(max)
    .optional();
}

const MONTH_RULE = "Must be a month, written YYYY-MM: 2019-04.";
const month = z
  .string({ error: MONTH_RULE })
  .regex(/^\d{4}-(0[1-9]|1[0-2])$/, MONTH_RULE)
  .optional();

const schema = z
  .strictObject({
    ...readOptions.shape,
    from: month,
    to: month,
    longRun: between(RANGES.fuelPrice.min, RANGES.fuelPrice.max),
    reversion: between(RANGES.reversion.min, RANGES.reversion.max),
    loadPerVehicle: between(1e-6, 1e12),
    peakVehicles: between(0.01, RANGES.demand.max),
    runningTotal: z.boolean({ error: "Must be true or false." }).optional(),
    averaged: z.boolean({ error: "Must be true or false." }).optional(),
  })
  .refine(({ from, to }) => !from || !to || from <= to, {
    path: ["to"],
    error: "Must not be before the first month.",
  })
  .refine(({ loadPerVehicle, peakVehicles }) => !(loadPerVehicle && peakVehicles), {
    path: ["peakVehicles"],
    error: "Give a load per vehicle or a peak, not both.",
  });

export function checkOptions(options: ReadOptions | FuelPriceOptions | DemandOptions): void {
  validate(schema, options);
}

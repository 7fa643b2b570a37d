/** What turns vehicles into a plan's request: dates, units, and the figures that the user has set. */
import * as z from "zod";
import { MAX_YEARS } from "#fleetmix/plan";
import { COUNTRIES, number, object, type UnitChanges, yearMonthSchema } from "#fleetmix/scenario";

export interface Settings {
  /** The id of one of `COUNTRIES`, whose energy prices are the defaults. */
  country: string;
  /** The exchange rate is to one US dollar. */
  units: Required<UnitChanges>;
  start: string;
  years: number;
  /** By class, or "fleet" for what all share, then by an assumption's key. In `units`. */
  edits: Record<string, Record<string, number>>;
}

const COUNTRY_IDS = COUNTRIES.map(({ id }) => id);
export const countrySchema = z.enum(COUNTRY_IDS, {
  error: `Must be one of: ${COUNTRY_IDS.join(", ")}.`,
});

export const settingsSchema = object({
  country: countrySchema,
  units: object({
    currency: z.string().max(8),
    exchangeRate: number({ min: 1e-6, max: 1e6 }, "To one US dollar."),
    distanceUnit: z.enum(["mile", "km"]),
    fuelUnit: z.enum(["us-gallon", "imperial-gallon", "litre"]),
    economyUnit: z.enum(["mpg-us", "mpg-imperial", "l-per-100km"]),
  }),
  start: yearMonthSchema("The plan's first month."),
  years: number({ min: 1, max: MAX_YEARS }, "Years shown.", "whole number"),
  edits: z.record(z.string(), z.record(z.string(), z.number())),
});

export function nextJanuary(): string {
  return `${new Date().getFullYear() + 1}-01`;
}

export function defaultSettings(country = "us", start = nextJanuary()): Settings {
  const { id, units } = COUNTRIES.find(({ id }) => id === country) ?? COUNTRIES[0];
  return { country: id, units, start, years: 10, edits: {} };
}

/** The shape and ranges of a plan's request. Rules that span fields are in `resolve.ts`. */
import * as z from "zod";
import {
  ID_PATTERN,
  ID_RULE,
  MAX_NAME_LENGTH,
  number,
  object,
  RANGES,
  type Range,
  scenarioInputSchema,
} from "#fleetmix/scenario";

export const MAX_GROUPS = 60;
/** Entries in all the groups' lists together. One entry may have any `count`. */
export const MAX_LISTED = 50_000;
export const MAX_YEARS = 25;
export const MAX_CYCLE_YEARS = 30;
/** Years with divisible vehicles that follow those shown. */
export const LATER_YEARS = 15;
const MAX_BUDGET_LEVELS = 12;

const whole = (min: number, max: number, description: string) =>
  number({ min, max }, description, "whole number").optional();
const flag = (description: string) =>
  z.boolean({ error: "Must be true or false." }).describe(description).optional();
const text = (description: string) =>
  z
    .string({ error: `Must be text of at most ${MAX_NAME_LENGTH} characters.` })
    .max(MAX_NAME_LENGTH)
    .describe(description);

function yearly(range: Range, description: string) {
  const value = number(range, description);
  const longest = MAX_YEARS + LATER_YEARS;
  const list = z
    .array(value.nullable(), { error: `Must be a list of 1 to ${longest} values, one a year.` })
    .min(1)
    .max(longest);
  const error = ({ input }: { input?: unknown }): string => {
    const values = Array.isArray(input) ? input.filter((one) => one !== null) : [input];
    const fault = values.map((one) => value.safeParse(one).error).find(Boolean);
    return `${fault?.issues[0].message ?? ""} Give one for all years, or a list by year, in which null is no limit.`.trim();
  };
  return z.union([value, list], { error }).describe(description).optional();
}

const life = object({
  years: whole(1, MAX_CYCLE_YEARS, "The replacement cycle. Left out: 1 / (ageing + wear)."),
  minAge: whole(
    0,
    100,
    "Never sold younger. Left out: half the cycle, or all of it for a vehicle with emissions under `zeroEmissionPurchaseShare`.",
  ),
  maxAge: whole(1, 100, "Never held at this age. Left out: no limit."),
  overdueCostPerMonth: number(
    RANGES.money,
    "Breakdowns and downtime at or past the cycle; not cash. Left out: 2% of the purchase price.",
  ).optional(),
  upkeepRisePerYear: number(
    RANGES.money,
    "Times the age, added to each month's cost. Left out: 0.04% of the group's lowest purchase price.",
  ).optional(),
  resaleDropPerYear: number(RANGES.share, "Share of value lost a year. Left out: 0.17.").optional(),
  leadTimeMonths: number({ min: 0, max: 120 }, "From order to delivery. Left out: 0.").optional(),
  forSale: flag("False for a kind that is owned but no longer bought."),
  zeroEmission: flag("Whether the limits count it as such. Left out: when it burns no fuel."),
});

export const vehicleSchema = object({
  id: text("Yours. Each vehicle that has one gets its own line in the answer.").optional(),
  technology: text("The id of one of the group's technologies."),
  age: number({ min: -10, max: 150 }, "In years at `start`. Below 0: on order, and paid for."),
  count: whole(0, 1e6, "How many such vehicles. Left out: 1."),
});

const group = object({
  id: z
    .string({ error: ID_RULE })
    .refine((id) => ID_PATTERN.test(id), ID_RULE)
    .describe(`Names the group in the answer. ${ID_RULE}`),
  name: text("For display. Left out: the id.").optional(),
  scenario: scenarioInputSchema.check(
    z.describe(
      "As in `/policy`. Demand includes spares. A plan does not take `worn`, `arrivalChancePerMonth`, `noise` or `horizonMonths`.",
    ),
  ),
  price: number(
    RANGES.fuelPrice,
    "Today's fuel price, before tax. Left out: the preset's, else the reference price.",
  ).optional(),
  vehicles: z
    .array(vehicleSchema, { error: "Must be a list of vehicles." })
    .describe("Those owned or on order at `start`.")
    .optional(),
  lives: z
    .record(z.string(), life, { error: "Must be an object of lives by technology id." })
    .describe("By technology id.")
    .optional(),
  maxRentedShare: number(
    RANGES.share,
    "The share of a month's demand that may be rented. Left out: what is above the year's lowest month.",
  ).optional(),
});

const MONEY = { min: 0, max: 1e15 };
const START_RULE = 'Must be a year and month from 1900 to 2199, such as "2027-07".';

export const planRequestSchema = object({
  start: z
    .string({ error: START_RULE })
    .regex(/^(19|20|21)\d\d-(0[1-9]|1[0-2])$/, START_RULE)
    .describe("The first month of year 0."),
  years: whole(1, MAX_YEARS, "Years shown. Left out: 10."),
  groups: z
    .array(group, { error: `Must be a list of 1 to ${MAX_GROUPS} groups.` })
    .min(1)
    .describe(`Pools of vehicles that can do each other's work; at most ${MAX_GROUPS}.`),
  limits: object({
    budget: yearly(MONEY, "For purchases at net price, chargers included."),
    budgetCarriesOver: flag("Whether unspent budget stays for later years."),
    zeroEmissionPurchaseShare: yearly(RANGES.share, "The least share of the vehicles bought."),
    zeroEmissionFleetShare: yearly(RANGES.share, "The least share of the vehicles held."),
    maxZeroEmissionVehicles: yearly(RANGES.fleet, "What the depot's power allows."),
    co2Tonnes: yearly({ min: 0, max: 1e12 }, "All CO2, rentals and electricity included."),
  })
    .describe(
      "Shared by all groups. Each is a number, or a list by year whose last value holds on.",
    )
    .optional(),
  include: object({
    limitCosts: flag("Plan again without each limit, to say what it costs."),
    budgets: z
      .union([z.boolean(), z.array(number(MONEY, "A level budget.")).max(MAX_BUDGET_LEVELS)], {
        error: `Must be true, false or a list of at most ${MAX_BUDGET_LEVELS} budgets.`,
      })
      .describe("Plan again at several level budgets, and find the lowest that clears the backlog.")
      .optional(),
    outlooks: flag("Plan again for low and high fuel prices, to say which purchases hold."),
  })
    .describe("Further solves. Each adds the answer's field of the same name.")
    .optional(),
});

/** Everything that the user has given the planner, as plain JSON, and the plan that it asks for. */
import * as z from "zod";
import {
  convertSettings,
  defaultSettings,
  type InventoryOptions,
  inventoryOptions,
  type Settings,
  settingsSchema,
  type TypedGroup,
  typedGroupSchema,
} from "#fleetmix/inventory";
import {
  type Goals,
  goalsSchema,
  type ResolvedPlan,
  resolvePlan,
  type SavedPlan,
} from "#fleetmix/plan";
import { DISTANCE_UNITS, displayOf, tidy, validate } from "#fleetmix/scenario";

export interface ListFleet {
  kind: "list";
  name: string;
  /** The file itself, packed, so that its columns can still be chosen after a reload. */
  data: string;
  options: InventoryOptions;
  invented?: boolean;
}

/** Groups that come with their own figures: a `/plan` request, or a link to a list's plan. */
export interface RequestFleet {
  kind: "request";
  name: string;
  request: ResolvedPlan;
}

export type Fleet = ListFleet | RequestFleet | { kind: "groups"; groups: TypedGroup[] };

export interface Work {
  fleet?: Fleet;
  settings: Settings;
  goals: Goals;
}

export const MAX_TYPED_GROUPS = 40;
/** A level budget, or the first year would replace the whole backlog. */
export const FIRST_GOALS: Goals = { budget: {} };

const name = z.string().max(300);
const fleetSchema = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("list"),
    name,
    data: z.string(),
    options: inventoryOptions,
    invented: z.boolean().optional(),
  }),
  z.strictObject({
    kind: z.literal("groups"),
    groups: z.array(typedGroupSchema).min(1).max(MAX_TYPED_GROUPS),
  }),
  z.strictObject({ kind: z.literal("request"), name, request: z.unknown() }),
]);
const workSchema = z.strictObject({
  fleet: fleetSchema.optional(),
  settings: settingsSchema,
  goals: goalsSchema,
});

/** Checks work that comes from a file, a link or the browser's storage. */
export function checkedWork(json: unknown): Work {
  const work = validate(workSchema, json, ["page"]) as Work;
  const { fleet } = work;
  if (fleet?.kind !== "request") return work;
  return { ...work, fleet: { ...fleet, request: resolvePlan(fleet.request) } };
}

export function workOfRequest(request: ResolvedPlan, name: string, goals: Goals = {}): Work {
  const usual = defaultSettings(undefined, request.start);
  const { currency } = displayOf(request.groups[0].scenario);
  return {
    fleet: { kind: "request", name, request: { ...request, include: {} } },
    settings: { ...usual, units: { ...usual.units, currency }, years: request.years },
    goals,
  };
}

export function workOfSaved({ request, page }: SavedPlan, name: string): Work {
  if (page !== undefined) return checkedWork(page);
  // A level budget can be said as a goal, and so goes in its box.
  const { budget: amount, budgetCarriesOver: carriesOver, ...limits } = request.limits;
  if (typeof amount !== "number") return workOfRequest(request, name);
  return workOfRequest({ ...request, limits }, name, { budget: { amount, carriesOver } });
}

/** The same work in another country or other units. */
export function converted(work: Work, to: Parameters<typeof convertSettings>[1]): Work {
  const settings = convertSettings(work.settings, to);
  const [before, after] = [work.settings.units, settings.units];
  const times = (factor: number, value?: number) => value && tidy(value * factor);
  const distance = DISTANCE_UNITS[before.distanceUnit].km / DISTANCE_UNITS[after.distanceUnit].km;
  const { fleet, goals } = work;
  const amount = times(after.exchangeRate / before.exchangeRate, goals.budget?.amount);
  const groups =
    fleet?.kind === "groups" &&
    fleet.groups.map((group) => ({
      ...group,
      distancePerYear: times(distance, group.distancePerYear),
    }));
  return {
    fleet: groups ? { kind: "groups", groups } : fleet,
    settings,
    goals: { ...goals, budget: goals.budget && { ...goals.budget, amount } },
  };
}

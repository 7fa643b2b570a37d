import * as z from "zod";
import { type ClassId, FUEL_LABELS, number, object, VEHICLE_CLASSES } from "#fleetmix/scenario";

export type ListedFuel = keyof typeof FUEL_LABELS;

export const CLASS_IDS = Object.keys(VEHICLE_CLASSES) as ClassId[];
export const FUEL_IDS = Object.keys(FUEL_LABELS) as ListedFuel[];

export const MAX_LIST_ROWS = 20_000;
/** Of one row or one typed group. */
export const MAX_COUNT = 20_000;

export type Assumed = "year" | "class" | "fuel" | "count";

export interface Vehicle {
  /** Its line in the file, from 1. */
  row: number;
  /** As the list has it. */
  id: string | null;
  /** Unique in the list: its id, where that is. A plan knows it by this. */
  key: string;
  /** What the list calls it. Corrections are keyed by this. */
  description: string;
  year: number;
  class: ClassId;
  fuel: ListedFuel;
  count: number;
  /** Null where the list gives no usable distance. */
  kmPerYear: number | null;
  onOrder?: true;
  /** What the list does not say. */
  assumed: Assumed[];
}

const oneOf = <Value extends string>(values: Value[]) =>
  z.enum(values, { error: `Must be one of: ${values.join(", ")}.` });

export const classSchema = oneOf(CLASS_IDS);
export const fuelSchema = oneOf(FUEL_IDS);

/** For every row with one description. `leaveOut: false`, or a class, brings left-out rows back. */
export const correctionSchema = object({
  class: classSchema.optional(),
  fuel: fuelSchema.optional(),
  leaveOut: z.boolean({ error: "Must be true or false." }).optional(),
});
export type Correction = z.infer<typeof correctionSchema>;

export const typedGroupSchema = object({
  class: classSchema,
  fuel: fuelSchema,
  count: number({ min: 1, max: MAX_COUNT }, "Vehicles.", "whole number"),
  ageFrom: number({ min: 0, max: 60 }, "The newest one's age, in years.", "whole number"),
  ageTo: number({ min: 0, max: 60 }, "The oldest one's age, in years.", "whole number"),
  distancePerYear: number({ min: 1, max: 500_000 }, "Each, in the settings' unit.").optional(),
});
export type TypedGroup = z.infer<typeof typedGroupSchema>;

/** Every figure that a plan from a list assumes, as rows that the user can edit. */
import {
  ASSUMED,
  type ClassId,
  COUNTRIES,
  ENERGY_SOURCES,
  FUEL_UNITS,
  FUELS,
  GRID,
  invalid,
  tidy,
  VEHICLE_CLASSES,
} from "#fleetmix/scenario";
import { type Measure, type MeasureName, measuresOf } from "./measures.ts";
import type { Settings } from "./settings.ts";

/** A class, or "fleet" for what all classes share. */
export type Scope = ClassId | "fleet";

export interface Assumption extends Omit<Measure, "toUser" | "toUs"> {
  /** In `settings.edits[scope]`. */
  key: string;
  /** "Conventional", "Hybrid" or "Electric", where it belongs to one. */
  technology?: string;
  label: string;
  /** In the settings' units: the user's figure, else `usual`. */
  value: number;
  usual: number;
  /** True until the user sets it. */
  assumed: boolean;
  source: string;
}

type Row = [key: string, label: string, measure: MeasureName, usValue: number, source: string];

export const KINDS = { conventional: "Conventional", hev: "Hybrid", bev: "Electric" } as const;
export type Kind = keyof typeof KINDS;

function fleetRows({ country }: Settings): Row[] {
  const { units, energy } = COUNTRIES.find(({ id }) => id === country) ?? COUNTRIES[0];
  const local = energy && `${ASSUMED}: a round figure for 2025`;
  const gallon =
    energy &&
    (energy.fuelPrice * FUEL_UNITS["us-gallon"].litres) /
      FUEL_UNITS[units.fuelUnit].litres /
      units.exchangeRate;
  const kwh = energy ? energy.electricityPrice / units.exchangeRate : GRID.electricityPrice;
  return [
    [
      "diesel",
      "Diesel price",
      "fuelPrice",
      gallon ?? FUELS.diesel.price,
      local ?? ENERGY_SOURCES.diesel,
    ],
    [
      "gasoline",
      "Petrol price",
      "fuelPrice",
      gallon ?? FUELS.gasoline.price,
      local ?? ENERGY_SOURCES.gasoline,
    ],
    [
      "gas",
      "Natural gas price, as petrol of the same energy",
      "fuelPrice",
      gallon ? 0.8 * gallon : FUELS.gas.price,
      local ?? ENERGY_SOURCES.gas,
    ],
    ["electricityPrice", "Electricity price", "perKwh", kwh, local ?? ENERGY_SOURCES.electricity],
    [
      "gridKg",
      "CO₂ of the grid",
      "kgPerKwh",
      1000 * (energy ?? GRID).co2TonnesPerKwh,
      local ?? ENERGY_SOURCES.co2,
    ],
    ["carbonPrice", "Carbon price", "perTonne", 0, `${ASSUMED}: none`],
    ["discountRate", "Discount rate", "discount", 0.05, `${ASSUMED}: above inflation`],
  ];
}

function classRows(id: ClassId): Row[] {
  const { sources, ...figures } = VEHICLE_CLASSES[id];
  const own = (Object.keys(KINDS) as Kind[]).flatMap((kind): Row[] => {
    const { price, energy, maintenance, forSale } = figures[kind];
    const sourced = (source: string): string => (forSale ? source : ASSUMED);
    return [
      [
        `${kind}.forSale`,
        "May be bought",
        "switch",
        Number(forSale),
        forSale ? ASSUMED : `${ASSUMED}: few are sold`,
      ],
      [`${kind}.price`, "Price", "price", price, sourced(sources.price)],
      kind === "bev"
        ? [`${kind}.energy`, "Electricity use", "kwhPerDistance", energy, sources.energy]
        : [
            `${kind}.energy`,
            `Fuel use, on ${FUELS[figures.fuel].name.toLowerCase()}`,
            "economy",
            energy,
            sourced(sources.energy),
          ],
      [
        `${kind}.maintenance`,
        "Maintenance, over its life",
        "perDistance",
        maintenance,
        sourced(sources.maintenance),
      ],
    ];
  });
  return [
    ["years", "Replacement cycle", "years", figures.years, sources.years],
    ["milesPerYear", "Usual distance a year", "distance", figures.milesPerYear, sources.distance],
    ["leadTimeMonths", "From order to delivery", "months", figures.leadTimeMonths, ASSUMED],
    ...own,
    ["bev.chargerCost", "Charger, installed", "money", figures.chargerCost, sources.charger],
    ["bev.grant", "Grant", "money", 0, `${ASSUMED}: none`],
    ["bev.rangeShare", "Share of the work within range", "share", figures.rangeShare, ASSUMED],
  ];
}

const rowsOf = (scope: Scope, settings: Settings): Row[] =>
  scope === "fleet" ? fleetRows(settings) : classRows(scope);

export function assumptionsOf(scope: Scope, settings: Settings): Assumption[] {
  const measures = measuresOf(settings.units);
  return rowsOf(scope, settings).map(([key, label, measure, usValue, source]) => {
    const { toUser, toUs: _, ...shown } = measures[measure];
    // A converted figure must not look more exact than its source.
    const converted = tidy(toUser(usValue));
    const usual =
      converted === tidy(usValue) && scope !== "fleet" ? usValue : Number(converted.toPrecision(3));
    const edit = settings.edits[scope]?.[key];
    const technology = KINDS[key.split(".")[0] as Kind];
    return {
      ...shown,
      key,
      technology,
      label,
      value: edit ?? usual,
      usual,
      assumed: edit === undefined,
      source,
    };
  });
}

/** The figures in force by key, in US units. */
export function usFigures(scope: Scope, settings: Settings): Record<string, number> {
  const [measures, rows] = [measuresOf(settings.units), rowsOf(scope, settings)];
  const entries = assumptionsOf(scope, settings).map(({ key, value, min, max }, i) => {
    if (value >= min && value <= max) return [key, measures[rows[i][2]].toUs(value)];
    throw invalid(`edits.${scope}.${key}`, `Must be a number from ${min} to ${max}.`);
  });
  return Object.fromEntries(entries);
}

/** The same edits in other units. */
export function convertSettings(
  settings: Settings,
  to: Partial<Pick<Settings, "country" | "units">>,
): Settings {
  const { country = settings.country } = to;
  const units = to.units ?? COUNTRIES.find(({ id }) => id === country)?.units ?? settings.units;
  const [before, after] = [measuresOf(settings.units), measuresOf(units)];
  const scopes = ["fleet", ...Object.keys(VEHICLE_CLASSES)] as Scope[];
  const edits = scopes
    .filter((scope) => settings.edits[scope])
    .map((scope) => {
      const own = rowsOf(scope, settings).flatMap(([key, , measure]) => {
        const value = settings.edits[scope][key];
        return value === undefined
          ? []
          : [[key, tidy(after[measure].toUser(before[measure].toUs(value)))]];
      });
      return [scope, Object.fromEntries(own)];
    });
  return { ...settings, country, units, edits: Object.fromEntries(edits) };
}

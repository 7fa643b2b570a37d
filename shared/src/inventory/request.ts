/** Vehicles and settings to a plan's request. */
import {
  type Life,
  MAX_CYCLE_YEARS,
  type PlanGroup,
  type PlanRequest,
  resolvePlan,
} from "#fleetmix/plan";
import {
  classScenario,
  convertUnits,
  DISTANCE_UNITS,
  invalid,
  type ResolvedRequest,
  resolveRequest,
  type Scenario,
  tidy,
  VEHICLE_CLASSES,
  type VehicleFigures,
} from "#fleetmix/scenario";
import { type Kind, usFigures } from "./assumptions.ts";
import { type Group, groupsOf, sizeOf } from "./groups.ts";
import type { Settings } from "./settings.ts";
import type { Vehicle } from "./types.ts";

type Figures = Record<string, number>;

/** The plan's default: each year of age adds this share of the lowest price to a month's upkeep. */
const UPKEEP_RISE = 0.0004;

const clamp = (value: number, min: number, max: number): number =>
  Math.min(max, Math.max(min, value));

function technologyOf({ fuel }: Vehicle, group: Group): string {
  return fuel === "electric" ? "bev" : fuel === "hybrid" || fuel === "plug-in" ? "hev" : group.fuel;
}

/** In whole vehicles, and never fewer than the electric ones that already do the work. */
function rangeShareOf(group: Group, size: number, share: number): number {
  const electric = sizeOf(group.vehicles.filter(({ fuel }) => fuel === "electric"));
  return Math.min(1, Math.ceil((1e9 * Math.max(electric, Math.round(share * size))) / size) / 1e9);
}

function usScenario(
  group: Group,
  miles: number,
  years: number,
  own: Figures,
  shared: Figures,
): Scenario {
  const size = sizeOf(group.vehicles.filter(({ onOrder }) => !onOrder)) || sizeOf(group.vehicles);
  // The plan adds upkeep with age, so a new vehicle starts below the average over its life.
  const rise =
    (12 * UPKEEP_RISE * own["conventional.price"] * (own.years - 1)) / 2 / own.milesPerYear;
  const figuresOf = (kind: Kind): VehicleFigures => ({
    price: own[`${kind}.price`],
    energy: own[`${kind}.energy`],
    maintenance: Math.max(
      0,
      own[`${kind}.maintenance`] - Math.min(rise, own["conventional.maintenance"] / 2),
    ),
    forSale: own[`${kind}.forSale`] > 0,
  });
  const figures = {
    ...VEHICLE_CLASSES[group.class],
    years,
    milesPerYear: miles,
    conventional: figuresOf("conventional"),
    hev: figuresOf("hev"),
    bev: figuresOf("bev"),
    chargerCost: own["bev.chargerCost"],
    rangeShare: rangeShareOf(group, size, own["bev.rangeShare"]),
  };
  const scenario = classScenario(figures, group.fuel, Array(12).fill(size));
  const [price, { reference, longRun }] = [shared[group.fuel], scenario.fuelPrice];
  if (own["bev.grant"] > own["bev.price"]) {
    throw invalid(
      `edits.${group.class}.bev.grant`,
      "Must be at most the electric vehicle's price.",
    );
  }
  if (own["bev.grant"] > 0) scenario.technologies[2].grant = own["bev.grant"];
  return {
    ...scenario,
    fuelPrice: {
      ...scenario.fuelPrice,
      reference: price,
      longRun: tidy((price * longRun) / reference),
    },
    discountRate: shared.discountRate,
    electricityPrice: shared.electricityPrice,
    co2TonnesPerKwh: tidy(shared.gridKg / 1000),
    ...(shared.carbonPrice > 0 && { carbonPrice: shared.carbonPrice }),
  };
}

function planGroup(group: Group, settings: Settings, shared: Figures): PlanGroup {
  const own = usFigures(group.class, settings);
  const miles = group.kmPerYear ? group.kmPerYear / DISTANCE_UNITS.mile.km : own.milesPerYear;
  const years = clamp(
    Math.round(own.years * clamp(own.milesPerYear / miles, 0.5, 1.5)),
    1,
    MAX_CYCLE_YEARS,
  );
  const us = usScenario(group, miles, years, own, shared);
  const today = { month: 1, price: us.fuelPrice.reference, fleet: {} };
  const { scenario, state } = convertUnits({ scenario: us, state: today }, settings.units);

  const vehicles = group.vehicles.map((vehicle) => {
    const age = Number(settings.start.slice(0, 4)) - vehicle.year;
    const { key: id, count, onOrder } = vehicle;
    return {
      id,
      technology: technologyOf(vehicle, group),
      age: onOrder ? -1 : Math.max(0, age),
      ...(count > 1 && { count }),
    };
  });
  // No maker offers a hybrid that burns gas.
  const isForSale = (id: string): boolean =>
    own[`${id === group.fuel ? "conventional" : id}.forSale`] > 0 &&
    !(id === "hev" && group.fuel === "gas");
  const technologies = scenario.technologies.filter(
    ({ id }) => isForSale(id) || vehicles.some(({ technology }) => technology === id),
  );
  const life = (id: string): Partial<Life> => ({
    years,
    leadTimeMonths: own.leadTimeMonths,
    ...(!isForSale(id) && { forSale: false }),
  });
  return {
    id: group.id,
    name: group.name,
    price: state.price,
    maxRentedShare: 0,
    lives: Object.fromEntries(technologies.map(({ id }) => [id, life(id)])),
    scenario: { ...scenario, technologies },
    vehicles,
  };
}

/** With no limits. Each vehicle's id in it is its `key`. */
export function planRequest(vehicles: Vehicle[], settings: Settings): PlanRequest {
  const shared = usFigures("fleet", settings);
  const groups = groupsOf(vehicles).map((group) => planGroup(group, settings, shared));
  return { start: settings.start, years: settings.years, groups };
}

/** One group as a request for the monthly policy, with the vehicles that it has at the start. */
export function groupScenario(request: PlanRequest, groupId: string): ResolvedRequest {
  const groups = request.groups.filter(({ id }) => id === groupId);
  const [{ scenario, price, vehicles }] = resolvePlan({ start: request.start, groups }).groups;
  const fleet = new Map<string, number>();
  for (const { technology, age, count } of vehicles) {
    if (age >= 0) fleet.set(technology, (fleet.get(technology) ?? 0) + count);
  }
  const [year, month] = request.start.split("-").map(Number);
  return resolveRequest({
    scenario,
    state: { year, month, price, fleet: Object.fromEntries(fleet) },
  });
}

/** Vehicles to groups: a class and its conventional fuel, split by how far they are driven. */
import { greatest, groups, median, rollup, sum } from "d3-array";
import { MAX_GROUPS } from "#fleetmix/plan";
import {
  type ClassId,
  classLabel,
  DISTANCE_UNITS,
  FUEL_LABELS,
  FUELS,
  type Fuel,
  VEHICLE_CLASSES,
} from "#fleetmix/scenario";
import type { Settings } from "./settings.ts";
import { CLASS_IDS, type TypedGroup, type Vehicle } from "./types.ts";

export interface Group {
  id: string;
  name: string;
  class: ClassId;
  fuel: Fuel;
  vehicles: Vehicle[];
  /** Undefined where none of them has a distance. */
  kmPerYear: number | undefined;
}

const USE_NAMES = [[""], ["low", "high"], ["low", "medium", "high"]];
/** Bands whose mean distances are closer than this would get the same plan. */
const LEAST_RATIO = 1.25;
const LEAST_BAND = 3;

export const sizeOf = (vehicles: Vehicle[]): number => sum(vehicles, ({ count }) => count);

function meanKm(vehicles: Vehicle[]): number | undefined {
  const known = vehicles.filter(({ kmPerYear }) => kmPerYear !== null);
  if (known.length === 0) return undefined;
  return sum(known, ({ kmPerYear, count }) => (kmPerYear ?? 0) * count) / sizeOf(known);
}

/** Up to `most` bands of about equal size. A vehicle with no distance counts as the median. */
function bandsOf(vehicles: Vehicle[], most: number): Vehicle[][] {
  const usual = median(vehicles, ({ kmPerYear }) => kmPerYear ?? undefined);
  if (usual === undefined || most === 1) return [vehicles];
  const byKm = groups(vehicles, ({ kmPerYear }) => kmPerYear ?? usual).sort(([a], [b]) => a - b);
  const [size, bands] = [sizeOf(vehicles), Array.from({ length: most }, (): Vehicle[] => [])];
  let below = 0;
  for (const [, alike] of byKm) {
    const band = bands[Math.floor((most * (below + sizeOf(alike) / 2)) / size)];
    for (const vehicle of alike) band.push(vehicle);
    below += sizeOf(alike);
  }
  const means = bands.map((band) => meanKm(band) ?? usual);
  const isWorthIt = bands.every(
    (band, i) => sizeOf(band) >= LEAST_BAND && (i === 0 || means[i] >= LEAST_RATIO * means[i - 1]),
  );
  return isWorthIt
    ? bands.map((band) => band.sort((a, b) => a.row - b.row))
    : bandsOf(vehicles, most - 1);
}

const isConventional = (fuel: string): fuel is Fuel => Object.hasOwn(FUELS, fuel);

/** Hybrids and battery vehicles join the fuel that most of their class burns, gas aside. */
function byFuel(id: ClassId, vehicles: Vehicle[]): [Fuel, Vehicle[]][] {
  const liquid = vehicles.filter(({ fuel }) => fuel === "diesel" || fuel === "gasoline");
  const sizes = rollup(liquid, sizeOf, ({ fuel }) => fuel as Fuel);
  const usual = greatest(sizes, ([, size]) => size)?.[0] ?? VEHICLE_CLASSES[id].fuel;
  return groups(vehicles, ({ fuel }) => (isConventional(fuel) ? fuel : usual)).sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
}

export function groupsOf(vehicles: Vehicle[], mostBands = 3): Group[] {
  const all = CLASS_IDS.flatMap((id) => {
    const pools = byFuel(
      id,
      vehicles.filter((vehicle) => vehicle.class === id),
    );
    return pools.flatMap(([fuel, pool]) =>
      bandsOf(pool, mostBands).map((band, i, { length }): Group => {
        const use = USE_NAMES[length - 1][i];
        const fuelName = pools.length > 1 && FUEL_LABELS[fuel].split(" or ")[0].toLowerCase();
        return {
          id: [id, fuel, use].filter(Boolean).join("-"),
          name: [classLabel(id), fuelName, use && `${use} use`].filter(Boolean).join(", "),
          class: id,
          fuel,
          vehicles: band,
          kmPerYear: meanKm(band),
        };
      }),
    );
  });
  return all.length > MAX_GROUPS ? groupsOf(vehicles, mostBands - 1) : all;
}

/** Groups typed by hand, with each one's vehicles spread evenly over its ages. */
export function vehiclesOfGroups(typed: TypedGroup[], { start, units }: Settings): Vehicle[] {
  return typed.flatMap(({ count, ageFrom, ageTo, distancePerYear, ...kind }, index) => {
    const [newest, ages] = [Math.min(ageFrom, ageTo), Math.abs(ageTo - ageFrom) + 1];
    const ageOf = (i: number): number =>
      newest +
      (count < ages
        ? Math.round(count > 1 ? (i * (ages - 1)) / (count - 1) : (ages - 1) / 2)
        : Math.floor((i * ages) / count));
    const counts = rollup(
      Array.from({ length: count }, (_, i) => ageOf(i)),
      ({ length }) => length,
      (age) => age,
    );
    return [...counts].map(([age, count]): Vehicle => {
      const year = Number(start.slice(0, 4)) - age;
      return {
        ...kind,
        row: index + 1,
        id: null,
        key: `Group ${index + 1}, ${year}`,
        description: `${classLabel(kind.class)}, ${FUEL_LABELS[kind.fuel].toLowerCase()}`,
        year,
        count,
        kmPerYear: distancePerYear ? distancePerYear * DISTANCE_UNITS[units.distanceUnit].km : null,
        assumed: [],
      };
    });
  });
}

/** Vehicles in a fleet manager's terms (mpg, kWh, maintenance a mile), to and from monthly figures. */
import { mapValues } from "./inputs.ts";
import type { Scenario, Technology } from "./types.ts";
import { DISTANCE_UNITS, displayOf, ECONOMY_UNITS, FUEL_UNITS, tidy, type Units } from "./units.ts";

/** Miles per gallon times fuel a month, or fuel a month over litres per 100 km. */
function economyScale({ distancePerMonth, distanceUnit, fuelUnit, economyUnit }: Units): number {
  const km = distancePerMonth * DISTANCE_UNITS[distanceUnit].km;
  const distance = km / (economyUnit === "l-per-100km" ? 100 : DISTANCE_UNITS.mile.km);
  const { litres } = FUEL_UNITS[ECONOMY_UNITS[economyUnit].fuelUnit];
  return (distance * litres) / FUEL_UNITS[fuelUnit].litres;
}

/** In `units.economyUnit`. A vehicle that burns no fuel has 0 in every unit. */
export function economyOf(fuelPerMonth: number, units: Units): number {
  const scale = economyScale(units);
  if (fuelPerMonth === 0) return 0;
  return tidy(units.economyUnit === "l-per-100km" ? fuelPerMonth / scale : scale / fuelPerMonth);
}

/** The inverse of `economyOf`. */
export function fuelPerMonthOf(economy: number, units: Units): number {
  const scale = economyScale(units);
  if (economy === 0) return 0;
  return tidy(units.economyUnit === "l-per-100km" ? economy * scale : scale / economy);
}

/** Distances are in `units.distanceUnit`. */
export interface VehicleTerms {
  economy: number;
  kwhPerDistance: number;
  /** `otherCostPerMonth`, less any electricity that is part of it. */
  maintenancePerDistance: number;
}

/** Electricity that a scenario of version 0.1.0 counts inside its other costs and CO2. */
function labelledKwh(technology: Technology): number {
  return technology.display?.kwhPerMonth ?? 0;
}

export function termsOf(technology: Technology, units: Units): VehicleTerms {
  const labelled = labelledKwh(technology);
  const maintenance = Math.max(0, technology.otherCostPerMonth - labelled * units.electricityPrice);
  return {
    economy: economyOf(technology.fuelPerMonth, units),
    kwhPerDistance: tidy((labelled + (technology.kwhPerMonth ?? 0)) / units.distancePerMonth),
    maintenancePerDistance: tidy(maintenance / units.distancePerMonth),
  };
}

/** A sum that cancels leaves rounding dust, which must not pass for a cost or fall below 0. */
function plus(value: number, extra: number): number {
  return extra === 0 ? value : value + extra > 1e-9 * value ? tidy(value + extra) : 0;
}

/** A worn vehicle keeps its distance from a sound one's cost. */
function withExtraCost(technology: Technology, cost: number): Technology {
  const { worn, otherCostPerMonth } = technology;
  const next = { ...technology, otherCostPerMonth: plus(otherCostPerMonth, cost) };
  if (worn) next.worn = { ...worn, otherCostPerMonth: plus(worn.otherCostPerMonth, cost) };
  return next;
}

/** The same costs, with electricity in its own inputs, so that its price and CO2 can be changed. */
export function withRealElectricity(scenario: Scenario): Scenario {
  const { electricityPrice: price, gridCo2KgPerKwh: kg } = displayOf(scenario);
  const { electricityPrice: _, gridCo2KgPerKwh: __, ...display } = scenario.display ?? {};
  const technologies = scenario.technologies.map(({ display, ...technology }) => {
    const kwh = display?.kwhPerMonth;
    if (!kwh) return technology;
    const { otherCo2TonnesPerMonth = 0, ...rest } = withExtraCost(technology, -kwh * price);
    const co2 = plus(otherCo2TonnesPerMonth, (-kwh * kg) / 1000);
    const kwhPerMonth = kwh + (technology.kwhPerMonth ?? 0);
    return { ...rest, kwhPerMonth, ...(co2 > 0 && { otherCo2TonnesPerMonth: co2 }) };
  });
  const { electricityPrice = price, co2TonnesPerKwh = tidy(kg / 1000) } = scenario;
  return { ...scenario, technologies, electricityPrice, co2TonnesPerKwh, display };
}

/** Sets the terms given. Before setting kWh, pass the scenario through `withRealElectricity`. */
export function withTerms(
  technology: Technology,
  units: Units,
  { economy, kwhPerDistance, maintenancePerDistance }: Partial<VehicleTerms>,
): Technology {
  const { distancePerMonth, electricityPrice } = units;
  const next = { ...technology };
  if (economy !== undefined) next.fuelPerMonth = fuelPerMonthOf(economy, units);
  if (kwhPerDistance !== undefined) next.kwhPerMonth = tidy(kwhPerDistance * distancePerMonth);
  if (maintenancePerDistance === undefined) return next;
  const cost = maintenancePerDistance * distancePerMonth + labelledKwh(next) * electricityPrice;
  return withExtraCost(next, cost - next.otherCostPerMonth);
}

/** Changes the distance driven, and the monthly figures with it. */
export function withDistance(scenario: Scenario, distancePerMonth: number): Scenario {
  const factor = distancePerMonth / displayOf(scenario).distancePerMonth;
  const display = { ...scenario.display, distancePerMonth };
  const request = { scenario: { ...scenario, display }, state: { month: 1, price: 1, fleet: {} } };
  return mapValues(request, (value, { driven }) => (driven ? tidy(value * factor) : value))
    .scenario;
}

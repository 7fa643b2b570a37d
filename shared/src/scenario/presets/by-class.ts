/** An invented US fleet for each class. Links hold only changes from a preset: alter no number. */
import type { ById, Preset } from "../types.ts";
import { classScenario, ENERGY_SOURCES } from "./class-scenario.ts";
import { ASSUMED, type ClassId, VEHICLE_CLASSES } from "./classes.ts";

export const ILLUSTRATIVE =
  "Illustrative: typical US figures and an invented fleet. Enter your own before you rely on the answer.";
export const DIESEL_NOTE =
  "Diesel starts at $3.50 a gallon, its price in May 2025. One report, not cross-checked, gives $6.20 on 5 October 2026. Enter today's price.";
const PETROL_NOTE = "Petrol starts at $3.15 a gallon, an assumption. Enter today's price.";

function preset(classId: ClassId, description: string, monthly: number[], fleet: ById): Preset {
  const figures = VEHICLE_CLASSES[classId];
  const { many, fuel, sources, rangeShare, resaleShare, fixedShare } = figures;
  const whole = classScenario(figures, fuel, monthly);
  const technologies = whole.technologies.filter(({ id }) => id in fleet);
  const percent = (share: number): string => `${Number((100 * share).toFixed(1))}%`;
  const covered = {
    "Purchase prices": sources.price,
    "Energy use": sources.energy,
    Maintenance: sources.maintenance,
    Charger: sources.charger,
    "Distance a year": sources.distance,
    "Years in service": `${sources.years}. That 70% of the decay comes with use is an assumption`,
    "Fuel price and outlook": ENERGY_SOURCES[fuel],
    "Electricity price": ENERGY_SOURCES.electricity,
    "CO2 of the fuel and of the US grid": ENERGY_SOURCES.co2,
    "Resale value": `${ASSUMED}: ${percent(resaleShare)} of the price. NREL's T3CO has 39% after five years`,
    "Fixed costs": `${ASSUMED}: ${percent(fixedShare)} of the price a year`,
    "Range limit": `${ASSUMED}: batteries can do ${percent(rangeShare)} of the work`,
    Rental: `${ASSUMED}: the conventional vehicle, at 3% of its price a month plus its maintenance`,
    "Discount rate": `${ASSUMED}: that of the Coca-Cola study`,
    "Monthly demand and today's fleet": `${ASSUMED}: not those of any real fleet`,
  };
  return {
    id: `${many.replace(" ", "-")}-2026`,
    name: many[0].toUpperCase() + many.slice(1),
    description,
    illustrative: true,
    notes: [
      ILLUSTRATIVE,
      fuel === "diesel" ? DIESEL_NOTE : PETROL_NOTE,
      "No grant is counted, and no new grid connection. Enter any grant that you can get.",
    ],
    sources: Object.entries(covered).map(([covers, source]) => ({ covers, source })),
    scenario: { ...whole, technologies },
    state: { month: 1, price: whole.fuelPrice.reference, fleet },
  };
}

export const CLASS_PRESETS: Preset[] = [
  preset(
    "car",
    "Small saloons, petrol, hybrid or battery, in a city's pool with quieter summers.",
    [116, 118, 120, 120, 120, 114, 106, 104, 118, 120, 118, 110],
    { gasoline: 88, hev: 20, bev: 4 },
  ),
  preset(
    "pickup",
    "Full-size pickups, petrol, hybrid or battery, for works crews busiest in summer.",
    [48, 48, 52, 56, 60, 62, 62, 62, 58, 55, 50, 48],
    { gasoline: 54, hev: 2, bev: 0 },
  ),
  preset(
    "van",
    "Class 2b cargo vans, diesel or battery, at a parcel depot with a December peak.",
    [82, 76, 78, 78, 80, 80, 82, 82, 84, 90, 108, 135],
    { diesel: 74, bev: 4 },
  ),
  preset(
    "step-van",
    "Class 6 step vans, diesel, hybrid or battery, on town rounds that peak in autumn.",
    [44, 43, 46, 48, 50, 52, 52, 54, 57, 60, 64, 66],
    { diesel: 42, hev: 0, bev: 0 },
  ),
  preset(
    "box-truck",
    "Class 7 box trucks, diesel, hybrid or battery, for a distributor busiest in summer.",
    [32, 32, 36, 39, 44, 48, 50, 48, 43, 39, 36, 37],
    { diesel: 40, hev: 0, bev: 0 },
  ),
  preset(
    "school-bus",
    "Type C school buses, diesel or battery, in a district with few summer routes.",
    [60, 60, 60, 60, 60, 36, 14, 32, 60, 60, 60, 54],
    { diesel: 56, bev: 2 },
  ),
  preset(
    "transit-bus",
    "40-foot buses, diesel, hybrid or battery, with less service in the school holidays.",
    [78, 80, 80, 80, 78, 70, 64, 68, 80, 82, 80, 74],
    { diesel: 60, hev: 12, bev: 4 },
  ),
  preset(
    "refuse-truck",
    "Refuse trucks, diesel, hybrid or battery, with garden waste from spring to autumn.",
    [26, 26, 28, 30, 32, 32, 31, 31, 31, 32, 30, 27],
    { diesel: 25, hev: 0, bev: 0 },
  ),
];

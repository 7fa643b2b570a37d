/**
 * Typical US vehicles by class, for the presets and for fleet lists. Links hold only changes from a
 * preset: alter no number.
 */
import { capitalised } from "../names.ts";

export type Fuel = "diesel" | "gasoline" | "gas";

export interface VehicleFigures {
  price: number;
  /** Miles a US gallon, or kWh a mile for the battery vehicle. */
  energy: number;
  /** A mile, averaged over its life. */
  maintenance: number;
  /** False where few are sold: such a kind is planned only if a fleet already owns it. */
  forSale: boolean;
}

export interface VehicleClass {
  one: string;
  many: string;
  /** Its name in a fleet list, where it takes in more. */
  covers?: string;
  /** Ends a technology's name: "Diesel van". */
  noun: string;
  fuel: Fuel;
  years: number;
  milesPerYear: number;
  leadTimeMonths: number;
  /** Shares of the purchase price: resale, and a year's insurance, tax and parking. */
  resaleShare: number;
  fixedShare: number;
  conventional: VehicleFigures;
  hev: VehicleFigures;
  bev: VehicleFigures;
  chargerCost: number;
  /** The share of the work within a battery vehicle's range. */
  rangeShare: number;
  /** Where each kind of figure comes from. */
  sources: Record<"years" | "distance" | "price" | "energy" | "maintenance" | "charger", string>;
}

const sold = (price: number, energy: number, maintenance: number): VehicleFigures => ({
  price,
  energy,
  maintenance,
  forSale: true,
});
const rare = (...figures: Parameters<typeof sold>): VehicleFigures => ({
  ...sold(...figures),
  forSale: false,
});

export const ASSUMED = "Assumption";
export const ALTFLEET =
  "AltFleet Insight (github.com/marcsaleh/AltFleetInsightCAN, November 2025), read as Canadian dollars at US$0.73";
const PRESS = "List prices and ratings in the press, 2022-2024";
const DOE_ECONOMY = `The diesel's from US DOE's Alternative Fuels Data Center (data set 10310). The hybrid's gain, and the battery's kWh: ${ALTFLEET}`;

const LIGHT = {
  years: 10,
  leadTimeMonths: 4,
  resaleShare: 0.39,
  fixedShare: 0.024,
  chargerCost: 7900,
  sources: {
    years: "The median that the City of Seattle planned in 2015",
    distance: "US DOE's Alternative Fuels Data Center (data set 10309)",
    price: PRESS,
    energy: PRESS,
    maintenance: `${ASSUMED}, from Baltimore County's light vehicles in 2020: $0.07 to $0.16 a mile over their first 14 years`,
    charger: `${ASSUMED}: a 19 kW charger at $4,900 (AltFleet Insight), and $3,000 to install it`,
  },
};

const HEAVY = {
  fuel: "diesel",
  years: 10,
  leadTimeMonths: 9,
  resaleShare: 0.39,
  fixedShare: 0.012,
  chargerCost: 17_600,
  sources: {
    ...LIGHT.sources,
    years: ALTFLEET,
    price: ALTFLEET,
    energy: ALTFLEET,
    maintenance: ALTFLEET,
    charger: `${ASSUMED}: a 19 kW charger at $4,900 (AltFleet Insight), and $12,700 to install it, the top of Charged Fleet's range`,
  },
} as const;

const FAST_CHARGER = `${ASSUMED}: two vehicles share a fast charger, at $104,000 to $125,000 installed (California Energy Commission, CALeVIP)`;

const CLASSES = {
  car: {
    ...LIGHT,
    one: "car",
    many: "cars",
    covers: "Cars and SUVs",
    noun: "car",
    fuel: "gasoline",
    milesPerYear: 11_467,
    conventional: sold(22_000, 34, 0.12),
    hev: sold(23_500, 52, 0.11),
    bev: sold(26_600, 0.25, 0.08),
    chargerCost: 4000,
    rangeShare: 0.8,
    sources: { ...LIGHT.sources, charger: `${LIGHT.sources.charger}, shared by two cars` },
  },
  "patrol-car": {
    ...LIGHT,
    one: "patrol car",
    many: "patrol cars",
    noun: "car",
    fuel: "gasoline",
    years: 5,
    milesPerYear: 18_000,
    conventional: sold(46_000, 17, 0.16),
    hev: sold(50_000, 23, 0.15),
    bev: sold(58_000, 0.42, 0.11),
    rangeShare: 0.5,
    sources: { ...LIGHT.sources, distance: ASSUMED, price: ASSUMED, energy: ASSUMED },
  },
  pickup: {
    ...LIGHT,
    one: "pickup",
    many: "pickups",
    covers: "Pickups and large SUVs",
    noun: "pickup",
    fuel: "gasoline",
    milesPerYear: 11_543,
    conventional: sold(40_000, 17.5, 0.15),
    hev: sold(44_500, 23, 0.14),
    bev: sold(55_000, 0.49, 0.1),
    rangeShare: 0.6,
    sources: {
      ...LIGHT.sources,
      price: `${PRESS}. The battery pickup's is an assumption`,
      energy: `${PRESS}. The battery pickup's is an assumption`,
    },
  },
  van: {
    ...LIGHT,
    one: "van",
    many: "vans",
    noun: "van",
    fuel: "diesel",
    milesPerYear: 11_543,
    conventional: sold(50_000, 13.9, 0.26),
    hev: rare(55_000, 17, 0.24),
    bev: sold(62_000, 0.63, 0.16),
    rangeShare: 0.7,
    sources: { ...HEAVY.sources, charger: LIGHT.sources.charger },
  },
  "step-van": {
    ...HEAVY,
    one: "step van",
    many: "step vans",
    noun: "van",
    milesPerYear: 18_000,
    conventional: sold(135_000, 8.5, 0.32),
    hev: sold(150_000, 10.5, 0.23),
    bev: sold(204_000, 1.61, 0.21),
    rangeShare: 0.7,
    sources: {
      ...HEAVY.sources,
      years: ASSUMED,
      distance: ASSUMED,
      energy: `${ALTFLEET}. The hybrid's is the diesel's plus 23%, as NREL measured on UPS step vans`,
    },
  },
  "box-truck": {
    ...HEAVY,
    one: "box truck",
    many: "box trucks",
    covers: "Box and heavy trucks",
    noun: "truck",
    milesPerYear: 12_435,
    conventional: sold(153_000, 7, 0.36),
    hev: sold(168_000, 8, 0.33),
    bev: sold(361_000, 2.12, 0.29),
    chargerCost: 44_200,
    rangeShare: 0.5,
    sources: {
      ...HEAVY.sources,
      energy: `${ALTFLEET}. The hybrid's is the diesel's plus 13.7%, as NREL measured in Miami (NREL/TP-5400-53502)`,
      charger: `${ASSUMED}: a 50 kW charger at $31,500 (AltFleet Insight), and $12,700 to install it`,
    },
  },
  "shuttle-bus": {
    ...HEAVY,
    one: "minibus",
    many: "minibuses",
    noun: "minibus",
    years: 8,
    milesPerYear: 18_000,
    conventional: sold(120_000, 10, 0.35),
    hev: rare(140_000, 12, 0.32),
    bev: sold(230_000, 1.1, 0.22),
    rangeShare: 0.7,
    sources: {
      ...HEAVY.sources,
      years: ASSUMED,
      distance: ASSUMED,
      price: ASSUMED,
      energy: ASSUMED,
      maintenance: ASSUMED,
    },
  },
  "school-bus": {
    ...HEAVY,
    one: "school bus",
    many: "school buses",
    noun: "bus",
    years: 13,
    milesPerYear: 12_000,
    resaleShare: 0.2,
    conventional: sold(110_000, 8.16, 0.45),
    hev: rare(160_000, 9.8, 0.42),
    bev: sold(304_000, 1.77, 0.3),
    rangeShare: 0.8,
    sources: { ...HEAVY.sources, maintenance: ASSUMED },
  },
  "transit-bus": {
    ...HEAVY,
    one: "transit bus",
    many: "transit buses",
    noun: "bus",
    years: 14,
    milesPerYear: 43_647,
    leadTimeMonths: 15,
    resaleShare: 0.2,
    conventional: sold(511_000, 3.8, 1.4),
    hev: sold(683_000, 4.56, 1.21),
    bev: sold(825_000, 2.08, 0.83),
    chargerCost: 57_000,
    rangeShare: 0.6,
    sources: { ...HEAVY.sources, energy: DOE_ECONOMY, charger: FAST_CHARGER },
  },
  "refuse-truck": {
    ...HEAVY,
    one: "refuse truck",
    many: "refuse trucks",
    noun: "truck",
    milesPerYear: 25_000,
    leadTimeMonths: 12,
    resaleShare: 0.2,
    conventional: sold(323_000, 2.9, 1.5),
    hev: sold(372_000, 4.29, 1.4),
    bev: sold(623_000, 4.51, 1),
    chargerCost: 57_000,
    rangeShare: 0.5,
    sources: { ...HEAVY.sources, energy: DOE_ECONOMY, maintenance: ASSUMED, charger: FAST_CHARGER },
  },
} satisfies Record<string, VehicleClass>;

export type ClassId = keyof typeof CLASSES;
export const VEHICLE_CLASSES: Record<ClassId, VehicleClass> = CLASSES;

/** How a list's review names a class. */
export function classLabel(id: ClassId): string {
  const { many, covers } = VEHICLE_CLASSES[id];
  return covers ?? capitalised(many);
}

/** What a fleet list can say that a vehicle runs on. */
export const FUEL_LABELS = {
  diesel: "Diesel",
  gasoline: "Petrol",
  hybrid: "Hybrid",
  "plug-in": "Plug-in hybrid",
  electric: "Electric",
  gas: "Natural gas or LPG",
} as const;

/** Four illustrative US fleets with no chargers or range limits. Links hold only changes from a preset: alter no number. */
import { retiredPreset } from "./retired-preset.ts";

const TRUCK_RESALE = {
  covers: "Resale value",
  source: "Assumption: 40% of the price, near the 39% after five years in NREL's T3CO",
};

export const PARCEL_VANS = retiredPreset({
  id: "parcel-vans",
  name: "Parcel vans",
  description: "Class 2b cargo vans, diesel or battery, at a parcel depot with a December peak.",
  vehicles: [
    { id: "diesel", name: "Diesel van", price: 50000, mpg: 13.9, maintenancePerMile: 0.26 },
    { id: "bev", name: "Electric van", price: 62000, kwhPerMile: 0.63, maintenancePerMile: 0.16 },
  ],
  milesPerMonth: 1800,
  resaleShare: 0.4,
  monthlyDemand: [82, 76, 78, 78, 80, 80, 82, 82, 84, 90, 108, 135],
  notes: [],
  sources: [TRUCK_RESALE],
});

export const STEP_VANS = retiredPreset({
  id: "step-vans",
  name: "Step vans",
  description: "Class 6 step vans, diesel, hybrid or battery, on town rounds that peak in autumn.",
  vehicles: [
    { id: "diesel", name: "Diesel van", price: 135000, mpg: 8.5, maintenancePerMile: 0.32 },
    { id: "hev", name: "Hybrid van", price: 150000, mpg: 10.5, maintenancePerMile: 0.23 },
    { id: "bev", name: "Electric van", price: 204000, kwhPerMile: 1.61, maintenancePerMile: 0.21 },
  ],
  milesPerMonth: 1500,
  resaleShare: 0.4,
  monthlyDemand: [44, 43, 46, 48, 50, 52, 52, 54, 57, 60, 64, 66],
  notes: [],
  sources: [
    TRUCK_RESALE,
    {
      covers: "The hybrid's mpg",
      source: "The diesel's plus 23%, as NREL measured on UPS step vans",
    },
  ],
});

export const BOX_TRUCKS = retiredPreset({
  id: "box-trucks",
  name: "Box trucks",
  description:
    "Class 7 box trucks, diesel, hybrid or battery, for a distributor busiest in summer.",
  vehicles: [
    { id: "diesel", name: "Diesel truck", price: 153000, mpg: 7, maintenancePerMile: 0.36 },
    { id: "hev", name: "Hybrid truck", price: 168000, mpg: 8, maintenancePerMile: 0.33 },
    {
      id: "bev",
      name: "Electric truck",
      price: 361000,
      kwhPerMile: 2.12,
      maintenancePerMile: 0.29,
    },
  ],
  milesPerMonth: 2000,
  resaleShare: 0.4,
  monthlyDemand: [32, 32, 36, 39, 44, 48, 50, 48, 43, 39, 36, 37],
  notes: [],
  sources: [
    TRUCK_RESALE,
    {
      covers: "The hybrid's mpg",
      source:
        "The diesel's plus 13.7%, as NREL measured on Coca-Cola's tractors in Miami (NREL/TP-5400-53502)",
    },
  ],
});

export const BUSES = retiredPreset({
  id: "buses",
  name: "City buses",
  description:
    "40-foot buses, diesel, hybrid or battery, with less service in the school holidays.",
  vehicles: [
    { id: "diesel", name: "Diesel bus", price: 511000, mpg: 6.19, maintenancePerMile: 1.4 },
    { id: "hev", name: "Hybrid bus", price: 683000, mpg: 7.43, maintenancePerMile: 1.21 },
    { id: "bev", name: "Electric bus", price: 825000, kwhPerMile: 2.08, maintenancePerMile: 0.83 },
  ],
  milesPerMonth: 2800,
  resaleShare: 0.2,
  monthlyDemand: [78, 80, 80, 80, 78, 70, 64, 68, 80, 82, 80, 74],
  notes: ["Buses are often bought with grants. Enter the price that your agency itself pays."],
  sources: [
    {
      covers: "Resale value",
      source: "Assumption: 20% of the price, as used buses find few buyers",
    },
  ],
});

type Labels = Record<
  string,
  [label: string, unit: "money" | "price" | "vehicles" | "amount" | "share" | "number"]
>;

export const FLEET_INPUT_LABELS: Labels = {
  wear: ["Wear a year, every vehicle", "share"],
  seasonality: ["Seasonality", "share"],
  "demand-level": ["Level of demand", "share"],
  purchaseCredit: ["Purchase credit", "share"],
  "fuelPrice.tax": ["Fuel tax", "price"],
  price: ["Today's fuel price", "price"],
  "fuelPrice.longRun": ["Long-run fuel price", "price"],
  "fuelPrice.reversion": ["Speed towards the long-run price", "number"],
  "fuelPrice.volatility": ["Fuel price volatility", "share"],
  "fuelPrice.reference": ["Reference fuel price", "price"],
  "fuelPrice.min": ["Lowest fuel price", "price"],
  "fuelPrice.max": ["Highest fuel price", "price"],
  "demand.perPriceUnit": ["Demand's link to the fuel price", "number"],
  "demand.noise": ["Demand uncertainty", "share"],
  demand: ["This month's demand", "vehicles"],
  "rental.feePerMonth": ["Rental fee a month", "money"],
  "rental.fuelPerMonth": ["Fuel use of a rented vehicle, {fuel} a month", "number"],
  discountRate: ["Discount rate", "share"],
  co2TonnesPerFuelUnit: ["Tonnes of CO2 from a unit of fuel", "number"],
  horizonMonths: ["Horizon in months", "amount"],
  month: ["Month", "amount"],
};

export const TECHNOLOGY_INPUT_LABELS: Labels = {
  purchasePrice: ["purchase price", "money"],
  salvageValue: ["resale value", "money"],
  fuelPerMonth: ["fuel use, {fuel} a month", "number"],
  otherCostPerMonth: ["other costs a month", "money"],
  ageingPerYear: ["ageing a year", "share"],
  wearPerYear: ["wear a year", "share"],
  otherCo2TonnesPerMonth: ["other CO2, tonnes a month", "number"],
  arrivalChancePerMonth: ["monthly chance of arriving", "share"],
  "worn.ratePerYear": ["rate of becoming worn", "share"],
  "worn.otherCostPerMonth": ["other costs a month once worn", "money"],
  "worn.salvageValue": ["resale value once worn", "money"],
};

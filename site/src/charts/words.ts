export { fuelPriceText, perFuel } from "#fleetmix/report";

export const PROGRAM_HELP = `
Examples:
  fleetmix policy
  fleetmix policy --preset parcel-vans --month 10 --fleet.diesel 90
  fleetmix scenario --preset buses > depot.json
  fleetmix compare depot.json --json
  fleetmix sweep credit depot.json --csv
  fleetmix calibrate fuel-price prices.xlsx --from 2015-01

Each command has its own --help. Bad input exits with 2.`;

export const OVERRIDES_HELP = `
Overrides:
  With no request, the preset cce-2013 is answered. Any field of a request can
  be set by its name, as in the calculator's links. Rates are fractions a year.

  --preset <id>                    start from this one; see "fleetmix presets"
  --month <1-12>  --price <n>      today's month and fuel price
  --fleet.<id> <n>                 today's vehicles of one technology
  --technologies.<id>.<field> <n>  such as --technologies.hev.purchasePrice 80400
  --fuelPrice.<field> <n>          longRun, reversion, volatility, tax, …
  --demand.monthly <12 values>     or one month: --demand.monthly.7 90
  --discountRate <n>  --purchaseCredit <n>  --horizonMonths <n>  --arrived

  "fleetmix scenario" prints every field. "null" removes an optional one.`;

/** The first words of the commands that have two. */
export const GROUP_SUMMARIES: Record<string, string> = {
  calibrate: "fit a fuel price outlook or seasonal demand to your own file",
};

import { FIELDS } from "#fleetmix/scenario";

export const PROGRAM_HELP = `
Examples:
  fleetmix policy
  fleetmix policy --preset vans-2026 --month 10 --fleet.diesel 90
  fleetmix scenario --preset transit-buses-2026 > depot.json
  fleetmix compare depot.json --json
  fleetmix sweep credit depot.json --csv
  fleetmix plan plan.json
  fleetmix calibrate fuel-price prices.xlsx --from 2015-01

Each command has its own --help. Bad input exits with 2.`;

const FLAG_WIDTH = 40;
const flagLine = (flag: string, meaning: string): string =>
  `  --${flag.padEnd(FLAG_WIDTH)}  ${meaning}`;

const FIELD_LINES = [...FIELDS]
  .filter(([, { labelOnly }]) => !labelOnly)
  .map(([name, { label, changes }]) => flagLine(name, changes ? `${label} *` : label));

export const OVERRIDES_HELP = `
Overrides:
  With no request, the preset cce-2013 is answered. Any field of a request can
  be set by its name, as in the calculator's links: --fleet.diesel 90. Rates are
  fractions a year, or percentages with the sign. "null" removes an optional
  field, and "fleetmix scenario" prints the values in force.

${flagLine("preset", 'One of "fleetmix presets"')}
${flagLine("technologies", "The ids to use, with commas")}
${flagLine("demand.monthly", "Twelve months, with commas")}
${flagLine("arrived", "The awaited technology is on sale")}
${FIELD_LINES.join("\n")}

  A field marked * can change on a date, in one step or in a straight line:

  --year 2027 --changes technologies.bev.grant:0@2028-04
  --year 2027 --changes demand.scale:1.5@2027-01..2035-01`;

/** The first words of the commands that have two. */
export const GROUP_SUMMARIES: Record<string, string> = {
  calibrate: "fit a fuel price outlook or seasonal demand to your own file",
};

import { formatNumber, monthText } from "#fleetmix/report";

/** The rules' messages name the API's fields. On the page they name its inputs. */
const PLAIN: [RegExp, string][] = [
  [
    /\(fuelPrice\.min and fuelPrice\.max\)/,
    "(the lowest and highest price, under Fuel price outlook)",
  ],
  [/\bat most max\b/, "at most the highest price"],
  [/\bat least min\b/, "at least the lowest price"],
  [/\bfuelPrice\.min\b/, "the lowest price"],
  [/at least 0\.005:/, "at least 0.5%:"],
  [/^[\w.-]+: /, ""],
  [/(?<=horizonMonths to \d+)\b/, " months"],
  [/^Together these/, "Together, these inputs"],
  [/\b(scenario\.)?horizonMonths\b/, "“Fleet is sold after”"],
  [/\b(scenario\.)?demand\.noise\b/, "“Monthly surprises”"],
  [/technologies\.[^.]+\.worn\b/, "a worn condition"],
  [/technologies\.[^.]+\.arrivalChancePerMonth/, "a vehicle that is not on sale yet"],
  [/four technologies/, "four vehicle types"],
  [/(?<=emove a )technology/, "vehicle type"],
  [/^Technologies and/, "Vehicle types and"],
  [/(?<=^Two changes )to \S+/, "to the same input"],
  [/A ramp may start/, "A gradual change may start"],
  [/and a step must/, "and a sudden one must"],
  [/^Gives "[^"]+"/, "Gives the vehicle"],
  [
    /^display\.electricityPrice is only a label.*/,
    "The price of electricity came with this link or file as a label: its cost is counted in the vehicles’ running costs. To change that cost, edit “Electricity price”.",
  ],
  [
    /^display\.gridCo2KgPerKwh is only a label.*/,
    "The grid’s CO₂ came with this link or file as a label. To change the emissions, edit “CO₂ of the grid”.",
  ],
  [/since electricityPrice is not set/, "since its price is 0"],
  [/Set state\.arrived to true\./, "Mark it as on sale, or set this to 0."],
];

export function plainMessage(message: string): string {
  return PLAIN.reduce((text, [pattern, words]) => text.replace(pattern, words), message)
    .replace(/(?<=\(-?)\d{4,}(\.\d+)?(?=\))/g, (amount) => formatNumber(Number(amount)))
    .replace(/\b\d{4}-(0[1-9]|1[0-2])\b/g, monthText);
}

import { formatNumber } from "#fleetmix/report";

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
  [/times the work of the base case/, "times the work of a plain two-type plan"],
  [/(?<=emove a )technology/, "vehicle type"],
  [/^Technologies and/, "Vehicle types and"],
  [/Set state\.arrived to true\./, "Mark it as on sale, or set this to 0."],
];

export function plainMessage(message: string): string {
  return PLAIN.reduce((text, [pattern, words]) => text.replace(pattern, words), message).replace(
    /(?<=\()\d{4,}(\.\d+)?(?=\))/g,
    (amount) => formatNumber(Number(amount)),
  );
}

/** Names a file that was given for one purpose and looks made for another. */

import { isText } from "../cells/number.ts";
import { readStamp } from "../cells/stamp.ts";
import {
  AMOUNT,
  fold,
  LOAD,
  MONEY,
  PER_UNIT,
  PRICE,
  terms,
  VEHICLE,
  YEAR,
} from "../cells/vocabulary.ts";
import { namesFuel } from "../layout/headings.ts";
import type { Candidate } from "../layout/types.ts";
import { quoted } from "../messages.ts";
import type { Cell, Sheet } from "../sheet.ts";
import { median, roughness, share } from "../statistics.ts";
import type { FileKind, Purpose } from "../types.ts";

const MESSAGES: Record<FileKind, string> = {
  "vehicle-list":
    "This looks like a list of vehicles, not a history. It belongs in the replacement planner (fleetmix plan).",
  demand:
    "This looks like a record of deliveries or volumes, not of fuel prices. It belongs under demand (fleetmix calibrate demand).",
  "fuel-price":
    "This looks like a history of fuel prices, not of demand. It belongs under fuel prices (fleetmix calibrate fuel-price).",
};

const ACQUIRED =
  terms(`in_service inservice* acqui* purchase* bought built baujahr erstzulassung* mise_en
  adquisi* aquisi* first_reg* registered replacement matriculacion immatricolazione`);
const VEHICLE_ID =
  terms(`vin chassis chassi fin fahrgestell* bastidor plate registration reg licen* kennzeichen
  immatriculation matricula placa equip* asset fleet_no unit id vehicle* vehicule vehiculo veiculo
  fahrzeug* prefixo`);
/** What is written once for each vehicle. */
const VEHICLE_FACTS = [
  ACQUIRED,
  VEHICLE_ID,
  terms("make marque marca marke hersteller fabricante manufacturer carroceria"),
  terms("model modele modelo modell"),
];
/** A fuel log or a delivery log may describe its vehicles too. */
const LOGGED = terms(
  "litres liters liter litros gallons quantity qty menge cantidad pallet* parcel* cases boxes cajas caixas colis",
);
/** No fuel price usually moves by this much from one value to the next. */
const ROUGH = 0.12;
/** Fewer values than this show nothing by how they move. */
const ENOUGH = 12;

export function kindWarning(kind: FileKind): string {
  return MESSAGES[kind];
}

export function listsVehicles({ rows }: Sheet): boolean {
  return rows.slice(0, 10).some((cells, row) => {
    const headings = cells
      .slice(0, 60)
      .map((cell) => (String(cell).length < 40 ? fold(String(cell)) : ""));
    const has = (words: RegExp): boolean => headings.some((heading) => words.test(heading));
    if (headings.length < 2 || has(LOGGED) || has(PER_UNIT)) return false;
    // Each vehicle has one row, where a log comes back to it.
    const below = rows.slice(row + 1, row + 5000);
    const namesEach = (words: RegExp, isName: (cell: Cell) => boolean): boolean =>
      headings.some(
        (heading, column) =>
          words.test(heading) &&
          new Set(below.map((one) => one[column] ?? "").filter(isName)).size > 0.8 * below.length,
      );
    // Hired lorries may each come once, and a table of vehicles by months is a history too.
    const isHistory = has(LOAD) || cells.some((cell) => readStamp(cell));
    const isHeading = cells.length >= below[0]?.length;
    if (isHeading && !isHistory && namesEach(VEHICLE, (cell) => isText(cell) && !readStamp(cell)))
      return true;
    if (VEHICLE_FACTS.filter(has).length < 2) return false;
    return has(VEHICLE_ID) ? namesEach(VEHICLE_ID, Boolean) : has(ACQUIRED) || has(YEAR);
  });
}

/** From the series' heading, or failing that from how its values move. */
export function otherKind(
  { heading, name, derived }: Candidate,
  values: number[],
  purpose: Purpose,
): FileKind | undefined {
  const [own, whole] = [fold(heading), fold(name)];
  const isPriced = derived === "ratio" || PER_UNIT.test(whole) || PRICE.test(whole);
  const isLoad = LOAD.test(own.replace(/\d+ ?\p{L}+/gu, "")) || AMOUNT.test(own);
  const isFuel = namesFuel(whole);
  const steps = values.length < ENOUGH ? Number.NaN : roughness(values);
  const areCounts = share(values, Number.isInteger) > 0.95;
  if (purpose === "demand") {
    const movesLikePrices =
      !isLoad && !areCounts && median(values) < 10 && steps < (isFuel ? ROUGH : ROUGH / 4);
    return isPriced || movesLikePrices ? "fuel-price" : undefined;
  }
  if (isPriced || MONEY.test(own)) return undefined;
  const movesLikeDemand = steps > (areCounts ? ROUGH / 3 : ROUGH / 2);
  return (isFuel ? isLoad && movesLikeDemand : isLoad || movesLikeDemand) ? "demand" : undefined;
}

/** Before any series is chosen, the headings must agree. */
export function kindByHeadings(
  sheets: Sheet[],
  all: Candidate[],
  purpose: Purpose,
): FileKind | undefined {
  if (sheets.some(listsVehicles)) return "vehicle-list";
  const kinds = all
    .filter(({ aside }) => !aside)
    .slice(0, 50)
    .map((one) => otherKind(one, [], purpose));
  return share(kinds, Boolean) > 0.6 ? kinds.find(Boolean) : undefined;
}

/** Bills with no volume beside them pass for prices in all but this. */
export function roughWarnings({ name, derived }: Candidate, values: number[]): string[] {
  const steps = roughness(values);
  const isCost =
    !derived &&
    MONEY.test(fold(name)) &&
    ![PRICE, PER_UNIT].some((words) => words.test(fold(name)));
  if (!(steps > (isCost ? ROUGH / 2 : ROUGH)) || values.length < ENOUGH) return [];
  return [
    `${quoted(name)} usually moves by ${Math.round(100 * steps)}% from one value to the next, far more than fuel prices do. It may hold bills or volumes: a price is a bill divided by its volume.`,
  ];
}

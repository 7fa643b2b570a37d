/** The roles that a fleet list's columns can have, and how each is told from its heading and cells. */
import { type Cell, type ColumnSample, isNumber, type Role, share } from "#fleetmix/files";
import { isVin, yearIn, yearOfDate } from "./dates.ts";
import { fuelInCell, kindOf, pattern, plain, statusOf } from "./meaning.ts";
import { ENGINE_WORDS } from "./words.ts";

const heads = (list: string): ((heading: string) => boolean) => {
  const test = pattern(list);
  return (heading) => test.test(plain(heading));
};

/** Headings of columns that are about a successor, a person, a place or money. */
const isAside =
  heads(`replac* repl proposed planned recommended estimated next future target new due expir*
  ersatz* remplacement reemplazo sustitucion substituicao dept deptid department division agency depot
  garage site location owner driver operator company empresa cost* price value preis prix precio valor
  maintenance insurance warranty seats seating doors capacity weight tank card emission* mpg per_gallon
  consum* *verbrauch life lifetime_limit note* comment* last_service inspection mot tuv`);

export const HEADINGS = {
  id: heads(`id equipid equipmentid vehicleid assetid unitid unit asset equip equipment_no equipment_number
    fleet_no fleet_number vehicle_no vehicle_number bus_no bus_number truck_no van_no prefixo codigo
    patrimonio economico unidad numero_interno n_parc no_parc numero_de_parc *nummer fahrzeug_nr wagen_nr`),
  plate: heads(
    "plate licen* registration reg vrm vrn tag placa matricula immat* kennzeichen number no nr num numero ref",
  ),
  vin: heads("vin niv fin fahrgestell* chassi* bastidor serial"),
  year: heads("year yr modelyear my yom built ano anio annee millesime *jahr"),
  modelYear: heads("model* manufactur* built build fabrica* fab baujahr construction"),
  age: heads("age edad antiguedad idade anciennete *alter"),
  inService:
    heads(`in_service inservice* service_date acqui* purchase* deliver* regist* commission* start
    matriculacion alta adquisicion compra aquisicao emplacamento circulation mise_en_service achat
    immatriculation *zulassung ez anschaffung* kaufdatum inbetriebnahme`),
  class:
    heads(`class* *type *description* desc category body* kind segment clase tipo categoria descri*
    carroceria especie genre categorie carrosserie libelle designation *art *typ *klasse kategorie aufbau
    *bezeichnung beschreibung`),
  vehicle: heads("vehicle vehiculo veiculo vehicule fahrzeug name"),
  make: heads(
    "make manufacturer mfr mfg brand marca fabricante marque constructeur marke hersteller",
  ),
  model: heads("model modelo modele modell chassi version"),
  fuel: heads(`fuel* power* propulsion drivetrain engine_type energy combustible combustivel carburant* energie
    motorisation *kraftstoff* treibstoff antrieb*`),
  status: heads("*status* state disposition estado situacion situacao statut etat zustand"),
  active: heads("active in_use activo ativo actif aktiv"),
  disposed:
    heads(`sold sale_date dispos* retired out_of_service_date baja baixa venta venda vente cession sortie
    verkauf* abgang* abmeld*`),
  count:
    heads(`count quantity qty vehicles units buses trucks vans number_of no_of how_many cantidad unidades
    vehiculos quantidade qtd qtde veiculos nombre quantite effectif anzahl stuck* bestand menge`),
  distance:
    heads(`*mile* mi km kms kilomet* quilomet* odo* hodometro meter distance distancia recorrido compteur
    *laufleistung *fahrleistung tachostand`),
  yearly: heads("annual* yearly year yr pa p_a 12_months anual* ano annuel* an jahr* jahrlich"),
  monthly: heads("month* mensual mensal mes mensuel mois monat*"),
  daily: heads("daily day diari* dia jour taglich tag"),
  running: heads("odo* hodometro cumul* acumul* total life* ltd current reading compteur *stand"),
  km: heads(
    "km kms kilomet* quilomet* hodometro compteur *laufleistung *fahrleistung tachostand recorrido",
  ),
  miles: heads("miles mi millas milhas"),
};

type Fit = (column: ColumnSample) => number;

const most = (cells: Cell[], test: (cell: Cell) => unknown): boolean =>
  share(cells, (cell) => Boolean(test(cell))) > 0.6;
const isDistinct = (cells: Cell[]): boolean => new Set(cells).size > 0.8 * cells.length;
const isWords = (cells: Cell[]): boolean => most(cells, (cell) => /\p{L}/u.test(String(cell)));
const isYears = (cells: Cell[]): boolean =>
  most(cells, (cell) => /^(19[4-9]|20[0-4])\d(\.0+)?(\s*[/-]\s*\d+)?$/.test(String(cell)));
const isDates = (cells: Cell[]): boolean => most(cells, yearOfDate);
const ENGINE = pattern(ENGINE_WORDS);

/** "Fuel type" and "Vehicle type" often hold fuels alone, where a description only mentions one. */
function isFuels(cells: Cell[]): boolean {
  return most(cells, (cell) => {
    const text = String(cell);
    return text.length > 1 && !kindOf(text) && (fuelInCell(text) || ENGINE.test(plain(text)));
  });
}

/** A period in the heading, or a year as in "Miles 2020", makes a distance one of that period. */
function isRate(heading: string): boolean {
  const { yearly, monthly, daily, running } = HEADINGS;
  if (yearly(heading) || monthly(heading) || daily(heading)) return !/odo|end/.test(heading);
  return !running(heading) && /(^|\D)(fy ?|20)\d\d(\D|$)/.test(heading);
}

const isDistance: Fit = ({ heading, cells }) =>
  Number(HEADINGS.distance(heading) && !/date|type|unit/.test(heading) && most(cells, isNumber));

function role<Name extends string>(
  name: Name,
  label: string,
  fit: Fit,
  several?: true,
): Role<Name> {
  const guarded: Fit = (column) =>
    isAside(column.heading) || column.cells.length === 0 ? 0 : fit(column);
  return { name, label, fit: guarded, several };
}

export const ROLES = [
  role("id", "Id", ({ heading, cells }) => {
    if (
      HEADINGS.class(heading) ||
      HEADINGS.count(heading) ||
      (isDates(cells) && /\D/.test(String(cells[0])))
    )
      return 0;
    const named = HEADINGS.id(heading)
      ? 4
      : HEADINGS.plate(heading)
        ? 2
        : HEADINGS.vehicle(heading)
          ? 1
          : 0;
    return named && isDistinct(cells)
      ? named + Number(!/vin|licen/.test(heading)) / 2
      : named / 4 - 0.5;
  }),
  role("year", "Year", ({ heading, cells }) => {
    if (HEADINGS.distance(heading) || HEADINGS.disposed(heading)) return 0;
    const named = HEADINGS.year(heading) && share(cells, (cell) => Boolean(yearIn(cell))) > 0.3;
    if (named) return 6 + Number(HEADINGS.modelYear(heading)) - Number(HEADINGS.inService(heading));
    return isYears(cells) ? 1.5 : 0;
  }),
  role("inService", "Date in service", ({ heading, cells }) => {
    const named = HEADINGS.inService(heading) || HEADINGS.modelYear(heading);
    if (HEADINGS.disposed(heading)) return 0;
    const isDated = heading.includes("date") || !HEADINGS.plate(heading) || !most(cells, isNumber);
    return named && isDated && isDates(cells) ? 4.8 : 0;
  }),
  role("age", "Age in years", ({ heading, cells }) =>
    HEADINGS.age(heading) && most(cells, isNumber) ? 7 : 0,
  ),
  role(
    "class",
    "Class or description",
    ({ heading, cells }) => {
      if (!isWords(cells) && !/class/.test(heading)) return 0;
      const known = share(cells, (cell) => Boolean(kindOf(String(cell))));
      if (HEADINGS.class(heading)) return known > 0.2 ? 3 + known : 0;
      return known > 0.6 ? 1 + known : 0;
    },
    true,
  ),
  role("make", "Make", ({ heading, cells }) => (HEADINGS.make(heading) && isWords(cells) ? 5 : 0)),
  role("model", "Model", ({ heading, cells }) =>
    HEADINGS.model(heading) && !HEADINGS.year(heading) && !isYears(cells) && !most(cells, isVin)
      ? 4.9
      : 0,
  ),
  role(
    "fuel",
    "Fuel",
    ({ heading, cells }) =>
      (HEADINGS.fuel(heading) && isWords(cells) ? 4.5 : 0) + (isFuels(cells) ? 4.2 : 0),
  ),
  role("status", "Status", ({ heading, cells }) => {
    const isStatuses = most(cells, (cell) => statusOf(String(cell)));
    if (HEADINGS.status(heading)) return isStatuses ? 6 : /^(state|estado)$/.test(heading) ? 0 : 3;
    if (HEADINGS.active(heading) && new Set(cells).size <= 3 && !HEADINGS.count(heading)) return 3;
    return isStatuses && cells.some((cell) => statusOf(String(cell)) === "sold") ? 1 : 0;
  }),
  role("disposed", "Sold, or date sold", ({ heading, cells }) =>
    HEADINGS.disposed(heading) && (isDates(cells) || new Set(cells).size <= 3) ? 5 : 0,
  ),
  role("count", "Number of vehicles", ({ heading, cells }) => {
    if (
      !most(cells, (cell) => /^\d{1,3}([.,]?\d{3})?$/.test(String(cell))) ||
      HEADINGS.distance(heading)
    )
      return 0;
    if (HEADINGS.count(heading)) return HEADINGS.active(heading) ? 5.5 : 5;
    return /^(number|no|total|numero)$/.test(heading) && !isDistinct(cells) ? 2 : 0;
  }),
  role("odometer", "Odometer", (column) =>
    isRate(column.heading)
      ? 0
      : isDistance(column) * (5 + Number(HEADINGS.running(column.heading))),
  ),
  role("distancePerYear", "Distance a year", (column) =>
    isRate(column.heading) ? isDistance(column) * (5 + Number(HEADINGS.yearly(column.heading))) : 0,
  ),
  role("vin", "VIN", ({ heading, cells }) =>
    most(cells, isVin) ? 5 + Number(HEADINGS.vin(heading)) : 0,
  ),
];

export type RoleName = (typeof ROLES)[number]["name"];

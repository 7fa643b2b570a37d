/** What the words in a fleet list's headings mean. They are written as in `words.ts`. */
import { pattern, plain } from "./meaning.ts";

const heads = (list: string): ((heading: string) => boolean) => {
  const test = pattern(list);
  return (heading) => test.test(plain(heading));
};

const ASIDE =
  pattern(`replac* repl proposed planned recommended estimated next future target new due expir* renew*
  rebuil* steering retirement suggested equivalent candidate option vendor supplier device_model gateway ersatz* remplacement reemplazo sustitucion substituicao dept deptid department division agency
  business_unit depot garage site location owner driver operator assign* company empresa cost* price
  value preis prix precio valor maintenance insurance warranty seats seating doors capacity weight tank
  card emission* mpg per_gallon consum* *verbrauch life lifetime_limit range interval pm ytd
  year_to_date contract_mil* note* comment* last_service inspection mot tuv`);
const HARMLESS = new RegExp(
  pattern(`life_cycle life_to_date year_new date_new when_new meter_value odometer_value weight_class
  company_vehicle company_car department_vehicle agency_vehicle agency_fleet estimated_annual
  estimated_mil*`).source,
  "g",
);

/** The column is about a successor, a person, a place or money. */
export const isAside = (heading: string): boolean =>
  ASIDE.test(plain(heading).replace(HARMLESS, ""));

export const HEADINGS = {
  id: heads(`id equipid equipmentid vehicleid assetid unitid unit asset equip equipment_no equipment_number
    fleet_no fleet_number fleet_nr vehicle_no vehicle_number veh_no vehno unitno plant_no bus_no bus_number
    truck_no truck_number van_no prefixo codigo patrimonio economico unidad numero_interno n_parc no_parc
    *_de_parc *nummer fahrzeug_nr wagen_nr`),
  plate: heads(
    "plate* licen* registration reg rego vrm vrn tag placa* matricula immat* *kennzeichen",
  ),
  number: heads("number no nr num numero ref"),
  vehicle: heads(
    "vehicle veh bus truck van car fleet equipment device vehiculo veiculo vehicule fahrzeug name",
  ),
  vin: heads("vin niv fin fahrgestell* chassi* bastidor serial"),
  year: heads("year yr modelyear modelyr vehyear my yom built ano anio annee millesime *jahr"),
  modelYear: heads("model* manufactur* built build fabrica* fab baujahr construction"),
  /** Of the list, and not of a vehicle. */
  period: heads("fiscal financial fy report* budget calendar exercicio ejercicio"),
  age: heads("age edad antiguedad idade anciennete *alter"),
  inService:
    heads(`in_serv* inservice* into_service service_date acq* purchase* bought received deliver* regist* reg
    commission* start added new on_fleet matriculacion alta adquisicion compra aquisicao emplacamento
    circulation mec mise_en_service achat immat* *zulassung erstzul* ez *schaffung* kaufdatum inbetriebnahme`),
  class:
    heads(`class* *type *description* desc category body* kind segment famille apparatus clase tipo categoria descri*
    carroceria especie genre categorie carrosserie libelle designation *art *typ *klasse kategorie aufbau
    *bezeichnung beschreibung`),
  make: heads(
    "*make manufacturer mfr mfg brand marca fabricante marque constructeur marke hersteller",
  ),
  model: heads("*model modelo submarca modele modell chassi version"),
  trim: heads("trim derivative variant"),
  fuel: heads(`fuel* power power_source power_type powertrain powerplant powered electrification propulsion drivetrain engine_type energy combustible combustivel carburant* energie
    motorisation *kraftstoff* treibstoff antrieb*`),
  status: heads("*status* stat state disposition estado situacion situacao statut etat zustand"),
  active: heads("active in_use in_service activo ativo actif aktiv"),
  disposed:
    heads(`sold sale_date dispos* retired inactive out_of_service_date off_fleet baja baixa venta venda vente
    cession sorti* verkauf* abgang* abmeld*`),
  count:
    heads(`count quantity qty vehicles units buses trucks vans cars assets how_many number_in no_in fleet_size
    cantidad unidades vehiculos quantidade qtd qtde veiculos vehicules nombre nb quantite effectif anzahl
    stuck* bestand menge fahrzeuge`),
  /** What a vehicle has a number of. */
  parts:
    heads(`passengers axle* cylinder* wheel* fuel gal* lit* places portes plazas puertas lugares portas
    passageiros eixos ejes sitz* achsen turen`),
  distance:
    heads(`*mile* mi vmt ltd_usage km kms kilomet* quilomet* odo* hodometro meter distance distancia recorrido compteur
    *laufleistung *fahrleistung tachostand`),
  unit: heads("unit units uom type measure"),
  yearly: heads(
    "annual* annum yearly year yr pa p_a 12_months during_period during_the_period anual* ano annuel* an jahr* jahrlich",
  ),
  monthly: heads("month* mensual mensal mes mensuel mois monat*"),
  weekly: heads("week* semana* semaine hebdo* woche*"),
  daily: heads("daily day diari* dia jour taglich tag"),
  running: heads(
    "odo* hodometro cumul* acumul* total life* ltd current reading as_of as_at atual actual compteur *stand",
  ),
  total: heads("total* sum combined gesamt*"),
  each: heads("per_vehicle per_unit per_bus each average avg mean"),
  km: heads(
    "km kms kilomet* quilomet* hodometro compteur *laufleistung *fahrleistung tachostand recorrido",
  ),
  miles: heads("miles mile mi millas milhas"),
  hours: heads("hour* hr hrs h horas heures *stunden"),
};

/** What a heading or a cell measures use in. */
export function unitIn(text: string): "km" | "mile" | "hour" | undefined {
  if (HEADINGS.km(text)) return "km";
  return HEADINGS.miles(text) ? "mile" : HEADINGS.hours(text) ? "hour" : undefined;
}

/** What `record.ts` records. A release's own copy is in its fixtures, so this list may change. */
import { resolveRequest } from "../../shared/src/index.ts";

const base = resolveRequest().scenario;
const [diesel, hybrid] = base.technologies;
const worn = { ratePerYear: 0.2, otherCostPerMonth: 300, salvageValue: 15000 };
const withTechnologies = (...technologies) => ({ preset: "cce-2013", technologies });

/** `accuracy` is what is promised for the cost, and for the choice, with that many technologies. */
const TWO = { cost: 0.001, choice: 0.0001 };
const THREE = { cost: 0.003, choice: 0.001 };
const DATED = { cost: 0.002, choice: 0.001 };

export const REQUESTS = [
  { name: "the base case", accuracy: TWO, request: {} },
  {
    name: "a fleet between nodes",
    accuracy: TWO,
    request: { state: { month: 3, price: 5.37, fleet: { diesel: 60.5, hev: 5 } } },
  },
  {
    name: "a whole scenario with a tax and a credit",
    accuracy: TWO,
    request: {
      scenario: { ...base, fuelPrice: { ...base.fuelPrice, tax: 0.5 }, purchaseCredit: 0.2 },
    },
  },
  {
    name: "three technologies",
    accuracy: THREE,
    request: { scenario: { preset: "step-vans" }, state: { month: 10, fleet: { diesel: 30 } } },
  },
  {
    name: "an arrival on a finite horizon",
    accuracy: TWO,
    request: {
      scenario: {
        ...withTechnologies(diesel, { ...hybrid, arrivalChancePerMonth: 0.1 }),
        horizonMonths: 96,
      },
      state: { arrived: false },
    },
  },
  {
    name: "worn vehicles and uncertain demand",
    accuracy: THREE,
    request: {
      scenario: { ...withTechnologies({ ...diesel, worn }), demand: { noise: 0.1 } },
      state: { fleet: { diesel: 20 }, wornFleet: { diesel: 30 }, demand: 95 },
    },
  },
  {
    name: "real costs and dated changes",
    accuracy: DATED,
    request: {
      scenario: {
        preset: "school-buses-2026",
        carbonPrice: 50,
        changes: [
          { field: "demand.scale", value: 1.3, from: "2027-03", at: "2033-01" },
          { field: "technologies.bev.grant", value: 150_000, at: "2027-01" },
          { field: "technologies.bev.grant", value: 0, at: "2029-04" },
        ],
      },
      state: { year: 2027, month: 3 },
    },
  },
];

export const LINKS = [
  "",
  "preset=cce-2013&month=7&price=4.1&fleet.diesel=95&fleet.hev=5&fuelPrice.tax=0.5&technologies.hev.purchasePrice=80400",
  "preset=parcel-vans&month=11&demand.monthly.12=150&demand.noise=0.1&demand=120",
  "preset=buses&technologies=diesel,bev&technologies.bev.arrivalChancePerMonth=0.05&horizonMonths=120&arrived=true&fleet.bev=4",
  "fuelPrice.min=null&fuelPrice.max=null&purchaseCredit=0.1&display.currency=%E2%82%AC&technologies.hev.name=Hybride+%C3%A9lectrique&demand.monthly=1,2,3,4,5,6,7,8,9,10,11,12",
  "technologies.diesel.worn.ratePerYear=0.2&technologies.diesel.worn.otherCostPerMonth=300&technologies.diesel.worn.salvageValue=15000&wornFleet.diesel=12",
  "preset=vans-2026&year=2027&month=3&technologies.bev.grant=7500&technologies.bev.chargerCost=4000&technologies.bev.maxShareOfWork=0.8&technologies.diesel.fixedCostPerMonth=90&electricityPrice=0.2&changes=technologies.bev.grant:0@2028-04,carbonPrice:120@2027-06..2035-01",
];

export const FLEET_LIST = `Unit,Model year,Description,Fuel,Annual miles,Status
V1,2014,Cargo van,Diesel,14000,Active
V2,2018,Cargo van,Diesel,16000,Active
V3,2024,Cargo van,Electric,12000,Active
C1,2016,Sedan,Unleaded,9000,Active
C2,2019,Runabout,,8000,Active
C3,2011,Sedan,Unleaded,,Sold
T1,2009,Utility trailer,,,Active
`;

const group = (id, preset, count, technology, lives) => ({
  id,
  scenario: { preset, demand: { monthly: Array(12).fill(count), perPriceUnit: 0 } },
  vehicles: [
    { id: `${id}-1`, technology, age: 13 },
    { technology, age: 9, count: count / 2 },
    { technology, age: 3, count: count / 2 - 1 },
  ],
  lives,
});

export const PLAN = {
  start: "2027-07",
  years: 6,
  groups: [
    group("vans", "vans-2026", 120, "diesel", { bev: { years: 10, leadTimeMonths: 9 } }),
    group("trucks", "box-trucks-2026", 40, "diesel", { diesel: { years: 12, maxAge: 20 } }),
  ],
  limits: {
    budget: [2_000_000, 2_200_000],
    budgetCarriesOver: true,
    zeroEmissionFleetShare: [null, null, 0.1, 0.2],
    maxZeroEmissionVehicles: 90,
  },
};

const settings = {
  country: "us",
  units: {
    currency: "$",
    exchangeRate: 1,
    distanceUnit: "mile",
    fuelUnit: "us-gallon",
    economyUnit: "mpg-us",
  },
  start: "2027-01",
  years: 10,
  edits: {},
};

/** What the planner page saves and links to. A list's `data` is added when it is recorded. */
export const PLANNER_WORK = {
  list: {
    fleet: {
      kind: "list",
      name: "fleet.csv",
      options: { corrections: { Runabout: { class: "car", fuel: "hybrid" } } },
    },
    settings: { ...settings, edits: { van: { years: 9, "bev.price": 58_000 } } },
    goals: { budget: { amount: 90_000, growth: 0.03 }, co2: { share: 0.3, year: 2033 } },
  },
  groups: {
    fleet: {
      kind: "groups",
      groups: [{ class: "van", fuel: "diesel", count: 24, ageFrom: 1, ageTo: 12 }],
    },
    settings,
    goals: { purchases: { share: 1, year: 2031, evenSteps: true }, depot: { vehicles: 20 } },
  },
};

/** One technology over two years is quick to solve, however often an analysis does. */
const QUICK = "technologies=diesel&horizonMonths=24";
const quick = { scenario: { ...withTechnologies(diesel), horizonMonths: 24 } };

/** A call with a body is a POST. */
export const ROUTES = [
  { call: "/policy?month=2&fleet.diesel=20" },
  { call: "/policy", body: REQUESTS[1].request },
  { call: "/policy?month=13" },
  { call: "/policy", body: { scenario: { preset: "cce-2013", discountrate: 0.05 } } },
  { call: "/policy/{scenarioHash}?month=7&price=4.1" },
  { call: `/policy/${"0".repeat(32)}` },
  { call: "/compare" },
  { call: "/compare", body: { ...quick, seed: 2 } },
  { call: "/simulate?years=2&paths=20&seed=3&strategy=only-hev" },
  { call: "/simulate", body: { ...quick, paths: 20 } },
  { call: `/sweep?${QUICK}&input=tax&values=0,1` },
  { call: "/sweep", body: { ...quick, input: "wear", from: 0.05, to: 0.1, points: 2 } },
  { call: `/break-evens?${QUICK}&technology=diesel&withinMonths=1` },
  { call: "/break-evens", body: quick },
  { call: `/tornado?${QUICK}&change=0.2` },
  { call: "/tornado", body: quick },
  { call: `/wrong-outlook?${QUICK}&longRuns=4` },
  { call: "/wrong-outlook", body: { ...quick, outlooks: [{ longRun: 4, volatility: 0.2 }] } },
  { call: `/sweep?${QUICK}&year=2027&input=carbon&values=100&ends=2028-01` },
  { call: "/plan", body: PLAN },
  { call: "/plan", body: { ...PLAN, years: 26 } },
  { call: "/presets" },
  { call: "/health" },
  { call: "/openapi.json" },
];

/** Files named here stand in the release's fixtures. */
export const COMMANDS = [
  "policy saved-base.json --month 4 --fleet.diesel=30 --json",
  "policy --technologies diesel --csv",
  "policy --discountRate 7.5 --json",
  "compare --technologies diesel --seed 2 --json",
  "simulate --technologies diesel --strategy npv-rule --years 2 --paths 20 --seed 3 --json",
  "sweep fuelPrice.longRun --technologies diesel --from 4 --to 8 --points 2 --csv",
  "backtest prices.csv --technologies diesel --from 2016-01 --to 2017-12 --fit --json",
  "batch depots.csv --base saved-base.json",
  "calibrate fuel-price prices.csv --from 2011-01 --to 2018-12 --date-order dmy --json",
  "calibrate demand prices.csv --peak-vehicles 30 --json",
  "calibrate fuel-price prices.csv --column date=Month --skip-rows 5 --json",
  "break-evens --technologies diesel --technology diesel --within-months 2 --json",
  "tornado --technologies diesel --change 0.1 --csv",
  "wrong-outlook --technologies diesel --long-runs 4 --json",
  "policy saved-dated.json --csv",
  "inventory fleet.csv --start 2027-01 --read-as Runabout=car --json",
  "inventory fleet.csv --start 2027-01 --csv",
  "plan fleet.csv --start 2027-01 --years 3 --budget 90000 --json",
  "plan plan-request.json --table purchases --csv",
  "plan plan-list.json --years 2 --csv",
  "presets buses --json",
  "scenario --preset parcel-vans --json",
];

/** A known price and one technology make the smallest table. */
export const TABLE_REQUEST = {
  scenario: {
    ...withTechnologies(diesel),
    fuelPrice: { longRun: 4.1, volatility: 0, min: 4.1, max: 4.1 },
  },
};

/** Invented fleets, and the planner with HiGHS loaded once. */
import loadHighs from "highs";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { planAnswer, resolvePlan, solvePlan } from "#fleetmix/plan";

export const highs = await loadHighs();

export function planOf(request, options = {}) {
  const resolved = resolvePlan(request);
  return planAnswer(resolved, solvePlan(highs, resolved, options));
}

/** Diesel, hybrid and electric at `price` and above, each driven `miles` a month. */
export function scenarioOf({
  price = 50_000,
  miles = 1500,
  demand = 4,
  ids = ["diesel", "bev"],
  ...rest
} = {}) {
  const size = Math.sqrt(price / 50_000);
  const kind = (id, name, premium, fuel, upkeep, more = {}) => ({
    id,
    name,
    purchasePrice: Math.round(price * premium),
    salvageValue: 0,
    fuelPerMonth: fuel * size * miles,
    otherCostPerMonth: upkeep * size * miles,
    fixedCostPerMonth: 0.002 * price * premium,
    ageingPerYear: 0.03,
    wearPerYear: 0.07,
    ...more,
  });
  const technologies = [
    kind("diesel", "Diesel", 1, 0.07, 0.25),
    kind("hev", "Hybrid", 1.12, 0.055, 0.23),
    kind("bev", "Electric van", 1.3, 0, 0.17, {
      kwhPerMonth: 0.65 * size * miles,
      chargerCost: 0.12 * price,
    }),
  ];
  return {
    technologies: technologies.filter(({ id }) => ids.includes(id)),
    demand: { monthly: Array.isArray(demand) ? demand : Array(12).fill(demand), perPriceUnit: 0 },
    fuelPrice: { reference: 3.7, longRun: 4.1, reversion: 0.4, volatility: 0.2 },
    rental: { feePerMonth: 0.035 * price + 0.25 * size * miles, fuelPerMonth: 0.07 * size * miles },
    discountRate: 0.05,
    co2TonnesPerFuelUnit: 0.0102,
    electricityPrice: 0.14,
    co2TonnesPerKwh: 0.00035,
    ...rest,
  };
}

/** Diesel vans of these ages, with as much work as they can do. */
export function vans(ages, { scenario = {}, ...rest } = {}) {
  return {
    id: "vans",
    scenario: scenarioOf({ demand: ages.length, ...scenario }),
    vehicles: ages.map((age, i) => ({ id: `V${i + 1}`, technology: "diesel", age })),
    ...rest,
  };
}

export const requestOf = (groups, limits = {}, years = 6) => ({
  start: "2027-01",
  years,
  groups,
  limits,
});

function dice(seed) {
  const generator = mersenne(seed);
  const random = () => uniformFloat64(generator);
  return {
    between: (low, high) => low + (high - low) * random(),
    whole: (low, high) => low + Math.floor((high - low + 1) * random()),
    chance: (share) => random() < share,
    pick: (...values) => values[Math.floor(values.length * random())],
  };
}

/** A few vehicles under a random mix of everything that a request can say. */
export function smallFleet(seed) {
  const { between, whole, chance, pick } = dice(seed);
  const years = whole(2, 4);
  let [spending, tonnes, count] = [0, 0, 0];
  const groups = Array.from({ length: pick(1, 1, 2) }, (_, index) => {
    const [size, price, miles, cycle] = [
      whole(2, 6),
      pick(30_000, 50_000, 140_000),
      whole(400, 2500),
      whole(3, 8),
    ];
    const swing = pick(0, 0, 0.4);
    const demand = Array.from({ length: 12 }, () => size * (1 - swing * between(0, 1)));
    const ids = pick(["diesel", "bev"], ["diesel", "bev"], ["diesel", "hev", "bev"]);
    const scenario = scenarioOf({ price, miles, demand, ids });
    const bev = scenario.technologies.at(-1);
    if (chance(0.25)) bev.maxShareOfWork = pick(0.5, 0.7);
    if (chance(0.15)) scenario.demand.perPriceUnit = between(-0.5, 0.5);
    if (chance(0.2)) scenario.electricityPrice = between(0.4, 0.7);
    if (chance(0.15)) scenario.rental.feePerMonth *= 0.15;
    if (chance(0.2)) scenario.purchaseCredit = 0.3;
    if (chance(0.3)) bev.grant = 0.15 * price;
    scenario.changes = [
      { field: "technologies.bev.grant", value: 0, at: "2029-04" },
      { field: "demand.scale", value: between(0.7, 1.5), from: "2027-09", at: "2031-02" },
      { field: "carbonPrice", value: 120, from: "2028-01", at: "2033-01" },
      { field: "technologies.bev.purchasePrice", value: price, from: "2026-01", at: "2034-01" },
    ].filter(() => chance(0.2));
    const life = (id) => ({
      years: cycle,
      ...(chance(0.2) && { leadTimeMonths: pick(5, 6, 18) }),
      ...(chance(0.2) && { maxAge: cycle + whole(-1, 3) }),
      ...(chance(0.15) && { minAge: whole(0, 2) }),
      ...(id === "hev" && chance(0.4) && { forSale: false }),
    });
    const vehicles = Array.from({ length: size + pick(0, 0, 0, -1, 1) }, (_, i) => ({
      id: `${index}-${i}`,
      technology: chance(0.75) ? "diesel" : pick(...ids),
      age: chance(0.08) ? -1 : between(0, cycle + 2),
    }));
    spending += (size * price) / cycle;
    tonnes += 12 * size * scenario.technologies[0].fuelPerMonth * 0.0102;
    count += size;
    const lives = Object.fromEntries(ids.map((id) => [id, life(id)]));
    return {
      id: `g${index}`,
      scenario,
      price: between(3, 5),
      vehicles,
      lives,
      maxRentedShare: pick(undefined, undefined, 0, 0.3, 1),
    };
  });
  const budget = Math.round(spending * between(1.3, 3));
  const limits = {
    ...(chance(0.6) && {
      budget: pick(budget, budget, [2 * budget, null, budget]),
      budgetCarriesOver: chance(0.4),
    }),
    ...(chance(0.25) && { zeroEmissionFleetShare: [0, between(0, 0.3), between(0.2, 0.5)] }),
    ...(chance(0.25) && { zeroEmissionPurchaseShare: [null, 0.5, pick(0.5, 1)] }),
    ...(chance(0.15) && { maxZeroEmissionVehicles: [count / 2 + 2, count / 2 + 2, null] }),
    ...(chance(0.3) && {
      co2Tonnes: [null, tonnes * between(0.8, 1), tonnes * between(0.55, 0.9)],
    }),
  };
  return { start: pick("2027-01", "2027-07"), years, groups, limits };
}

/** Groups of cars, vans and trucks with a backlog, a budget that binds and a rising share of electric vehicles. */
export function city(groupCount, vehicles, { seed = 1, seasonal = false } = {}) {
  const { between, whole } = dice(seed);
  let spending = 0;
  const groups = Array.from({ length: groupCount }, (_, index) => {
    const [price, cycle] = [
      [28_000, 9],
      [44_000, 10],
      [52_000, 10],
      [130_000, 14],
      [155_000, 12],
    ][index % 5];
    const size = Math.max(1, Math.round((vehicles / groupCount) * between(0.4, 1.6)));
    const demand = Array.from({ length: 12 }, () => size * (seasonal ? between(0.8, 1.2) : 1));
    const ids = index % 5 === 2 ? ["diesel", "bev"] : ["diesel", "hev", "bev"];
    const scenario = scenarioOf({ price, miles: whole(300, 1600), demand, ids });
    if (seasonal) {
      scenario.technologies.at(-1).maxShareOfWork = 0.7;
      scenario.changes = [{ field: "demand.scale", value: 1.1, from: "2027-07", at: "2035-07" }];
    }
    spending += (size * price) / cycle;
    return {
      id: `group-${index}`,
      scenario,
      vehicles: Array.from({ length: size }, (_, i) => ({
        id: `${index}-${i}`,
        technology: ids.length > 2 && i % 10 === 9 ? "hev" : "diesel",
        age: whole(0, Math.round(1.45 * cycle)),
      })),
      lives: Object.fromEntries(ids.map((id) => [id, { years: cycle }])),
      ...(!seasonal && { maxRentedShare: 0 }),
    };
  });
  const zeroEmissionFleetShare = [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5];
  return {
    start: "2027-07",
    groups,
    limits: { budget: Math.round(1.4 * spending), zeroEmissionFleetShare },
  };
}

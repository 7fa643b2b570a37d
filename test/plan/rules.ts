/**
 * The plan's rules and prices, written again from the model's statement. It shares no code with the
 * planner, and takes whole scenarios only.
 */
const LATER = 15;
const halfUp = (value) => Math.floor(value + 0.5);
const monthOf = (text) => 12 * Number(text.slice(0, 4)) + Number(text.slice(5)) - 1;

function inForce(scenario, field, own, month) {
  let value = own;
  const changes = (scenario.changes ?? []).filter((change) => change.field === field);
  for (const change of changes.sort((a, b) => monthOf(a.at) - monthOf(b.at))) {
    const [at, from] = [monthOf(change.at), monthOf(change.from ?? change.at)];
    if (month >= at) value = change.value;
    else if (month > from) value += ((change.value - value) * (month - from)) / (at - from);
  }
  return value;
}

function monthsOf(request, group, horizon) {
  const { scenario } = group;
  const { longRun, reversion, volatility, reference } = scenario.fuelPrice;
  let [mean, variance] = [Math.log(group.price ?? reference), 0];
  const months = Array.from({ length: 12 * horizon }, (_, elapsed) => {
    const month = monthOf(request.start) + elapsed;
    const now = (field, own = 0) => inForce(scenario, field, own, month);
    const price = Math.exp(mean + variance / 2);
    mean += (reversion / 12) * (Math.log(longRun) - mean) - volatility ** 2 / 24;
    variance = (1 - reversion / 12) ** 2 * variance + volatility ** 2 / 12;
    const paid = price + now("fuelPrice.tax", scenario.fuelPrice.tax);
    const carbon = now("carbonPrice", scenario.carbonPrice);
    const running = (fuel, kwh, otherCo2, other) => {
      const co2 =
        fuel * scenario.co2TonnesPerFuelUnit +
        kwh * now("co2TonnesPerKwh", scenario.co2TonnesPerKwh) +
        otherCo2;
      const cash = {
        fuel: fuel * paid,
        electricity: kwh * now("electricityPrice", scenario.electricityPrice),
        carbon: carbon * co2,
        ...other,
      };
      return { co2, fuel, kwh, cash, rate: Object.values(cash).reduce((a, b) => a + b) };
    };
    const own = (one, field, usual = 0) =>
      now(`technologies.${one.id}.${field}`, one[field] ?? usual);
    const kinds = scenario.technologies.map((one) => {
      const list = own(one, "purchasePrice");
      const thirstier = scenario.technologies.filter(
        (other) => other.fuelPerMonth > one.fuelPerMonth,
      );
      const premium = Math.max(0, ...thirstier.map((other) => list - own(other, "purchasePrice")));
      const grant = own(one, "grant") + premium * now("purchaseCredit", scenario.purchaseCredit);
      return {
        list,
        grant,
        net: list - grant,
        charger: own(one, "chargerCost"),
        fixed: own(one, "fixedCostPerMonth"),
        share: own(one, "maxShareOfWork", 1),
        ...running(one.fuelPerMonth, one.kwhPerMonth ?? 0, own(one, "otherCo2TonnesPerMonth"), {
          upkeep: own(one, "otherCostPerMonth"),
        }),
      };
    });
    const level =
      scenario.demand.monthly[month % 12] + scenario.demand.perPriceUnit * (price - reference);
    return {
      discount: (1 + scenario.discountRate / 12) ** -elapsed,
      demand: Math.max(0, level) * now("demand.scale", scenario.demand.scale ?? 1),
      kinds,
      rental: running(scenario.rental.fuelPerMonth, 0, 0, {
        rentals: now("rental.feePerMonth", scenario.rental.feePerMonth),
      }),
    };
  });
  return Array.from({ length: horizon }, (_, year) => {
    const twelve = months.slice(12 * year, 12 * year + 12);
    const lowest = Math.min(...twelve.map(({ demand }) => demand));
    const rentable = ({ demand }) =>
      group.maxRentedShare === undefined ? demand - lowest : group.maxRentedShare * demand;
    return twelve.map((month) => ({ ...month, rentable: rentable(month) }));
  });
}

function groupRules(request, group, horizon) {
  const { technologies, discountRate } = group.scenario;
  const years = monthsOf(request, group, horizon);
  const lives = technologies.map((one) => {
    const given = group.lives?.[one.id] ?? {};
    const cycle =
      given.years ?? Math.max(1, Math.min(30, halfUp(1 / (one.ageingPerYear + one.wearPerYear))));
    const clean = given.zeroEmission ?? one.fuelPerMonth === 0;
    const maxAge = given.maxAge ?? Infinity;
    const mandated = request.limits?.zeroEmissionPurchaseShare !== undefined && !clean;
    return {
      id: one.id,
      cycle,
      clean,
      maxAge,
      minAge: given.minAge ?? Math.min(maxAge, mandated ? cycle : Math.ceil(cycle / 2)),
      overdue: given.overdueCostPerMonth ?? 0.02 * one.purchasePrice,
      rise:
        given.upkeepRisePerYear ??
        0.0004 * Math.min(...technologies.map((other) => other.purchasePrice)),
      drop: given.resaleDropPerYear ?? 0.17,
      firstDelivery: given.forSale === false ? Infinity : halfUp((given.leadTimeMonths ?? 0) / 12),
    };
  });
  const listed = [];
  for (const { technology, age, count = 1 } of group.vehicles ?? []) {
    const [k, born] = [lives.findIndex(({ id }) => id === technology), 0 - halfUp(age)];
    const equal = listed.find((one) => one.k === k && one.born === born);
    if (equal) equal.count += count;
    else listed.push({ k, born, count, listed: true });
  }
  const total = listed.reduce((sum, { count }) => sum + count, 0);
  const peak = (year) =>
    Math.max(
      ...years
        .slice(0, year + 1)
        .flat()
        .map(({ demand }) => Math.ceil(demand - 1e-9)),
    );
  const soonest = Math.min(...lives.map(({ firstDelivery }) => firstDelivery));
  return {
    id: group.id,
    years,
    lives,
    listed,
    caps: years.map((_, year) => Math.max(total, peak(year))),
    discountIn: (year) => (1 + discountRate / 12) ** (-12 * year),
    resale: ({ k, born, listed }, year) =>
      years[listed ? 0 : born][0].kinds[k].net * (1 - lives[k].drop) ** Math.max(1, year - born),
    maySell: ({ k, born, listed }, year) =>
      year - born >= lives[k].minAge && (year > born || (listed && year === 0)),
    mayHold: ({ k, born, listed }, year) =>
      year - born < lives[k].maxAge || (listed && year < soonest && soonest < Infinity),
  };
}

export function rulesOf(request) {
  const shown = request.years ?? 10;
  const limit = (name, year) => {
    const given = request.limits?.[name] ?? null;
    if (!Array.isArray(given)) return given;
    if (year < given.length) return given[year];
    const [last, numbers] = [given.at(-1), given.filter((value) => value !== null)];
    if (name !== "budget" || year < shown || last === null) return last;
    return Math.max(last, numbers.reduce((a, b) => a + b) / numbers.length);
  };
  const horizon = shown + LATER;
  return {
    shown,
    horizon,
    limit,
    groups: request.groups.map((group) => groupRules(request, group, horizon)),
  };
}

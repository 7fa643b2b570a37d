/** Each month's prices, read from a scenario as the docs state them. It shares no code with the product. */

const monthOf = (date) => 12 * Number(date.slice(0, 4)) + Number(date.slice(5)) - 1;

function placeOf(scenario, field) {
  const path = field.split(".");
  if (path[0] !== "technologies")
    return [path.length > 1 ? scenario[path[0]] : scenario, path.at(-1)];
  return [scenario.technologies.find(({ id }) => id === path[1]), path[2]];
}

function inForce(scenario, month) {
  const changed = structuredClone(scenario);
  for (const { field, value, at, from } of (scenario.changes ?? []).toSorted(
    (a, b) => monthOf(a.at) - monthOf(b.at),
  )) {
    const [owner, key] = placeOf(changed, field);
    const before = owner[key] ?? (key === "scale" || key === "maxShareOfWork" ? 1 : 0);
    const start = from ? monthOf(from) : monthOf(at) - 1;
    const done = Math.min(1, Math.max(0, (month - start) / (monthOf(at) - start)));
    owner[key] = before + done * (value - before);
  }
  return changed;
}

function netPrice({ technologies, purchaseCredit = 0 }, one) {
  const thirstier = technologies.filter((other) => other.fuelPerMonth > one.fuelPerMonth);
  const premium = Math.max(0, ...thirstier.map((other) => one.purchasePrice - other.purchasePrice));
  return one.purchasePrice - purchaseCredit * premium - (one.grant ?? 0);
}

function ratesOf(now, resaleLimits) {
  const {
    demand,
    fuelPrice,
    rental,
    carbonPrice = 0,
    electricityPrice = 0,
    co2TonnesPerKwh = 0,
  } = now;
  const paid = (price) => price + (fuelPrice.tax ?? 0) + carbonPrice * now.co2TonnesPerFuelUnit;
  const kinds = now.technologies.flatMap((one, i) =>
    [one, ...(one.worn ? [{ ...one, ...one.worn }] : [])].map((kind, condition) => {
      const kwh = kind.kwhPerMonth ?? 0;
      const tonnes = kwh * co2TonnesPerKwh + (kind.otherCo2TonnesPerMonth ?? 0);
      const other = kind.otherCostPerMonth + kwh * electricityPrice + tonnes * carbonPrice;
      const wears = (one.worn?.ratePerYear ?? 0) / 12;
      return {
        id: one.id,
        isWorn: condition > 0,
        price: netPrice(now, one) + (one.chargerCost ?? 0),
        resale: Math.min(kind.salvageValue, resaleLimits[i]),
        fixed: one.fixedCostPerMonth ?? 0,
        running: (price) => kind.fuelPerMonth * paid(price) + other,
        share: one.maxShareOfWork ?? 1,
        // Monthly shares: kept of those held, lost of those run, and gained of the sound ones run.
        kept: 1 - one.ageingPerYear / 12,
        lost: one.wearPerYear / 12 + (condition > 0 ? 0 : wears),
        gained: condition > 0 ? wears : 0,
      };
    }),
  );
  return {
    kinds,
    rental: (price) => rental.feePerMonth + rental.fuelPerMonth * paid(price),
    needed: (month, price) =>
      (demand.scale ?? 1) *
      Math.max(0, demand.monthly[month % 12] + demand.perPriceUnit * (price - fuelPrice.reference)),
  };
}

/** The rates a number of months after `state`. A worn kind follows its sound one. */
export function ratesFrom(scenario, state) {
  const today = 12 * (state.year ?? 0) + state.month - 1;
  const last = Math.max(today, ...(scenario.changes ?? []).map(({ at }) => monthOf(at)));
  const months = Array.from({ length: last - today + 1 }, (_, t) => inForce(scenario, today + t));
  const limits = scenario.technologies.map((_, i) =>
    Math.min(...months.map((now) => netPrice(now, now.technologies[i]))),
  );
  const rates = months.map((now) => ratesOf(now, limits));
  return (elapsed) => rates[Math.min(elapsed, rates.length - 1)];
}

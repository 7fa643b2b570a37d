/** Replays an answer's decisions under the rules, checks each one, and adds up every year. */
import assert from "node:assert/strict";
import { rulesOf } from "./rules.ts";

const KINDS = "vehicles chargers grants resale fuel electricity upkeep fixed rentals carbon".split(
  " ",
);
const sum = (items, read) => items.reduce((total, item) => total + read(item), 0);

/** Runs the cheapest first. Returns each source with what it runs, and the work left undone. */
export function cheapestDispatch({ demand, rentable, kinds, rental }, held) {
  const sources = [
    ...kinds.map((kind, k) => ({ ...kind, most: Math.min(held[k], kind.share * demand) })),
    { ...rental, most: rentable },
  ];
  let undone = demand;
  for (const source of sources.sort((a, b) => a.rate - b.rate)) {
    source.run = Math.min(undone, source.most);
    undone -= source.run;
  }
  return { sources, undone };
}

function replayGroup(group, schedule, totals, keepsRules) {
  const cohorts = group.listed.map((cohort) => ({ ...cohort }));
  for (const [year, total] of totals.entries()) {
    const { buy, retire, fleet } = schedule.years[year].groups[group.id];
    const months = group.years[year];
    for (const { technology, age, count } of retire) {
      const cohort = cohorts.find(
        ({ k, born }) =>
          group.lives[k].id === technology && year - born === age && (year === 0 || born < year),
      );
      const others = cohorts.filter((one) => one.k === cohort.k && one.born === cohort.born);
      assert.ok(
        Number.isInteger(count) && count <= sum(others, (one) => one.count),
        "sells whole vehicles that it has",
      );
      assert.ok(!keepsRules || group.maySell(cohort, year), "sells none too young");
      let left = count;
      for (const one of others) {
        const gone = Math.min(left, one.count);
        total.cash.resale -= gone * group.resale(one, year);
        one.count -= gone;
        left -= gone;
      }
    }
    for (const [k, { id, firstDelivery, clean }] of group.lives.entries()) {
      const [count, { list, grant, charger }] = [buy[id], months[0].kinds[k]];
      assert.ok(
        Number.isInteger(count) && (count === 0 || year >= firstDelivery),
        "buys whole vehicles that can be delivered",
      );
      if (count > 0) cohorts.push({ k, born: year, count });
      total.cash.vehicles += count * list;
      total.cash.grants -= count * grant;
      total.cash.chargers += count * charger;
      total.capital += count * (list - grant + charger);
      total.bought += count;
      total.cleanBought += clean * count;
    }
    const held = group.lives.map(() => 0);
    for (const cohort of cohorts.filter(({ born, count }) => born <= year && count > 0)) {
      const [{ k, count }, age] = [cohort, year - cohort.born];
      const { rise, cycle, overdue, clean } = group.lives[k];
      assert.ok(group.mayHold(cohort, year), "holds none too old");
      held[k] += count;
      total.vehicles += count;
      total.cleanHeld += clean * count;
      total.ages += age * count;
      total.overdue += (age >= cycle) * count;
      total.overdueCost += (age >= cycle) * count * 12 * overdue;
      total.cash.upkeep += 12 * rise * age * count;
    }
    assert.deepEqual(fleet, Object.fromEntries(group.lives.map(({ id }, k) => [id, held[k]])));
    assert.ok(!keepsRules || sum(held, Number) <= group.caps[year], "keeps the cap on its size");
    for (const month of months) {
      const { sources, undone } = cheapestDispatch(month, held);
      total.workUndone += undone;
      total.cash.fixed += sum([...held.keys()], (k) => held[k] * month.kinds[k].fixed);
      for (const { run, cash, co2, fuel, kwh } of sources) {
        for (const [kind, rate] of Object.entries(cash)) total.cash[kind] += run * rate;
        total.co2Tonnes += run * co2;
        total.fuel += run * fuel;
        total.kwh += run * kwh;
      }
    }
  }
}

/** The years shown of a plan, or with `keepsRules` false of its baseline. */
export function replay(request, schedule, keepsRules = true) {
  const { shown, groups, limit } = rulesOf(request);
  const zeros = (keys) => Object.fromEntries(keys.map((key) => [key, 0]));
  const totals = Array.from({ length: shown }, () => ({
    ...zeros(
      "capital vehicles cleanHeld bought cleanBought ages overdue overdueCost workUndone co2Tonnes fuel kwh".split(
        " ",
      ),
    ),
    cash: zeros(KINDS),
  }));
  for (const group of groups) replayGroup(group, schedule, totals, keepsRules);

  let balance = 0;
  const missed = totals.flatMap((total, year) => {
    const budget = limit("budget", year);
    if (budget !== null)
      balance = (request.limits.budgetCarriesOver ? balance : 0) + budget - total.capital;
    assert.ok(!keepsRules || balance > -1e-4, "keeps the budget");
    return [
      ["work", total.workUndone],
      [
        "zeroEmissionFleetShare",
        limit("zeroEmissionFleetShare", year) * total.vehicles - total.cleanHeld,
      ],
      [
        "zeroEmissionPurchaseShare",
        limit("zeroEmissionPurchaseShare", year) * total.bought - total.cleanBought,
      ],
      [
        "maxZeroEmissionVehicles",
        total.cleanHeld - (limit("maxZeroEmissionVehicles", year) ?? Infinity),
      ],
      ["co2Tonnes", total.co2Tonnes - (limit("co2Tonnes", year) ?? Infinity)],
    ].flatMap(([name, by]) => (by > 1e-4 ? [{ limit: name, year, by }] : []));
  });
  return { years: totals, missed };
}

/**
 * The plain program: a variable for every cohort and year, and for every technology and month, with
 * nothing merged or pruned. It shares no code with the planner.
 */
import { rulesOf } from "./rules.ts";

/**
 * With `answer`, the years shown are held to its decisions. With `least`, the limits of that kind in
 * the years shown may be missed and the sum of those misses is the objective; `allowed` caps the
 * misses of each kind, and `later` frees the later years of every soft limit.
 */
export function plainProgram(
  request,
  { whole = false, answer, least, allowed = {}, later = false } = {},
) {
  const { shown, horizon, limit, groups } = rulesOf(request);
  const columns = [];
  const rows = [];
  const column = (cost, upper = Infinity, integer = false) =>
    columns.push({ cost, lower: 0, upper, integer: whole && integer }) - 1;
  const row = (lower, upper, entries = []) =>
    rows[rows.push({ lower, upper, entries }) - 1].entries;
  const fix = (j, value) => Object.assign(columns[j], { lower: value, upper: value });
  const fixed = (value) => {
    const j = column(0);
    fix(j, value);
    return j;
  };
  const misses = { work: [], shares: [], co2: [] };
  const miss = (kind, year) => {
    const j = column(0, year < shown || later ? Infinity : 0);
    if (year < shown) misses[kind].push(j);
    return j;
  };
  const soft = (kind, year, upper) => row(-Infinity, upper, [[miss(kind, year), -1]]);

  let carried: number | undefined;
  const shared = Array.from({ length: horizon }, (_, year) => {
    const given = (name, make) => (limit(name, year) === null ? [] : make(limit(name, year)));
    return {
      budget: given("budget", (budget) => {
        const entries = row(-Infinity, budget, carried === undefined ? [] : [[carried, -1]]);
        if (request.limits.budgetCarriesOver) {
          carried = column(0);
          entries.push([carried, 1]);
        }
        return entries;
      }),
      fleet: given("zeroEmissionFleetShare", () => soft("shares", year, 0)),
      purchases: given("zeroEmissionPurchaseShare", () => soft("shares", year, 0)),
      power: given("maxZeroEmissionVehicles", (most) => row(-Infinity, most)),
      co2: given("co2Tonnes", (most) => soft("co2", year, most)),
    };
  });

  let offset = 0;
  for (const group of groups) {
    const { years, lives } = group;
    const held = years.map(() => lives.map(() => []));
    const bought = lives.flatMap(({ firstDelivery }, k) =>
      [...years.keys()].filter((born) => born >= firstDelivery).map((born) => ({ k, born })),
    );
    const sales = new Map();
    for (const cohort of [...group.listed, ...bought]) {
      const { k, born, listed, count } = cohort;
      const life = lives[k];
      const worth = (year) => group.discountIn(year) * group.resale(cohort, year);
      let before: number | undefined;
      if (listed) offset -= count * worth(Math.max(0, born));
      for (let year = Math.max(0, born); year < horizon; year++) {
        const age = year - born;
        const monthly = life.rise * age + (age >= life.cycle ? life.overdue : 0);
        const keeping = years[year].reduce(
          (sum, month) => sum + month.discount * (monthly + month.kinds[k].fixed),
          0,
        );
        const isBought = !listed && age === 0;
        const { net, charger } = years[year][0].kinds[k];
        const entering = isBought ? group.discountIn(year) * (net + charger) : worth(year);
        const j = column(
          keeping + entering - worth(year + 1),
          group.mayHold(cohort, year) ? Infinity : 0,
          year < shown,
        );
        const decided = answer?.years[year]?.groups[group.id];
        const sold =
          decided?.retire.find((one) => one.technology === life.id && one.age === age)?.count ?? 0;
        if (isBought) {
          shared[year].budget.push([j, net + charger]);
          shared[year].purchases.push([j, limit("zeroEmissionPurchaseShare", year) - life.clean]);
          if (decided) fix(j, decided.buy[life.id]);
        } else {
          const [entries, had] =
            before === undefined
              ? [[[j, 1]], count]
              : [
                  [
                    [j, 1],
                    [before, -1],
                  ],
                  0,
                ];
          row(group.maySell(cohort, year) ? -Infinity : had, had, entries);
          if (decided) {
            const key = `${k} ${born} ${year}`;
            if (!sales.has(key)) sales.set(key, row(-sold, -sold));
            sales.get(key).push(...entries, ...(had ? [[fixed(had), -1]] : []));
          }
        }
        shared[year].fleet.push([j, limit("zeroEmissionFleetShare", year) - life.clean]);
        shared[year].power.push([j, Number(life.clean)]);
        held[year][k].push(j);
        before = j;
      }
    }
    for (const [year, months] of years.entries()) {
      const fleet = held[year].map((cohorts) => {
        const total = column(0);
        row(0, 0, [[total, -1], ...cohorts.map((j) => [j, 1])]);
        return total;
      });
      row(
        0,
        group.caps[year],
        fleet.map((j) => [j, 1]),
      );
      for (const { discount, demand, rentable, kinds, rental } of months) {
        const runs = [...kinds, rental].map(({ rate, co2, share }, k) => {
          const j = column(discount * rate, k < kinds.length ? share * demand : rentable);
          if (k < kinds.length)
            row(-Infinity, 0, [
              [j, 1],
              [fleet[k], -1],
            ]);
          shared[year].co2.push([j, co2]);
          return j;
        });
        const mayBeUndone = year < shown ? least === "work" || allowed.work > 0 : later;
        row(
          demand,
          demand,
          [...runs, ...(mayBeUndone ? [miss("work", year)] : [])].map((j) => [j, 1]),
        );
      }
    }
  }
  for (const [kind, list] of Object.entries(misses)) {
    if (kind !== least)
      row(
        0,
        allowed[kind] ?? 0,
        list.map((j) => [j, 1]),
      );
  }

  const entries = rows.map((one) => one.entries.filter(([, value]) => value !== 0));
  const starts = [0];
  for (const { length } of entries) starts.push(starts.at(-1) + length);
  const [numCols, numRows] = [columns.length, rows.length];
  const flat = entries.flat();
  return {
    numCols,
    numRows,
    offset: least ? 0 : offset,
    colCost: columns.map(({ cost }, j) => (least ? Number(misses[least].includes(j)) : cost)),
    colLower: columns.map(({ lower }) => lower),
    colUpper: columns.map(({ upper }) => upper),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    ...(whole && { integrality: columns.map(({ integer }) => Number(integer)) }),
    matrix: {
      format: "csr",
      numRows,
      numCols,
      starts,
      indices: flat.map(([j]) => j),
      values: flat.map(([, value]) => value),
    },
  };
}

/** The optimum of a plain program, or `undefined` if it has none. */
export function solvePlain(highs, program, options = {}) {
  return highs.withModel(program, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 1e-5, ...options });
    const { modelStatus } = model.run();
    const { optimal, infeasible } = highs.constants.modelStatus;
    if (modelStatus === infeasible) return undefined;
    if (modelStatus !== optimal)
      throw new Error(`The plain program ended with status ${modelStatus}.`);
    return model.getObjectiveValue();
  });
}

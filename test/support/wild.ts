import { random } from "./spread.ts";

/** Requests from all over the schema's ranges, their ends included. Some break a rule across fields. */
export function wildRequests(count, seed = 1) {
  const draw = random(seed);
  const pick = (...choices) => choices[Math.floor(draw() * choices.length)];
  const size = (usual, max) =>
    pick(0, max, max * draw() ** 40, usual * 10 ** (4 * draw() - 2), usual, usual, usual * draw());
  const share = (usual, max = 1) => pick(0, max, max * draw(), usual, usual, 1e-200);
  const maybe = (chance, fields) => (draw() < chance ? fields : {});
  return Array.from({ length: count }, () => {
    const technologies = Array.from({ length: pick(1, 2, 2, 2, 2, 2, 3) }, (_, i) => {
      const purchasePrice = size(70_000, 1e12);
      const salvageValue = purchasePrice * share(0.4);
      const worn = {
        ratePerYear: share(0.3, 6),
        otherCostPerMonth: size(300, 1e12),
        salvageValue: salvageValue * share(0.5),
      };
      return {
        id: `t${i}`,
        purchasePrice,
        salvageValue,
        fuelPerMonth: size(250, 1e9),
        otherCostPerMonth: size(50, 1e12),
        ageingPerYear: share(0.02),
        wearPerYear: share(0.07),
        ...maybe(0.3, { fixedCostPerMonth: size(100, 1e12), chargerCost: size(5000, 1e12) }),
        ...maybe(0.3, { maxShareOfWork: share(0.6) }),
        ...maybe(0.08, { worn }),
        ...maybe(i === 0 ? 0.15 : 0, { arrivalChancePerMonth: share(0.03) }),
      };
    });
    const [reference, fleetSize] = [Math.max(1e-3, size(4, 1e6)), size(60, 1e6)];
    const bounds = {
      min: reference / pick(1, 1.01, 8, 999),
      max: reference * pick(1, 1.01, 4, 999),
    };
    const scenario = {
      technologies,
      demand: {
        monthly: Array.from({ length: 12 }, () => fleetSize * pick(0, 1, draw(), draw())),
        perPriceUnit: pick(0, 1, -1) * size(1, 1e9),
        ...maybe(0.1, { noise: share(0.1) }),
      },
      fuelPrice: {
        reference,
        longRun: reference * pick(1, 2, 0.5, 0.002, 500),
        reversion: share(0.2, 12),
        volatility: share(0.15),
        tax: pick(0, 0, 1, -1) * size(1, 1e9),
        ...maybe(0.5, bounds),
      },
      rental: { feePerMonth: size(4000, 1e12), fuelPerMonth: size(250, 1e9) },
      discountRate: pick(0.005, 0.075, 0.075, 0.5),
      co2TonnesPerFuelUnit: 0.01,
      ...maybe(0.2, { horizonMonths: pick(1, 2, 13, 100), discountRate: share(0.075, 0.5) }),
    };
    const changes = [
      {
        field: "demand.scale",
        value: pick(0, 0.01, 0.5, 2, 100),
        at: pick("2020-01", "2028-03", "2030-12"),
      },
      {
        field: "technologies.t0.grant",
        value: technologies[0].purchasePrice * share(0.2),
        at: "2029-01",
      },
      {
        field: "technologies.t0.maxShareOfWork",
        value: share(0.5),
        from: "2027-02",
        at: "2029-05",
      },
    ].filter(() => draw() < 0.6);
    const combines = technologies.every(
      (one) => !one.worn && one.arrivalChancePerMonth === undefined,
    );
    Object.assign(scenario, maybe(combines ? 0.3 : 0, { changes }));
    const owned = technologies.filter((one) => one.arrivalChancePerMonth === undefined);
    const fleet = Object.fromEntries(owned.map(({ id }) => [id, size(fleetSize, 1e9)]));
    return {
      scenario,
      state: { year: 2027, month: pick(1, 7, 12), fleet, ...maybe(0.1, { demand: size(60, 1e9) }) },
    };
  });
}

/** The solvers in Node. */
import { answer, decodeTable, solve } from "#fleetmix/policy";
import { resolveRequest } from "#fleetmix/scenario";
import { solvers } from "../support/solvers.ts";
import { BATTERY, GAS, spread, states, variant } from "../support/spread.ts";
import { check, inTurns, median, msOf, report, short } from "./measure.ts";

const base = resolveRequest();
const requestFor = (change) => resolveRequest({ scenario: variant(change) });
const solveMs = (request, runs = 3, options = {}) =>
  inTurns([() => solve(request, options)], runs)[0];

export const MORE = {
  three: requestFor(({ technologies }) => technologies.push(BATTERY)),
  four: requestFor(({ technologies }) => technologies.push(BATTERY, GAS)),
};

/** The plain solver on the base case. Measure it beside its rival, since a machine's speed drifts. */
export const referenceMs = () => inTurns([() => solvers.reference(base)], 3, 0)[0];

export function baseCase() {
  report("first solve in the process", `${short(msOf(() => solve(base)))} ms`);
  const [fast, draft] = inTurns([() => solve(base), () => solve(base, { draft: true })], 31, 10);
  const reference = referenceMs();
  report(
    "reference, fast, draft",
    [reference, fast, draft].map((ms) => `${short(ms)} ms`).join(", "),
  );
  check("speed-up", reference / fast, { atLeast: 25 });

  const sizes = [100, 10_000].map((peak) =>
    requestFor(({ demand }) => {
      demand.monthly = demand.monthly.map((count) => (count * peak) / 88);
      demand.perPriceUnit = peak / 88;
    }),
  );
  const [small, large] = inTurns(
    sizes.map((request) => () => solve(request)),
    21,
  );
  check("10,000 vehicles against 100", large / small, { atMost: 1.2 });

  const { bytes } = solve(base);
  const requests = states(base.scenario, 300).map((state) => resolveRequest({ state }));
  const [all] = inTurns([() => requests.map((request) => answer(decodeTable(bytes), request))], 1);
  report("answer from stored bytes", `${short(all / requests.length)} ms`);
}

export function scenarioSpread() {
  const times = spread(30).map(({ scenario }) => solveMs(resolveRequest({ scenario }), 1));
  report(
    "30 scenarios: median, slowest",
    `${short(median(times))} ms, ${short(Math.max(...times))} ms`,
  );
}

/** A preset, and the same with fifteen years of growth, a rising carbon price and a grant that ends. */
export function withAndWithoutChanges(preset) {
  const { scenario, state } = resolveRequest({ scenario: { preset }, state: { year: 2027 } });
  const efficient = scenario.technologies.at(-1);
  const [from, at] = [2027, 2042].map((year) => `${year}-${String(state.month).padStart(2, "0")}`);
  const changes = [
    { field: "demand.scale", value: 1.5, from, at },
    { field: "carbonPrice", value: 200, from, at },
    {
      field: `technologies.${efficient.id}.grant`,
      value: efficient.purchasePrice / 10,
      at: "2020-01",
    },
    { field: `technologies.${efficient.id}.grant`, value: 0, at: "2030-01" },
  ];
  return [{ ...scenario, changes }, scenario].map((one) =>
    resolveRequest({ scenario: one, state }),
  );
}

export function datedChanges() {
  for (const preset of ["cce-2013", "vans-2026", "step-vans", "step-vans-2026"]) {
    const tasks = withAndWithoutChanges(preset).map((request) => () => solve(request));
    const [dated, still] = inTurns(tasks, 5, 2);
    report(
      `${preset}: with fifteen years of changes, without`,
      `${short(dated)} ms, ${short(still)} ms`,
    );
    check("  ratio", dated / still, { atMost: 4 });
  }
}

/** Each solve's time, and the time of a unit of the work that it counted. */
export function extensions() {
  const worn = { ratePerYear: 0.3, otherCostPerMonth: 400, salvageValue: 10_000 };
  const each = (fields) =>
    requestFor(({ technologies }) => {
      for (const one of technologies) Object.assign(one, fields);
    });
  const requests = {
    "nothing added": base,
    "three technologies": MORE.three,
    "four technologies": MORE.four,
    "demand noise": requestFor(({ demand }) => Object.assign(demand, { noise: 0.1 })),
    "ten-year horizon": requestFor((scenario) => Object.assign(scenario, { horizonMonths: 120 })),
    "a third technology that may arrive": requestFor(({ technologies }) =>
      technologies.push({ ...BATTERY, arrivalChancePerMonth: 0.02 }),
    ),
    "both technologies can be worn": each({ worn }),
    "wear of 40% a year": each({ wearPerYear: 0.4 }),
    "almost no decay or discounting": requestFor((scenario) => {
      Object.assign(scenario, { discountRate: 0.005 }).fuelPrice.reversion = 0;
      for (const one of scenario.technologies)
        Object.assign(one, { ageingPerYear: 0, wearPerYear: 0.01 });
    }),
  };
  for (const [name, request] of Object.entries(requests)) {
    let work = 0;
    solve(request, { onWork: (more) => (work += more) });
    const [ms] = inTurns([() => solve(request)], work < 2 ? 5 : 1, 0);
    report(name, `${short(ms)} ms; ${short(work)} units of ${short(ms / work)} ms`);
  }
}

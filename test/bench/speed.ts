/** The solvers in Node. */

import { answer, decodeTable, solve } from "#fleetmix/policy";
import { createWorld } from "../../shared/src/model/world.ts";
import { contentsOf } from "../../shared/src/policy/table.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { resolutionFor } from "../../shared/src/solver/resolution.ts";
import { solvers } from "../support/solvers.ts";
import { BATTERY, GAS, spread, states, variant } from "../support/spread.ts";
import { check, median, report, short, time } from "./measure.ts";

const base = resolveRequest();
const requestFor = (change) => resolveRequest({ scenario: variant(change) });

export const MORE = {
  three: requestFor(({ technologies }) => technologies.push(BATTERY)),
  four: requestFor(({ technologies }) => technologies.push(BATTERY, GAS)),
};

let referenceTime: Promise<number> | undefined;

/** The plain solver on the base case: what every ratio is taken against. */
export function referenceMs() {
  referenceTime ??= time(() => solvers.reference(base), 3);
  return referenceTime;
}

/** Capacity nodes times prices times months, over every sweep of every grid. */
function statesSwept(table) {
  const [{ axis, prices, sweeps }] = contentsOf(table).solutions;
  const nodes = (level) => ((2 * (axis.length - 1)) / 2 ** level + 1) ** 2;
  return (
    sweeps.reduce((sum, years, level) => sum + 12 * years * nodes(level), 0) *
    prices.logPrices.length
  );
}

export async function baseCase() {
  report("first solve in the process", `${short(await time(() => solve(base), 1, 0))} ms`);
  const [fast, plain] = [await time(() => solve(base), 31, 5), await referenceMs()];
  for (const [name, ms] of Object.entries({ reference: plain, fast })) {
    const table = solvers[name](base);
    const { sweeps } = contentsOf(table).solutions[0];
    report(
      `${name} solver`,
      `${short(ms)} ms; sweeps ${sweeps}; ${short((1e6 * ms) / statesSwept(table))} ns a state and sweep`,
    );
  }
  check("speed-up", plain / fast, { atLeast: 25 });
  report("draft", `${short(await time(() => solve(base, { draft: true }), 31, 5))} ms`);

  const [hundred, tenThousand] = [100, 10_000].map((peak) =>
    requestFor(({ demand }) => {
      demand.monthly = demand.monthly.map((count) => (count * peak) / 88);
      demand.perPriceUnit = peak / 88;
    }),
  );
  const growths = [];
  // In turns, so that a change in the machine's load falls on both.
  for (let turn = 0; turn < 21; turn++) {
    const large = await time(() => solve(tenThousand), 1, 0);
    growths.push(large / (await time(() => solve(hundred), 1, 0)));
  }
  check("10,000 vehicles against 100", median(growths), { atMost: 1.2 });

  const { bytes } = solve(base);
  const someStates = states(base.scenario, 300);
  const stored = await time(
    (n) => answer(decodeTable(bytes), resolveRequest({ state: someStates[n] })),
    200,
    100,
  );
  report("answer from stored bytes", `${short(stored)} ms; table ${short(bytes.length / 1e6)} MB`);
  check("reference solve against that answer", plain / stored, { atLeast: 500 });
}

export async function scenarioSpread() {
  const rows = [];
  for (const { name, scenario } of spread(30)) {
    const request = resolveRequest({ scenario });
    const fast = await time(() => solve(request), 3);
    rows.push({ name, fast, ratio: (await time(() => solvers.reference(request), 1, 0)) / fast });
  }
  const [worst] = rows.toSorted((a, b) => a.ratio - b.ratio);
  const times = rows.map(({ fast }) => fast);
  report(
    "fast solver, median and slowest",
    `${short(median(times))} ms, ${short(Math.max(...times))} ms`,
  );
  check("median speed-up", median(rows.map(({ ratio }) => ratio)), { atLeast: 15 });
  check(`least speed-up (${worst.name})`, worst.ratio, { atLeast: 5 });
}

export async function extensions() {
  for (const [name, atMost] of Object.entries({ three: 2, four: 10 })) {
    const ms = await time(() => solve(MORE[name]), 3);
    report(`${name} technologies`, `${short(ms)} ms`);
    check("  against the reference solver for two", ms / (await referenceMs()), { atMost });
  }
  const worn = { ratePerYear: 0.3, otherCostPerMonth: 400, salvageValue: 10_000 };
  const others = {
    "demand noise": requestFor(({ demand }) => Object.assign(demand, { noise: 0.1 })),
    "ten-year horizon": requestFor((scenario) => Object.assign(scenario, { horizonMonths: 120 })),
    "a third technology that may arrive": requestFor(({ technologies }) =>
      technologies.push({ ...BATTERY, arrivalChancePerMonth: 0.02 }),
    ),
    "both technologies can be worn": requestFor(({ technologies }) => {
      for (const one of technologies) one.worn = worn;
    }),
  };
  for (const [name, request] of Object.entries(others)) {
    report(name, `${short(await time(() => solve(request), 3))} ms`);
  }
}

export async function gridSize() {
  const usual = resolutionFor(createWorld(base.scenario));
  for (const factor of [0.5, 1, 2, 3]) {
    const resolution = {
      ...usual,
      evenSteps: factor * usual.evenSteps,
      wideSteps: factor * usual.wideSteps,
    };
    const task = () => solvers.fast(base, { resolution, memoryBytes: Infinity });
    const ms = await time(task, 5);
    const side = resolution.evenSteps + resolution.wideSteps + 1;
    report(
      `${side} x ${side}`,
      `${short(ms)} ms; ${short((1e6 * ms) / statesSwept(task()))} ns a state and sweep`,
    );
  }
}

import { resolveRequest } from "#fleetmix/scenario";
import { againstFiner } from "../support/finer.ts";
import { baseScenario, spread, variant } from "../support/spread.ts";
import { check, median, report, short } from "./measure.ts";
import { MORE, withAndWithoutChanges } from "./speed.ts";

function summarise(name, rows, limits) {
  report(name, `${rows.length} states`);
  for (const [key, limit] of Object.entries(limits)) {
    const values = rows.map((row) => row[key]);
    const over = values.filter((value) => value > limit).length;
    report(
      `  ${key}: median, worst, states over ${limit}%`,
      `${short(median(values))}%, ${short(Math.max(...values))}%, ${over}`,
    );
  }
  report("  errorEstimate: median", `${short(median(rows.map(({ estimate }) => estimate)))}%`);
  check("  errors above their estimate", rows.filter((row) => row.error > row.estimate).length, {
    atMost: 0,
    unit: "",
  });
}

const changed = (part, fields) =>
  variant((scenario) => Object.assign(part ? scenario[part] : scenario, fields));
const across = (scenarios, start = {}) => scenarios.flatMap((one) => againstFiner(one, start));
const JULY = { month: 7 };

const GROUPS = {
  "base case": () => againstFiner(baseScenario()),
  "30 seeded scenarios": () => across(spread(30).map(({ scenario }) => scenario)),
  "the next 17 electric ones": () =>
    across(
      spread(132)
        .slice(30)
        .flatMap(({ name, scenario }) => (name.startsWith("electric") ? [scenario] : [])),
    ),
  "horizons of 30 and 60 months": () =>
    across(
      [30, 60].map((horizonMonths) => changed("", { horizonMonths })),
      JULY,
    ),
  "a tenfold month, and months with no demand": () =>
    across([
      changed("demand", { monthly: Array(12).fill(10).fill(100, 11), perPriceUnit: 0 }),
      changed("demand", { monthly: [0, 0, 0, 0, 50, 80, 100, 90, 40, 0, 0, 0] }),
    ]),
};

export function accuracy() {
  for (const [name, rows] of Object.entries(GROUPS))
    summarise(name, rows(), { error: 0.1, regret: 0.01 });
  const [dated] = withAndWithoutChanges("vans-2026");
  const { year, month } = dated.state;
  summarise("vans-2026 with dated changes", againstFiner(dated.scenario, { year, month }), {
    error: 0.2,
    regret: 0.1,
  });
  const presets = ["step-vans", "step-vans-2026"].map((preset) =>
    resolveRequest({ scenario: { preset } }),
  );
  const three = across([MORE.three, ...presets].map(({ scenario }) => scenario));
  summarise("three technologies: the base case's, and both step vans", three, {
    error: 0.3,
    regret: 0.1,
  });
  summarise("four technologies", againstFiner(MORE.four.scenario), { error: 1, regret: 0.2 });
}

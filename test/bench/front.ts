/** The processor time of each route in the front Worker, whose limit on the free plan is 10 ms. */
import { solveWork } from "#fleetmix/policy";
import { PRESETS, scenarioHash } from "#fleetmix/scenario";
import { cpuClock } from "../load/workerd.ts";
import { startWorker } from "../support/worker.ts";
import { check, median, report, short } from "./measure.ts";

const FREE_PLAN_MS = 10;
const [BATCHES, TIMES] = [5, 10];

function routes() {
  const [largest] = PRESETS.toSorted((a, b) => solveWork(b) - solveWork(a));
  const limits = (preset) => `/policy/${scenarioHash(preset)}`;
  const at = `month=1&price=${largest.state.price}`;
  const vehicles = Array.from({ length: 20_000 }, (_, n) => ({
    id: `V${n}`,
    technology: "diesel",
    age: n % 12,
  }));
  const demand = { monthly: Array(12).fill(vehicles.length) };
  const groups = [{ id: "all", scenario: { preset: "cce-2013", demand }, vehicles }];
  return [
    ["/health"],
    ["/presets"],
    ["/openapi.json"],
    ["/policy"],
    [`/policy?preset=${largest.id}`],
    ["/policy?year=2027&changes=carbonPrice:200@2027-01..2042-01"],
    ["/policy", JSON.stringify({ scenario: largest.scenario, state: largest.state })],
    [`${limits(PRESETS[0])}?month=1&price=4`],
    [`${limits(largest)}?${at}`],
    [`${limits(largest)}?${at}&points=101`],
    [limits(largest)],
    ["/compare"],
    ["/simulate"],
    ["/sweep?input=tax&values=0,1"],
    ["/break-evens"],
    ["/tornado"],
    ["/wrong-outlook"],
    ["/plan", JSON.stringify({ start: "2027-01", groups })],
  ];
}

export async function front() {
  const worker = await startWorker({ main: "test/bench/front-worker.ts" });
  const send = async (path, body) => {
    const response = await fetch(worker.url + path, body && { method: "POST", body });
    const text = await response.text();
    if (!response.ok) throw new Error(`${path}: ${text}`);
    return text;
  };
  try {
    const clock = cpuClock();
    if (!clock) return report("The front Worker's processor time", "only Linux tells it");
    let slowest = 0;
    for (const [path, body] of routes()) {
      await send(path, body);
      const repeat = (times, first) =>
        send("/repeat", JSON.stringify({ path, body, times, first }));
      const msEach = async (first) => {
        const batches = [];
        for (let batch = 0; batch < BATCHES; batch++) {
          const before = clock();
          await repeat(TIMES, first);
          batches.push((clock() - before) / TIMES);
        }
        return median(batches);
      };
      const { passedOn } = JSON.parse(await repeat(1, true));
      const [first, again] = [await msEach(true), await msEach(false)];
      const name = `${body ? "POST" : "GET"} ${path.replace(/[0-9a-f]{32}/, "{hash}")}`;
      const where = passedOn ? ", passed to an object" : "";
      report(
        name.slice(0, 56),
        `${short(first)} ms at first read, then ${short(again)} ms${where}`,
      );
      slowest = Math.max(slowest, first, again);
    }
    check("the slowest", slowest, { atMost: FREE_PLAN_MS, unit: " ms" });
  } finally {
    await worker.close();
  }
}

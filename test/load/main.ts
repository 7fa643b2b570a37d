/** `npm run load [-- count]`: mixed requests to the built Worker, in workerd. Exits 1 on a fault. */
import { cpus } from "node:os";
import { type RunningWorker, startWorker } from "../support/worker.ts";
import { type Call, mixedCalls } from "./mix.ts";
import { residentMegabytes } from "./workerd.ts";

const AT_ONCE = 50;
const SAMPLE_EVERY = 100;
/** Beyond the control's, from the second quarter to the last. The first fills the caches. */
const MAX_GROWTH = 0.1;

function quantile(values: number[], share: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
  return Number(value.toPrecision(3));
}

async function perform(worker: RunningWorker, call: Call, client: number) {
  const { path, body } = call;
  const start = performance.now();
  const headers = { "CF-Connecting-IP": `203.0.113.${client}` };
  const response = await fetch(worker.url + path, { method: body ? "POST" : "GET", body, headers });
  const text = await response.text();
  const source = response.headers.get("Policy-Source");
  return { call, text, source, status: response.status, ms: performance.now() - start };
}

async function runAll(worker: RunningWorker, calls: Call[]) {
  const [results, memory] = [[], []];
  const queue = calls.values();
  const start = performance.now();
  await Promise.all(
    Array.from({ length: AT_ONCE }, async (_, client) => {
      for (const call of queue) {
        results.push(await perform(worker, call, client));
        if (results.length % SAMPLE_EVERY === 0) memory.push(residentMegabytes());
      }
    }),
  );
  const quarters = [0, 1, 2, 3].map((index) =>
    quantile(memory.slice((index * memory.length) / 4, ((index + 1) * memory.length) / 4), 0.5),
  );
  const seconds = Math.round((performance.now() - start) / 1000);
  return { results, quarters, growth: quarters[3] - quarters[1], seconds };
}

async function withWorker<T>(main: string | undefined, use: (worker: RunningWorker) => Promise<T>) {
  const worker = await startWorker({ main });
  return use(worker).finally(worker.close);
}

console.log("Computing the right answers with the library…");
const calls = await mixedCalls(Number(process.argv[2] ?? 10_000) / 10_000);
console.log("Sending the requests to an empty Worker, then to ours…");
const control = await withWorker("test/load/empty-worker.ts", (worker) => runAll(worker, calls));
const ours = await withWorker(undefined, (worker) => runAll(worker, calls));
const { results, quarters, growth, seconds } = ours;

console.table(
  Object.entries(Object.groupBy(results, ({ call }) => call.kind)).map(([kind, group]) => {
    const times = group.map(({ ms }) => ms);
    const solved = group.filter(({ source }) => source === "solved").length;
    const [median, p99] = [quantile(times, 0.5), quantile(times, 0.99)];
    return { kind, requests: group.length, solved, "median ms": median, "99% ms": p99 };
  }),
);
const faults = results.filter(({ status }) => status >= 500);
const wrong = results.filter(
  ({ call, status, text }) => status !== call.status || !call.isRight(text),
);
// An entry is named by its route and hash. The mix asks each analysis in one state only.
const solves = results
  .filter(({ source }) => source === "solved")
  .map(({ call, text }) => {
    const { scenarioHash, planHash } = JSON.parse(text);
    return `${call.path.split("?")[0]} ${scenarioHash ?? planHash}`;
  });
const solvedTwice = solves.length - new Set(solves).size;
for (const { call, status, text } of wrong) {
  console.error(`Wrong: ${status} ${call.path} ${text.slice(0, 200)}`);
}
console.log(`${results.length} requests, ${AT_ONCE} at a time, in ${seconds} s`);
console.log(`5xx: ${faults.length}. Wrong answers: ${wrong.length}. Solved twice: ${solvedTwice}.`);
console.log(`workerd's resident MB, median of each quarter: ${quarters.join(", ")}`);
console.log(
  `The same with an empty Worker, in ${control.seconds} s: ${control.quarters.join(", ")}`,
);
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`);
if (wrong.length + solvedTwice > 0 || growth - control.growth > quarters[1] * MAX_GROWTH)
  process.exitCode = 1;

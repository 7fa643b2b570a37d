/** The same solve in workerd and in Chromium. */
import { measureLatency } from "../site/calculator-latency.ts";
import { solverInBrowser } from "../support/browser-solver.ts";
import { startWorker } from "../support/worker.ts";
import { check, median, report, short, time } from "./measure.ts";
import { referenceMs } from "./speed.ts";

export async function workerd() {
  const worker = await startWorker();
  // A tax too small to matter makes the base case new to the cache.
  const post = (expected) => async (n) => {
    const scenario = { preset: "cce-2013", fuelPrice: { tax: 1e-6 * (n + 1) } };
    const response = await fetch(`${worker.url}/policy`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ scenario }),
    });
    await response.text();
    const source = response.headers.get("policy-source");
    if (source !== expected)
      throw new Error(`Expected ${expected}: ${response.status}, ${source}.`);
  };
  try {
    const cold = await time(post("solved"), 21, 5);
    const cached = await time(post("cache"), 21, 5);
    report("POST /policy, cold and cached", `${short(cold)} ms, ${short(cached)} ms`);
    check("speed-up of their difference", referenceMs() / (cold - cached), { atLeast: 25 });
  } finally {
    await worker.close();
  }
}

export async function chromium() {
  const browser = await solverInBrowser();
  const solveMs = async (solver, runs) => {
    const times = [];
    for (let run = 0; run < runs; run++) times.push((await browser.solve({}, solver)).ms);
    return median(times);
  };
  const [fast, plain] = [await solveMs("fast", 21), await solveMs("reference", 3)];
  await browser.close();
  report(`Chromium ${browser.version}: reference, fast`, `${short(plain)} ms, ${short(fast)} ms`);
  check("speed-up", plain / fast, { atLeast: 25 });
  for (const [name, value] of Object.entries(await measureLatency())) {
    report(`calculator: ${name}`, short(value));
  }
}

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { solve } from "#fleetmix/policy";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { kernelBytes } from "../../shared/src/solver/fast/kernel.ts";
import { spread } from "../support/spread.ts";
import { check, report, short } from "./measure.ts";
import { MORE, withAndWithoutChanges } from "./speed.ts";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

function settled() {
  collect();
  collect();
  return process.memoryUsage();
}

/** In MB: the kernel's whole memory, plus every buffer that the solve made, garbage or not. */
function peakOf(request, options = {}) {
  const before = settled().arrayBuffers;
  const table = solve(request, options);
  // A table that keeps every month is used where it is made, and never stored.
  const stored = options.everyMonth ? 0 : table.bytes.length;
  const made = Math.max(2 * stored, process.memoryUsage().arrayBuffers - before);
  return { peak: (kernelBytes() + made) / 1e6, table: stored / 1e6 };
}

export function memory() {
  const requests = spread(30).map(({ scenario }) => resolveRequest({ scenario }));
  const unit = " MB";
  check("peak of the base case", peakOf(resolveRequest()).peak, { atMost: 32, unit });
  check("highest peak in the spread", Math.max(...requests.map((one) => peakOf(one).peak)), {
    atMost: 32,
    unit,
  });
  const held = Array.from({ length: 8 }, () => {
    for (const request of requests) solve(request);
    const { heapUsed, external } = settled();
    return (heapUsed + external) / 1e6;
  });
  // From the lowest point, so that start-up memory freed on the way cannot hide a leak.
  check("growth over 210 solves", held.at(-1) - Math.min(...held), { atMost: 1, unit });
  for (const [name, request] of Object.entries(MORE)) {
    const { peak, table } = peakOf(request);
    check(`peak with ${name} technologies`, peak, { atMost: 64, unit });
    report("  its table", `${short(table)} MB`);
  }
  const [dated] = withAndWithoutChanges("step-vans");
  for (const everyMonth of [false, true]) {
    const name = `peak of step-vans with changes${everyMonth ? ", every month kept" : ""}`;
    check(name, peakOf(dated, { everyMonth }).peak, { atMost: 64, unit });
  }
}

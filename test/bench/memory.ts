import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { solve } from "#fleetmix/policy";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { kernelBytes } from "../../shared/src/solver/fast/kernel.ts";
import { spread } from "../support/spread.ts";
import { check, report, short } from "./measure.ts";
import { MORE } from "./speed.ts";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

function settled() {
  collect();
  collect();
  return process.memoryUsage();
}

/** In MB: the kernel's whole memory, plus every buffer that the solve made, garbage or not. */
function peakOf(request) {
  const before = settled().arrayBuffers;
  const { bytes } = solve(request);
  const made = Math.max(2 * bytes.length, process.memoryUsage().arrayBuffers - before);
  return { peak: (kernelBytes() + made) / 1e6, table: bytes.length / 1e6 };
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
}

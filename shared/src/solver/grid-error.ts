/**
 * What extrapolating from three grids leaves of their error. Were the error proportional to the
 * step, the gap between the two coarser grids would be twice that between the two finer, and nothing
 * would be left. So what is left grows with the departure from that, and with the gap itself.
 */
import type { GridError } from "./solution.ts";

/** One price's W in the first month, at the coarse grid's nodes: from the fine, middle and coarse grids. */
export type Samples = [Float64Array, Float64Array, Float64Array];

/** A fleet of more than this many times peak demand lies among wider steps. */
export const OVERSIZED = 1.2;

/** The shares of the gap and of the departure that can be left, fitted to far finer grids. */
const LEFT = { usual: [0.5, 0.2], oversized: [0.08, 0.08] };

/** Kinks lie among the even steps, and as far as a `busiest` month that lies beyond them. */
export function gridError(
  [fine, middle, coarse]: Samples,
  axes: number[][],
  busiest: number,
): GridError {
  const found = { usual: 0, oversized: 0, kink: 0 };
  for (let node = 0; node < fine.length; node++) {
    let total = 0;
    for (let a = 0, stride = 1; a < axes.length; stride *= axes[a++].length) {
      const axis = axes[a];
      const place = Math.floor(node / stride) % axis.length;
      total += axis[place];
      if (place === 0 || place === axis.length - 1) continue;
      const [below, above] = [axis[place] - axis[place - 1], axis[place + 1] - axis[place]];
      if (above > 1.001 * axis[1] && axis[place] >= (busiest > OVERSIZED ? busiest : 0)) continue;
      const turn =
        (fine[node + stride] - fine[node]) / above - (fine[node] - fine[node - stride]) / below;
      found.kink = Math.max(found.kink, turn * below);
    }
    const gap = fine[node] - middle[node];
    const departure = Math.abs(middle[node] - coarse[node] - 2 * gap);
    const band = total > OVERSIZED ? "oversized" : "usual";
    const [ofGap, ofDeparture] = LEFT[band];
    found[band] = Math.max(found[band], ofGap * Math.abs(gap) + ofDeparture * departure);
  }
  return { ...found, cost: Math.abs(fine[0]) };
}

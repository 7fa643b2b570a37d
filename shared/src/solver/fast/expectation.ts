/** The price chain, written into the kernel's memory as weights for each plane. */
import { LANES } from "../solution.ts";
import type { Address, Machine } from "./kernel.ts";

const LANE_INDICES = [0, 1, 2, 3];

/** How one plane's expectation is taken: from its neighbours, or from any planes. */
export type Expectation = { near: Address } | { far: { plane: number; weights: Address }[] };

export function writeExpectation(
  machine: Machine,
  matrix: Float64Array,
  count: number,
  plane: number,
  discount: number,
): Expectation {
  // Spare lanes repeat the last price.
  const rows = LANE_INDICES.map((lane) => Math.min(count - 1, plane * LANES + lane));
  const weight = (lane: number, to: number): number =>
    to >= 0 && to < count ? discount * matrix[rows[lane] * count + to] : 0;
  const reached = [...Array(count).keys()].filter((to) =>
    LANE_INDICES.some((lane) => weight(lane, to) !== 0),
  );
  const isNear = (to: number): boolean =>
    LANE_INDICES.every(
      (lane) => weight(lane, to) === 0 || Math.abs(to - plane * LANES - lane) <= 2,
    );
  if (reached.every(isNear)) {
    const taps = [-2, -1, 0, 1, 2].flatMap((shift) =>
      LANE_INDICES.map((lane) => weight(lane, plane * LANES + lane + shift)),
    );
    return { near: machine.put(taps) };
  }
  const far = [...new Set(reached.map((to) => Math.floor(to / LANES)))].map((source) => {
    const weights = LANE_INDICES.flatMap((from) =>
      LANE_INDICES.map((lane) => weight(lane, source * LANES + from)),
    );
    return { plane: source, weights: machine.put(weights) };
  });
  return { far };
}

/** The four limit curves of two technologies, as functions to draw. */
import type { ControlLimits, LimitCurve } from "#fleetmix/policy";

export interface Point {
  x: number;
  y: number;
}

export interface Edge {
  /** The limit, given the other technology's count. */
  at(other: number): number;
  /** The counts at which it was computed. */
  others: number[];
}

export type Trade = "buy" | "sell";
export type Edges = Record<"x" | "y", Record<Trade, Edge>>;

/** Points averaged on each side, in smoothing a limit. */
const SMOOTHING = 4;

/** Selling a few more or fewer costs next to nothing, so the solver's grid shows as steps. */
function smoothed(values: number[], far: number): number[] {
  const plain = (i: number): boolean => values[i] > 0 && values[i] < far;
  return values.map((value, i) => {
    let [sum, weights] = [value, 1];
    for (let k = 1; k <= SMOOTHING && plain(i) && plain(i - k) && plain(i + k); k++) {
      const weight = 1 - k / (SMOOTHING + 1);
      sum += weight * (values[i - k] + values[i + k]);
      weights += 2 * weight;
    }
    return sum / weights;
  });
}

/** Straight between the points, level beyond them, and `far` where there is no limit. */
function edgesOfCurve(
  curve: LimitCurve | undefined,
  far: number,
  coarse: boolean,
): Record<Trade, Edge> {
  const points = curve?.points ?? [{ other: 0, buyUpTo: 0, sellDownTo: null }];
  const others = points.map(({ other }) => other);
  const through = (values: number[]): Edge => ({
    others,
    at(other) {
      const next = others.findIndex((one) => one > other);
      if (next <= 0) return values[next === 0 ? 0 : values.length - 1];
      const share = (other - others[next - 1]) / (others[next] - others[next - 1]);
      return values[next - 1] + share * (values[next] - values[next - 1]);
    },
  });
  const computed = points.map(({ buyUpTo }) => Math.min(far, buyUpTo));
  const buy = coarse ? smoothed(computed, far) : computed;
  const sell = smoothed(
    points.map(({ sellDownTo }) => Math.min(far, sellDownTo ?? far)),
    far,
  );
  return { buy: through(buy), sell: through(sell.map((value, i) => Math.max(value, buy[i]))) };
}

/** Stands for "without end" on a map that reaches `upTo`. */
export const farOf = (upTo: number): number => 3 * upTo;

/** On the `coarse` grid of more than two kinds of vehicle, the buying limits have steps too. */
export function edgesOf(
  { curves }: ControlLimits,
  ids: readonly string[],
  upTo: number,
  coarse = false,
): Edges {
  const of = (axis: number) =>
    edgesOfCurve(
      curves.find(({ id }) => id === ids[axis]),
      farOf(upTo),
      coarse,
    );
  return { x: of(0), y: of(1) };
}

/** A point on both edges. */
export function crossing(x: Edge, y: Edge, far: number): Point {
  let [low, high] = [0, far];
  for (let halving = 0; halving < 30; halving++) {
    const middle = (low + high) / 2;
    if (x.at(y.at(middle)) > middle) low = middle;
    else high = middle;
  }
  return { x: low, y: y.at(low) };
}

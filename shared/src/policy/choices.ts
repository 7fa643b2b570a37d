/** Choices around the best one: the middle of a flat optimum and near-equals. */
import type { Reader } from "./policy.ts";
import { type Direction, directionsAmong } from "./search.ts";

/** The largest length up to `room` at which `fits` holds, given that it holds at 0. */
function farthest(room: number, precision: number, fits: (length: number) => boolean): number {
  let [low, high] = [0, Math.min(room, 64 * precision)];
  while (fits(high)) {
    if (high >= room) return room;
    [low, high] = [high, Math.min(room, 4 * high)];
  }
  while (high - low > Math.max(precision, low / 200)) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * A table is linear between nodes, so a flat optimum sticks to a node. The middle of the stretch
 * that costs at most `slack` more is nearer the true one, and moves smoothly with the inputs.
 */
export function centre({ stage, search }: Reader, choice: Float64Array, slack: number): void {
  const ceiling = stage.cost(choice) + slack;
  const traded = stage.solution.holdings.filter(
    (i) => choice[i] > 0 && choice[i] !== stage.fleet[i],
  );
  for (const { up, down } of directionsAmong(traded)) {
    if (down < 0 || up < down) continue;
    const extent = (direction: Direction): number => {
      const room = search.room(choice, direction);
      const fits = (length: number): boolean =>
        search.costAlong(choice, direction, length) <= ceiling;
      const length = farthest(room, stage.scale / 2000, fits);
      return length < room ? length : Number.NaN;
    };
    const shift = (extent({ up, down }) - extent({ up: down, down: up })) / 2;
    if (!Number.isNaN(shift)) search.move(choice, { up, down }, shift);
  }
}

/** Undoes each trade that gains less than `slack`: the table cannot tell it from none. */
export function dropIdleTrades({ stage }: Reader, choice: Float64Array, slack: number): void {
  const ceiling = stage.cost(choice) + slack;
  if (stage.cost(stage.fleet) <= ceiling) choice.set(stage.fleet);
  for (const i of stage.solution.holdings) {
    const chosen = choice[i];
    choice[i] = stage.fleet[i];
    if (stage.cost(choice) > ceiling) choice[i] = chosen;
  }
}

/** How far holding `i` can move each way, the others following, for at most `ceiling`. */
export function nearEqualRange(
  { stage, search }: Reader,
  target: Float64Array,
  i: number,
  ceiling: number,
): { min: number; max: number } {
  const { holdings } = stage.solution;
  if (!holdings.includes(i)) return { min: 0, max: 0 };
  const others = directionsAmong(holdings.filter((other) => other !== i));
  const extent = (sign: number, room: number): number => {
    const trial = target.slice();
    return farthest(room, stage.scale / 1000, (length) => {
      trial[i] = target[i] + sign * length;
      return search.descend(trial, others) <= ceiling;
    });
  };
  const top = Math.max(stage.fleet[i], target[i], stage.buy[i] < Infinity ? stage.top[i] : 0);
  return { min: target[i] - extent(-1, target[i]), max: target[i] + extent(1, top - target[i]) };
}

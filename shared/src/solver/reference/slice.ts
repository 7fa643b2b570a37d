/** A slice holds a value for each fleet, at one price and in one month. */

/** Each holding's capacities, the first changing fastest. A single holding has a second of 0 alone. */
export type SliceGrid = [Float64Array, Float64Array];

export function sliceGrid([first, second = [0]]: number[][], peak: number): SliceGrid {
  const inVehicles = (axis: number[]): Float64Array => Float64Array.from(axis, (at) => at * peak);
  return [inVehicles(first), inVehicles(second)];
}

/** The node at or below `capacity`, searched downwards from the node `from`. */
export function cellBelow(axis: Float64Array, from: number, capacity: number): number {
  let cell = Math.min(from, axis.length - 2);
  while (cell > 0 && axis[cell] > capacity) cell--;
  return cell;
}

/**
 * The value at capacities `a` and `b`, which lie at or below the node (`fromI`, `fromJ`). Linear on
 * triangles cut along equal totals, where the kink from renting lies, and flat past the grid.
 */
export function interpolate(
  grid: SliceGrid,
  slice: Float64Array,
  fromI: number,
  fromJ: number,
  a: number,
  b: number,
): number {
  const first = grid[0];
  const second = grid[1];
  const i = cellBelow(first, fromI, a);
  const along = Math.min(1, (a - first[i]) / (first[i + 1] - first[i]));
  if (second.length === 1) return slice[i] + along * (slice[i + 1] - slice[i]);
  const j = cellBelow(second, fromJ, b);
  const across = Math.min(1, (b - second[j]) / (second[j + 1] - second[j]));
  const at = j * first.length + i;
  const next = at + first.length;
  const past = along + across - 1;
  if (past < 0) return across * slice[next] + along * slice[at + 1] - past * slice[at];
  return (1 - along) * slice[next] + (1 - across) * slice[at + 1] + past * slice[next + 1];
}

/** A slice's values on another grid. */
export function regrid(
  slice: Float64Array,
  from: SliceGrid,
  [first, second]: SliceGrid,
): Float64Array {
  return Float64Array.from({ length: first.length * second.length }, (_, node) => {
    const [a, b] = [first[node % first.length], second[Math.floor(node / first.length)]];
    return interpolate(from, slice, Infinity, Infinity, a, b);
  });
}

/**
 * The kernel's memory. The caller owns it all and passes addresses.
 *
 * A node is one vector: its value at four neighbouring prices. Prices do not interact within a
 * month, so every step runs on four at once and no lane waits for another.
 * A plane is every node of the capacity grid, last axis fastest. A month's steps run plane by
 * plane, which keeps their data in the processor's cache.
 * A row is the nodes along the last axis. `ends` holds, for each row, how many of its nodes can be
 * worth holding. The rest are always sold down from, so their cost is never worked out.
 */

export const NODE: usize = 16;
/** Stands for "not allowed", without the NaN that infinity times zero would give. */
export const HUGE: f32 = 1e30;

/** A node of the capacity axis and the cell above it. */
@unmanaged
export class Tick {
  at: f32;
  width: f32;
  perWidth: f32;
  /** Where the next cell starts: HUGE for the last, and -HUGE past it, so that searches stop. */
  end: f32;
}

/** One holding's terms (see `solver/bellman.ts`), for one plane. */
@unmanaged
export class Holding {
  use: v128;
  /** `use`, with wear at replacement cost. */
  useAtReplacement: v128;
  rental: v128;
  hold: f32;
  buy: f32;
  /** Shares: of capacity that outlasts the month, and of capacity run that is lost or gets worn. */
  keep: f32;
  loss: f32;
  wornRate: f32;
  wearsInto: i32;
}
const HOLDING: usize = 80;

export let axes: i32 = 0;
export let ticks: i32 = 0;
export let rowLength: i32 = 0;
export let rows: i32 = 0;
let axis: usize = 0;

/** Selects the grid for the calls that follow. */
export function useGrid(axisCount: i32, tickCount: i32, firstTick: usize): void {
  axes = axisCount;
  ticks = tickCount;
  axis = firstTick;
  rowLength = axisCount > 0 ? tickCount : 1;
  rows = 1;
  for (let a = 1; a < axisCount; a++) rows *= tickCount;
}

export function tick(index: i32): Tick {
  return changetype<Tick>(axis + <usize>index * offsetof<Tick>());
}

export function holding(terms: usize, a: i32): Holding {
  return changetype<Holding>(terms + <usize>a * HOLDING);
}

export function rowAt(plane: usize, row: i32): usize {
  return plane + <usize>(row * rowLength) * NODE;
}

export function endOf(ends: usize, row: i32): i32 {
  return load<i32>(ends + <usize>row * 4);
}

/** The rows between neighbours along an axis other than the last. */
export function rowStride(a: i32): i32 {
  let stride = 1;
  for (let later = a + 2; later < axes; later++) stride *= ticks;
  return stride;
}

/** A row's position along an axis other than the last. */
export function placeOf(row: i32, a: i32): i32 {
  return axes === 2 ? row : (row / rowStride(a)) % ticks;
}

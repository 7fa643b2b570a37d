/**
 * The kernel's memory. The caller owns it all and passes addresses.
 *
 * A node is one vector: its value at four neighbouring prices. Prices do not interact within a
 * month, so every step runs on four at once and no lane waits for another.
 * A plane is every node of the capacity grid, which has one axis for each holding. A month's steps
 * run plane by plane, which keeps their data in the processor's cache.
 * A row is the nodes along axis 0. `ends` holds, for each row, how many of its nodes can be worth
 * holding. The rest are always sold down from, so their cost is never worked out.
 */
import { all, mul } from "./lanes";

export const NODE: usize = 16;
/** Stands for "not allowed", without the NaN that infinity times zero would give. */
export const HUGE: f32 = 1e30;
export const MOST_AXES: i32 = 4;

/** A capacity along an axis. */
@unmanaged
export class Tick {
  at: f32;
  /** Of the cell above. It ends at HUGE if it is the last, so that searches stop there. */
  width: f32;
  perWidth: f32;
  end: f32;
  /**
   * A month's decay, as shares of the way to the node `back` bytes down the axis: by ageing, and for
   * each vehicle run. That node is the neighbour, unless a month in full use goes further.
   */
  ageing: f32;
  loss: f32;
  /** `ageing`, or over 1 where `back` passes the neighbour. */
  idleTravel: f32;
  back: usize;
  /** Bytes to the neighbouring nodes, or 0 where there is none. */
  below: usize;
  above: usize;
}
const TICK: usize = 48;

/** One holding's axis and its decay, which are the same in every month. */
@unmanaged
export class Axis {
  /** Shares: of capacity that outlasts the month, and of capacity run that is lost or gets worn. */
  keep: f32;
  loss: f32;
  wornRate: f32;
  ticks: i32;
  firstTick: usize;
  /** Nodes between neighbours. */
  stride: i32;
  /** The axes of its worn vehicles, and of its technology's other condition; -1 for none. */
  wearsInto: i32;
  twin: i32;
}

/** One holding's terms in one month (see `solver/bellman.ts`), for one plane. */
@unmanaged
export class Holding {
  use: v128;
  /** What running it saves over renting, with wear at replacement cost. */
  saving: v128;
  /** The most of it that may run: its share of demand, or HUGE. */
  limit: v128;
  hold: f32;
  buy: f32;
  /** 1 if it will cost more next month. */
  buysAhead: i32;
}
const HOLDING: usize = 64;

/** A month's terms for one plane. Its holdings follow it. */
@unmanaged
export class Month {
  demand: v128;
  rental: v128;
}

// Copies of those in use stand at fixed addresses, which the hot loop reads without a register.
const AXES: usize = memory.data(MOST_AXES * <i32>offsetof<Axis>(), 16);
const TERMS: usize = memory.data(<i32>offsetof<Month>() + MOST_AXES * <i32>HOLDING, 16);

export let axes: i32 = 0;
export let rowLength: i32 = 0;
export let rows: i32 = 0;

export function axis(a: i32): Axis {
  return changetype<Axis>(AXES + <usize>a * offsetof<Axis>());
}

export function month(): Month {
  return changetype<Month>(TERMS);
}

export function holding(a: i32): Holding {
  return changetype<Holding>(TERMS + offsetof<Month>() + <usize>a * HOLDING);
}

/** Selects the grid for the calls that follow. */
export function useGrid(firstAxis: usize, count: i32): void {
  memory.copy(AXES, firstAxis, <usize>count * offsetof<Axis>());
  axes = count;
  rowLength = count > 0 ? axis(0).ticks : 1;
  rows = 1;
  for (let a = 1; a < count; a++) rows *= axis(a).ticks;
}

/** Selects the month for the calls that follow, with its demand multiplied by `shock`. */
export function useTerms(terms: usize, shock: f32): void {
  memory.copy(TERMS, terms, offsetof<Month>() + <usize>axes * HOLDING);
  month().demand = mul(month().demand, all(shock));
  for (let a = 0; a < axes; a++) holding(a).limit = mul(holding(a).limit, all(shock));
}

export function tick(a: i32, index: i32): Tick {
  return changetype<Tick>(axis(a).firstTick + <usize>index * TICK);
}

export function rowAt(plane: usize, row: i32): usize {
  return plane + <usize>(row * rowLength) * NODE;
}

export function endOf(ends: usize, row: i32): i32 {
  return load<i32>(ends + <usize>row * 4);
}

/** The rows between neighbours along an axis other than 0. */
export function rowStride(a: i32): i32 {
  let stride = 1;
  for (let earlier = 1; earlier < a; earlier++) stride *= axis(earlier).ticks;
  return stride;
}

/** A row's position along an axis other than 0. */
export function placeOf(row: i32, a: i32): i32 {
  const steps = a === 1 ? row : row / rowStride(a);
  return a === axes - 1 ? steps : steps % axis(a).ticks;
}

/** U from H, in place: running minima, backwards for buying and then forwards for selling. */
import { add, all, highestLane, least, lower, mul } from "./lanes";
import {
  axes,
  endOf,
  HUGE,
  holding,
  month,
  NODE,
  placeOf,
  rowAt,
  rowLength,
  rowStride,
  rows,
  tick,
} from "./layout";

/** Lowers a row to its neighbour's values plus the `cost` of getting there. */
function reach(row: usize, neighbour: usize, length: i32, cost: f32): void {
  const toll = all(cost);
  for (let at: usize = 0, end = <usize>length * NODE; at < end; at += NODE) {
    lower(row + at, add(v128.load(neighbour + at), toll));
  }
}

function buyAlong(row: usize, length: i32): void {
  const toll = all(holding(0).buy);
  let best = all(HUGE);
  for (let j = length - 1; j >= 0; j--) {
    const at = row + <usize>j * NODE;
    best = least(add(best, mul(toll, all(tick(0, j).width))), v128.load(at));
    v128.store(at, best);
  }
}

/** Unless its price is about to rise, a vehicle that will not run this month is bought later. */
function mostBought(a: i32): f32 {
  return holding(a).buysAhead ? HUGE : highestLane(least(month().demand, holding(a).limit));
}

function buy(values: usize, ends: usize): void {
  let top = 0;
  while (top < rowLength - 1 && tick(0, top).at < mostBought(0)) top++;
  for (let row = rows - 1; row >= 0; row--) {
    if (endOf(ends, row) === 0) continue;
    for (let a = 1; a < axes; a++) {
      const own = tick(a, placeOf(row, a));
      if (own.above === 0 || own.at >= mostBought(a)) continue;
      const length = endOf(ends, row + rowStride(a));
      reach(rowAt(values, row), rowAt(values, row) + own.above, length, holding(a).buy * own.width);
    }
    buyAlong(rowAt(values, row), min(top + 1, endOf(ends, row)));
  }
}

/**
 * Sells along a row and down to the rows `one` and `other`, which are whole. Also fills the nodes
 * past `length`. Either may be the row itself where there is no such neighbour.
 */
function sellRow(row: usize, one: usize, other: usize, length: i32): void {
  let best = all(HUGE);
  let at: usize = 0;
  for (const end = <usize>length * NODE; at < end; at += NODE) {
    best = least(v128.load(row + at), best);
    v128.store(row + at, least(best, least(v128.load(one + at), v128.load(other + at))));
  }
  for (const end = <usize>rowLength * NODE; at < end; at += NODE) {
    const below = one === row ? best : least(v128.load(one + at), v128.load(other + at));
    v128.store(row + at, least(best, below));
  }
}

function sell(values: usize, ends: usize): void {
  for (let row = 0; row < rows; row++) {
    const own = rowAt(values, row);
    let one = own;
    let other = own;
    let third = own;
    for (let a = 1; a < axes; a++) {
      const below = own - tick(a, placeOf(row, a)).below;
      if (below === own) continue;
      third = other;
      other = one;
      one = below;
    }
    sellRow(own, one, other === own ? one : other, endOf(ends, row));
    if (third !== own) reach(own, third, rowLength, 0);
  }
}

export function trade(values: usize, ends: usize): void {
  if (axes === 0) return;
  buy(values, ends);
  sell(values, ends);
}

/** Whether H is lower at a node than one step down every axis. If not, nobody chooses it. */
function isKept(values: usize, row: i32, j: i32): bool {
  const at = rowAt(values, row) + <usize>j * NODE;
  const value = v128.load(at);
  let kept = j > 0 ? f32x4.lt(value, v128.load(at - NODE)) : i32x4.splat(-1);
  for (let a = 1; a < axes && v128.any_true(kept); a++) {
    const below = tick(a, placeOf(row, a)).below;
    if (below > 0) kept = v128.and(kept, f32x4.lt(value, v128.load(at - below)));
  }
  return v128.any_true(kept);
}

/** Raises each row's entry in `kept` past its last node that is kept. */
export function markKept(values: usize, ends: usize, kept: usize): void {
  for (let row = 0; row < rows; row++) {
    const known = endOf(kept, row);
    let length = endOf(ends, row);
    while (length > known && !isKept(values, row, length - 1)) length--;
    store<i32>(kept + <usize>row * 4, max(length, known));
  }
}

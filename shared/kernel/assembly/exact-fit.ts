/** Offers the fleets that meet demand exactly: see `offerExactFit` in the reference solver. */
import { add, all, least, lower, most, mul, sub, where } from "./lanes";
import {
  axes,
  axis,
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
  Tick,
  tick,
} from "./layout";

/** Offers wait in a list until all are made, so that none is built on another. */
@unmanaged
class Offer {
  toBelow: v128;
  toAbove: v128;
  below: usize;
  above: usize;
}
const OFFER: usize = 48;
let listEnd: usize = 0;
let listLimit: usize = 0;

/** Lists the offer in the `cell` of axis `a` above a node that is `short` of demand. */
function offer(a: i32, cell: Tick, below: usize, short: v128, kink: v128): void {
  const room = least(all(cell.width), sub(holding(a).limit, all(cell.at)));
  const inside = v128.and(f32x4.gt(short, all(0)), f32x4.lt(short, room));
  if (!v128.any_true(inside) || listEnd >= listLimit) return;
  const share = mul(short, all(cell.perWidth));
  const rest = sub(all(1), share);
  const chord = add(mul(rest, v128.load(below)), mul(share, v128.load(below + cell.above)));
  const fit = sub(chord, mul(mul(most(all(0), kink), rest), short));
  const made = changetype<Offer>(listEnd);
  made.toBelow = where(inside, add(fit, mul(short, all(holding(a).buy))), all(HUGE));
  made.toAbove = where(inside, fit, all(HUGE));
  made.below = below;
  made.above = below + cell.above;
  listEnd += OFFER;
}

/** What is still needed at node `j` of a row whose other holdings leave it `short`. */
function shortAt(short: v128, j: i32): v128 {
  return sub(short, least(all(tick(0, j).at), holding(0).limit));
}

/** The offers along axis `a` from one row's nodes, from node `top` downwards. */
function offersAlong(
  a: i32,
  values: usize,
  ends: usize,
  row: i32,
  top: i32,
  short: v128,
  heldSaving: v128,
): void {
  const place = a === 0 ? 0 : placeOf(row, a);
  if (place === axis(a).ticks - 1) return;
  const length = a === 0 ? endOf(ends, row) - 1 : endOf(ends, row + rowStride(a));
  const withOwn = least(heldSaving, holding(a).saving);
  for (let j = min(top, length - 1); j >= 0; j--) {
    const cell = tick(a, a === 0 ? j : place);
    const gap = shortAt(short, j);
    if (i32x4.all_true(f32x4.ge(gap, all(cell.width)))) break;
    const kink = j > 0 ? least(withOwn, holding(0).saving) : withOwn;
    offer(a, cell, rowAt(values, row) + <usize>j * NODE, gap, kink);
  }
}

/** `list` has room for `capacity` offers. */
export function offerExactFit(values: usize, ends: usize, list: usize, capacity: i32): void {
  if (axes === 0) return;
  listEnd = list;
  listLimit = list + <usize>capacity * OFFER;
  let top = 0;
  for (let row = 0; row < rows; row++) {
    if (endOf(ends, row) === 0) continue;
    let short = month().demand;
    let heldSaving = all(HUGE);
    for (let a = 1; a < axes; a++) {
      const place = placeOf(row, a);
      short = sub(short, least(all(tick(a, place).at), holding(a).limit));
      if (place > 0) heldSaving = least(heldSaving, holding(a).saving);
    }
    if (!v128.any_true(f32x4.gt(short, all(0)))) continue;
    // The last node that is short of demand at some price.
    while (top > 0 && !v128.any_true(f32x4.gt(shortAt(short, top), all(0)))) top--;
    while (top < rowLength - 1 && v128.any_true(f32x4.gt(shortAt(short, top + 1), all(0)))) top++;
    for (let a = 0; a < axes; a++) offersAlong(a, values, ends, row, top, short, heldSaving);
  }
  for (let at = list; at < listEnd; at += OFFER) {
    const made = changetype<Offer>(at);
    lower(made.below, made.toBelow);
    lower(made.above, made.toAbove);
  }
}

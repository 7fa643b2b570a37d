/** Offers the fleets that meet demand exactly: see `offerExactFit` in the reference solver. */
import { add, all, highestLane, least, lower, lowestLane, most, mul, sub, where } from "./lanes";
import {
  axes,
  endOf,
  HUGE,
  holding,
  NODE,
  placeOf,
  rowAt,
  rowLength,
  rowStride,
  rows,
  tick,
  ticks,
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

/** Writes the offer between two neighbours, `short` of demand at the lower. Returns the list's end. */
function offer(
  list: usize,
  below: usize,
  above: usize,
  short: v128,
  width: f32,
  kink: v128,
  buy: f32,
): usize {
  const inside = v128.and(f32x4.gt(short, all(0)), f32x4.lt(short, all(width)));
  if (!v128.any_true(inside)) return list;
  const share = mul(short, all(1 / width));
  const rest = sub(all(1), share);
  const chord = add(mul(rest, v128.load(below)), mul(share, v128.load(above)));
  const fit = sub(chord, mul(mul(most(all(0), kink), rest), short));
  const made = changetype<Offer>(list);
  made.toBelow = where(inside, add(fit, mul(short, all(buy))), all(HUGE));
  made.toAbove = where(inside, fit, all(HUGE));
  made.below = below;
  made.above = above;
  return list + OFFER;
}

/** What running a holding saves over renting. */
function saving(terms: usize, a: i32): v128 {
  return sub(holding(terms, a).rental, holding(terms, a).useAtReplacement);
}

/** The offers from one row's nodes along axis `a`, from node `top` downwards. */
function offersAlong(
  list: usize,
  values: usize,
  terms: usize,
  ends: usize,
  row: i32,
  a: i32,
  top: i32,
  short: v128,
  heldSaving: v128,
): usize {
  const inner = a === axes - 1;
  if (!inner && placeOf(row, a) === ticks - 1) return list;
  const limit = inner ? endOf(ends, row) - 1 : endOf(ends, row + rowStride(a));
  const stride = NODE * <usize>(inner ? 1 : rowStride(a) * rowLength);
  const withOwn = least(heldSaving, saving(terms, a));
  const leastShort = lowestLane(short);
  let end = list;
  for (let j = min(top, limit - 1); j >= 0; j--) {
    const width = tick(inner ? j : placeOf(row, a)).width;
    if (tick(j).at + width <= leastShort) break;
    const kink = j > 0 ? least(withOwn, saving(terms, axes - 1)) : withOwn;
    const below = rowAt(values, row) + <usize>j * NODE;
    const gap = sub(short, all(tick(j).at));
    end = offer(end, below, below + stride, gap, width, kink, holding(terms, a).buy);
  }
  return end;
}

/** `list` needs room for four offers for each row and axis. */
export function offerExactFit(
  values: usize,
  terms: usize,
  demandAt: usize,
  ends: usize,
  list: usize,
): void {
  let end = list;
  let top = 0;
  for (let row = 0; row < rows; row++) {
    let short = v128.load(demandAt);
    let heldSaving = all(HUGE);
    for (let a = 0; a < axes - 1; a++) {
      const place = placeOf(row, a);
      short = sub(short, all(tick(place).at));
      if (place > 0) heldSaving = least(heldSaving, saving(terms, a));
    }
    const mostShort = highestLane(short);
    if (mostShort <= 0) continue;
    while (tick(top).at >= mostShort) top--;
    while (top < ticks - 2 && tick(top).end < mostShort) top++;
    for (let a = 0; a < axes; a++) {
      end = offersAlong(end, values, terms, ends, row, a, top, short, heldSaving);
    }
  }
  for (let at = list; at < end; at += OFFER) {
    const made = changetype<Offer>(at);
    lower(made.below, made.toBelow);
    lower(made.above, made.toAbove);
  }
}

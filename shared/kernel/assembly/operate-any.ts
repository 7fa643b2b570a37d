/**
 * H from W for any number of holdings, worn ones included.
 *
 * Trying every priority order would cost too much. Instead the slopes of W say what wear costs at
 * a node, which ranks the holdings, lane by lane. A node starts from its neighbour's ranking and is
 * worked out again only when its own slopes change that.
 */
import { add, all, least, most, mul, sub, where } from "./lanes";
import { axes, endOf, holding, NODE, placeOf, rowAt, rowStride, rows, tick, ticks } from "./layout";

/** Working values for one axis. */
@unmanaged
class Axis {
  held: v128;
  /** What ranks the holdings, and what the last slopes say that it should be. */
  rate: v128;
  newRate: v128;
  run: v128;
  next: v128;
  perWidth: v128;
  /** Of the running total of positions: see `Surface.at` in `policy/surface.ts`. */
  fraction: v128;
  /** Bytes moved by a step of that total, and the rise of W over it. */
  step: v128;
  rise: v128;
  stride: i32;
  cell: i32;
}
const AXIS: usize = 160;
const WORK: usize = memory.data(5 * <i32>AXIS, 16);

function work(a: i32): Axis {
  return changetype<Axis>(WORK + <usize>a * AXIS);
}

/** Serves demand in order of `rate`. */
function dispatch(count: i32, demand: v128, rental: v128): void {
  for (let a = 0; a < count; a++) work(a).run = demand;
  for (let a = 0; a < count; a++) {
    const own = work(a);
    let left = own.run;
    for (let b = a + 1; b < count; b++) {
      const ahead = f32x4.lt(work(b).rate, own.rate);
      left = sub(left, v128.and(work(b).held, ahead));
      work(b).run = sub(work(b).run, v128.andnot(own.held, ahead));
    }
    own.run = v128.and(most(all(0), least(own.held, left)), f32x4.le(own.rate, rental));
  }
}

/** Whether `newRate` ranks the holdings, and renting, differently in any lane. */
function rankingChanged(count: i32, rental: v128): bool {
  let changed = i32x4.splat(0);
  for (let a = 0; a < count; a++) {
    const rate = work(a).rate;
    const newRate = work(a).newRate;
    changed = v128.or(changed, v128.xor(f32x4.le(rate, rental), f32x4.le(newRate, rental)));
    for (let b = a + 1; b < count; b++) {
      const swapped = v128.xor(f32x4.lt(work(b).rate, rate), f32x4.lt(work(b).newRate, newRate));
      changed = v128.or(changed, swapped);
    }
  }
  return v128.any_true(changed);
}

/** The month's own cost. Leaves next month's fleet in `next`. */
function runMonth(count: i32, terms: usize, demand: v128): v128 {
  let cost = all(0);
  let unserved = demand;
  for (let a = 0; a < count; a++) {
    const own = work(a);
    const kind = holding(terms, a);
    cost = add(cost, add(mul(own.held, all(kind.hold)), mul(own.run, kind.use)));
    unserved = sub(unserved, own.run);
    own.next = sub(mul(own.held, all(kind.keep)), mul(own.run, all(kind.loss)));
  }
  for (let a = 0; a < count; a++) {
    const kind = holding(terms, a);
    if (kind.wearsInto < 0) continue;
    const worn = work(kind.wearsInto);
    worn.next = add(worn.next, mul(work(a).run, all(kind.wornRate)));
  }
  // Rounding must not leave a sliver of demand to be rented at a huge fee.
  const rented = v128.and(unserved, f32x4.gt(unserved, mul(demand, all(1e-6))));
  return add(cost, mul(rented, holding(terms, 0).rental));
}

/** Finds each lane's simplex. Returns the offsets of their first corners. */
function locate(count: i32): v128 {
  let corner = i32x4.splat(0);
  let total = all(0);
  for (let a = 0; a < count; a++) {
    const own = work(a);
    const next = own.next;
    let c = own.cell;
    while (c > 0 && v128.any_true(f32x4.lt(next, all(tick(c).at)))) c--;
    while (i32x4.all_true(f32x4.gt(next, all(tick(c).end)))) c++;
    own.cell = c;
    let offset = i32x4.splat(c * own.stride);
    let start = all(tick(c).at);
    let perWidth = all(tick(c).perWidth);
    for (; v128.any_true(f32x4.gt(next, all(tick(c).end))); c++) {
      const further = f32x4.gt(next, all(tick(c).end));
      offset = i32x4.add(offset, v128.and(further, i32x4.splat(own.stride)));
      start = where(further, all(tick(c + 1).at), start);
      perWidth = where(further, all(tick(c + 1).perWidth), perWidth);
    }
    total = add(total, least(all(0.99999), most(all(0), mul(sub(next, start), perWidth))));
    const carried = f32x4.ge(total, all(1));
    total = sub(total, v128.and(carried, all(1)));
    corner = i32x4.add(corner, i32x4.add(offset, v128.and(carried, i32x4.splat(own.stride))));
    own.fraction = total;
    own.perWidth = perWidth;
  }
  return corner;
}

function gather(plane: usize, offsets: v128): v128 {
  const first = i32x4.extract_lane(offsets, 0);
  if (!v128.any_true(v128.xor(offsets, i32x4.splat(first)))) return v128.load(plane + first);
  let value = v128.load32_zero(plane + first);
  value = v128.load32_lane(plane + i32x4.extract_lane(offsets, 1), value, 1, 4);
  value = v128.load32_lane(plane + i32x4.extract_lane(offsets, 2), value, 2, 8);
  return v128.load32_lane(plane + i32x4.extract_lane(offsets, 3), value, 3, 12);
}

/** W at next month's fleet. Lanes take their steps in different orders, so nothing is sorted. */
function interpolate(count: i32, future: usize): v128 {
  const corner = locate(count);
  let value = gather(future, corner);
  for (let a = 0; a < count; a++) {
    const own = work(a);
    let from = corner;
    for (let b = 0; b < a; b++)
      from = i32x4.add(from, v128.and(work(b).step, f32x4.gt(work(b).fraction, own.fraction)));
    for (let b = a + 1; b < count; b++)
      from = i32x4.add(from, v128.and(work(b).step, f32x4.ge(work(b).fraction, own.fraction)));
    const reached = gather(future, i32x4.add(from, own.step));
    own.rise = sub(reached, gather(future, from));
    value = add(value, mul(own.fraction, own.rise));
  }
  return value;
}

/** Sets each `newRate` to the running cost plus wear at the slopes just found. */
function rerank(count: i32, terms: usize): void {
  let rise = all(0);
  for (let a = count - 1; a >= 0; a--) {
    rise = add(rise, work(a).rise);
    work(a).rise = mul(rise, work(a).perWidth);
  }
  for (let a = 0; a < count; a++) {
    const kind = holding(terms, a);
    const rate = sub(kind.use, mul(work(a).rise, all(kind.loss)));
    work(a).newRate =
      kind.wearsInto < 0 ? rate : add(rate, mul(work(kind.wearsInto).rise, all(kind.wornRate)));
  }
}

function costOfNode(
  count: i32,
  future: usize,
  terms: usize,
  demand: v128,
  orderIsCertain: bool,
): v128 {
  const rental = holding(terms, 0).rental;
  let best = all(Infinity);
  for (let attempt = 0; attempt < 2; attempt++) {
    dispatch(count, demand, rental);
    const now = runMonth(count, terms, demand);
    best = least(best, add(now, interpolate(count, future)));
    if (orderIsCertain || attempt > 0) break;
    rerank(count, terms);
    // Rates change only behind this branch, so the processor can start on the next node early.
    if (!rankingChanged(count, rental)) break;
    for (let a = 0; a < count; a++) work(a).rate = work(a).newRate;
  }
  return best;
}

export function operateAny(
  out: usize,
  future: usize,
  terms: usize,
  demandAt: usize,
  ends: usize,
  orderIsCertain: bool,
): void {
  const count = axes;
  const last = count - 1;
  const demand = v128.load(demandAt);
  for (let a = last, inner = 0; a >= 0; a--) {
    const stride = <i32>NODE * (a === last ? 1 : rowStride(a) * ticks);
    work(a).stride = stride;
    work(a).step = i32x4.splat(stride - inner);
    work(a).cell = 0;
    inner = stride;
  }
  for (let row = 0; row < rows; row++) {
    const length = endOf(ends, row);
    if (length === 0) continue;
    for (let a = 0; a < last; a++) work(a).held = all(tick(placeOf(row, a)).at);
    for (let a = 0; a < count; a++) work(a).rate = holding(terms, a).useAtReplacement;
    if (count > 0) work(last).cell = 0;
    for (let j = 0, at = rowAt(out, row); j < length; j++, at += NODE) {
      if (count > 0) work(last).held = all(tick(j).at);
      v128.store(at, costOfNode(count, future, terms, demand, orderIsCertain));
    }
  }
}

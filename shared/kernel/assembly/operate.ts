/**
 * H from W: the solver's hot loop.
 *
 * A month's decay seldom takes the fleet out of the simplex just below its node. There W is linear,
 * so wear has a known price, running the cheapest holdings first is exact, and W at next month's
 * fleet comes from the node's own neighbours. Only a fleet that decays further, or that has worn
 * vehicles, needs `interpolate`. Its wear is then priced over the whole of the decay.
 *
 * The holdings on axes 0 to 3 are called a to d. They are written out, and `count` and `decays` are
 * constants in each compiled copy, so that a node's values stay in registers.
 */
import { forgetCells, interpolate, point } from "./interpolate";
import { add, all, highestLane, least, most, mul, sub } from "./lanes";
import {
  axes,
  axis,
  endOf,
  holding,
  month,
  NODE,
  placeOf,
  rowAt,
  rows,
  Tick,
  tick,
} from "./layout";

/** A node that needs `interpolate` takes about this many times as long again. */
const FAR_WORK: i32 = 3;

/** What is known of a plane's decay: it stays in each node's simplex, it may not, or vehicles get worn. */
type Decay = i32;
const NEAR: Decay = 0;
const ANY: Decay = 1;
const WORN: Decay = 2;

/** Where the node being worked on lies along an axis. */
function tickOf(i: i32, row: i32, j: i32): Tick {
  return tick(i, i === 0 ? j : placeOf(row, i));
}

/** How much higher W is where a month's decay leads along the axis. */
function rise(own: Tick, at: usize): v128 {
  return sub(v128.load(at - own.back), v128.load(at));
}

/** The cost of running one vehicle, with what its wear adds to W. */
function rateOf(i: i32, own: Tick, at: usize, row: i32, j: i32, wears: bool): v128 {
  const rate = add(holding(i).use, mul(all(own.loss), rise(own, at)));
  if (!wears || axis(i).wearsInto < 0) return rate;
  const worn = tickOf(axis(i).wearsInto, row, j);
  const from = at - own.back;
  const gained = sub(v128.load(from + worn.above), v128.load(from));
  return add(rate, mul(all(axis(i).wornRate * worn.perWidth), gained));
}

/** The most of a holding that would run: none if renting is cheaper, and at most its share. */
function available(i: i32, own: Tick, rate: v128, at: usize, row: i32, j: i32, wears: bool): v128 {
  let limit = holding(i).limit;
  if (wears && axis(i).twin >= 0) {
    const twin = tickOf(axis(i).twin, row, j);
    const twinRate = rateOf(axis(i).twin, twin, at, row, j, wears);
    const ahead = axis(i).twin < i ? f32x4.le(twinRate, rate) : f32x4.lt(twinRate, rate);
    limit = sub(limit, v128.and(least(all(twin.at), limit), ahead));
  }
  return v128.and(least(all(own.at), limit), f32x4.le(rate, month().rental));
}

function runOf(able: v128, left: v128): v128 {
  return most(all(0), least(able, left));
}

/** The share of the way to the simplex's far side that a holding's decay covers. */
function travel(own: Tick, run: v128): v128 {
  return add(all(own.idleTravel), mul(run, all(own.loss)));
}

/** What a holding adds to W at the node, this month's cost included, within the simplex. */
function nearCost(own: Tick, rate: v128, run: v128, at: usize): v128 {
  return add(mul(run, rate), mul(all(own.ageing), rise(own, at)));
}

/** Adds what is left of a holding to `point`. Returns the cost of running it. */
function decay(i: i32, own: Tick, run: v128, wears: bool): v128 {
  const left = sub(all(own.at * axis(i).keep), mul(run, all(axis(i).loss)));
  point(i).at = wears ? add(point(i).at, left) : left;
  if (wears && axis(i).wearsInto >= 0) {
    const worn = point(axis(i).wearsInto);
    worn.at = add(worn.at, mul(run, all(axis(i).wornRate)));
  }
  return mul(run, holding(i).use);
}

/** Returns the work done, in nodes. */
function operateRow(out: usize, future: usize, row: i32, end: i32, count: i32, decays: Decay): i32 {
  const wears = decays === WORN;
  const demand = month().demand;
  // Rounding must not leave a sliver of demand to be rented at a huge fee.
  const nearlyAll = mul(demand, all(1 - 1e-6));
  const b = tickOf(count > 1 ? 1 : 0, row, 0);
  const c = tickOf(count > 2 ? 2 : 0, row, 0);
  const d = tickOf(count > 3 ? 3 : 0, row, 0);
  let held: f32 = 0;
  for (let i = 1; i < count; i++) held += holding(i).hold * tickOf(i, row, 0).at;
  let work = end;
  for (let j = 0, at = future; j < end; j++, at += NODE) {
    const a = tick(0, j);
    const rateA = rateOf(0, a, at, row, j, wears);
    const rateB = count > 1 ? rateOf(1, b, at, row, j, wears) : all(0);
    const rateC = count > 2 ? rateOf(2, c, at, row, j, wears) : all(0);
    const rateD = count > 3 ? rateOf(3, d, at, row, j, wears) : all(0);
    const ableA = available(0, a, rateA, at, row, j, wears);
    const ableB = count > 1 ? available(1, b, rateB, at, row, j, wears) : all(0);
    const ableC = count > 2 ? available(2, c, rateC, at, row, j, wears) : all(0);
    const ableD = count > 3 ? available(3, d, rateD, at, row, j, wears) : all(0);

    // Each holding is left the demand that the cheaper ones cannot serve.
    let leftA = demand;
    let leftB = demand;
    let leftC = demand;
    let leftD = demand;
    let unserved = sub(nearlyAll, ableA);
    if (count > 1) {
      const overA = f32x4.le(rateB, rateA);
      leftA = sub(leftA, v128.and(ableB, overA));
      leftB = sub(leftB, v128.andnot(ableA, overA));
      unserved = sub(unserved, ableB);
    }
    if (count > 2) {
      const overA = f32x4.le(rateC, rateA);
      const overB = f32x4.le(rateC, rateB);
      leftA = sub(leftA, v128.and(ableC, overA));
      leftB = sub(leftB, v128.and(ableC, overB));
      leftC = sub(sub(leftC, v128.andnot(ableA, overA)), v128.andnot(ableB, overB));
      unserved = sub(unserved, ableC);
    }
    if (count > 3) {
      const overA = f32x4.le(rateD, rateA);
      const overB = f32x4.le(rateD, rateB);
      const overC = f32x4.le(rateD, rateC);
      leftA = sub(leftA, v128.and(ableD, overA));
      leftB = sub(leftB, v128.and(ableD, overB));
      leftC = sub(leftC, v128.and(ableD, overC));
      leftD = sub(sub(leftD, v128.andnot(ableA, overA)), v128.andnot(ableB, overB));
      leftD = sub(leftD, v128.andnot(ableC, overC));
      unserved = sub(unserved, ableD);
    }
    const runA = runOf(ableA, leftA);
    const runB = runOf(ableB, leftB);
    const runC = runOf(ableC, leftC);
    const runD = runOf(ableD, leftD);

    let cost = add(all(held + holding(0).hold * a.at), mul(most(all(0), unserved), month().rental));
    let travelled = travel(a, runA);
    if (count > 1) travelled = add(travelled, travel(b, runB));
    if (count > 2) travelled = add(travelled, travel(c, runC));
    if (count > 3) travelled = add(travelled, travel(d, runD));
    if (wears || (decays === ANY && v128.any_true(f32x4.gt(travelled, all(1))))) {
      if (wears) for (let i = 0; i < count; i++) point(i).at = all(0);
      cost = add(cost, decay(0, a, runA, wears));
      if (count > 1) cost = add(cost, decay(1, b, runB, wears));
      if (count > 2) cost = add(cost, decay(2, c, runC, wears));
      if (count > 3) cost = add(cost, decay(3, d, runD, wears));
      cost = add(cost, interpolate(future - rowAt(0, row), count));
      work += FAR_WORK;
    } else {
      cost = add(cost, nearCost(a, rateA, runA, at));
      if (count > 1) cost = add(cost, nearCost(b, rateB, runB, at));
      if (count > 2) cost = add(cost, nearCost(c, rateC, runC, at));
      if (count > 3) cost = add(cost, nearCost(d, rateD, runD, at));
      cost = add(cost, v128.load(at));
    }
    v128.store(out + (at - future), cost);
  }
  return work;
}

function operateRows(out: usize, future: usize, ends: usize, count: i32, decays: Decay): i32 {
  let work = 0;
  for (let row = 0; row < rows; row++) {
    const end = endOf(ends, row);
    if (end > 0) work += operateRow(rowAt(out, row), rowAt(future, row), row, end, count, decays);
  }
  return work;
}

/** Whether no fleet can leave its simplex this month, whatever runs. */
function staysNear(): bool {
  let idle: f32 = 0;
  let loss: f32 = 0;
  for (let i = 0; i < axes; i++) {
    let furthest: f32 = 0;
    for (let j = 0; j < axis(i).ticks; j++) {
      if (tick(i, j).idleTravel > furthest) furthest = tick(i, j).idleTravel;
    }
    idle += furthest;
    loss = max(loss, tick(i, 1).loss);
  }
  return idle + loss * highestLane(month().demand) <= 1;
}

/** Returns the work done, in nodes. */
export function operate(out: usize, future: usize, ends: usize, wears: bool): i32 {
  if (axes === 0) {
    v128.store(out, add(mul(month().demand, month().rental), v128.load(future)));
    return 1;
  }
  forgetCells();
  if (wears) return operateRows(out, future, ends, axes, WORN);
  if (axes === 2 && !staysNear()) return operateRows(out, future, ends, 2, ANY);
  if (axes === 1 || !staysNear()) return operateRows(out, future, ends, axes, ANY);
  if (axes === 2) return operateRows(out, future, ends, 2, NEAR);
  if (axes === 3) return operateRows(out, future, ends, 3, NEAR);
  return operateRows(out, future, ends, 4, NEAR);
}

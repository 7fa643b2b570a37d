/** A plane's value between nodes: see `Surface.at` in `policy/surface.ts`. */
import { add, all, least, most, mul, sub, where } from "./lanes";
import { axis, MOST_AXES, NODE, tick } from "./layout";

/** The point to read, along one axis. */
@unmanaged
export class Coordinate {
  at: v128;
  /** Of the running total of positions. */
  fraction: v128;
  /** The cell last found, where the next search starts. */
  cell: i32;
}
const COORDINATE: usize = 48;
const POINT: usize = memory.data(MOST_AXES * <i32>COORDINATE, 16);

export function point(a: i32): Coordinate {
  return changetype<Coordinate>(POINT + <usize>a * COORDINATE);
}

/** The cells last found may be another grid's. */
export function forgetCells(): void {
  for (let a = 0; a < MOST_AXES; a++) point(a).cell = 0;
}

/** Finds each lane's simplex. Returns the offsets of their first corners, in nodes. */
function locate(count: i32): v128 {
  let corner = i32x4.splat(0);
  let total = all(0);
  for (let a = 0; a < count; a++) {
    const at = point(a).at;
    const stride = i32x4.splat(axis(a).stride);
    let c = point(a).cell;
    while (c > 0 && v128.any_true(f32x4.lt(at, all(tick(a, c).at)))) c--;
    while (i32x4.all_true(f32x4.gt(at, all(tick(a, c).end)))) c++;
    point(a).cell = c;
    let offset = i32x4.splat(c * axis(a).stride);
    let start = all(tick(a, c).at);
    let perWidth = all(tick(a, c).perWidth);
    for (; v128.any_true(f32x4.gt(at, all(tick(a, c).end))); c++) {
      const further = f32x4.gt(at, all(tick(a, c).end));
      offset = i32x4.add(offset, v128.and(further, stride));
      start = where(further, all(tick(a, c + 1).at), start);
      perWidth = where(further, all(tick(a, c + 1).perWidth), perWidth);
    }
    total = add(total, least(all(0.99999), most(all(0), mul(sub(at, start), perWidth))));
    const carried = f32x4.ge(total, all(1));
    total = sub(total, v128.and(carried, all(1)));
    corner = i32x4.add(corner, i32x4.add(offset, v128.and(carried, stride)));
    point(a).fraction = total;
  }
  return corner;
}

function gather(plane: usize, nodes: v128): v128 {
  const first = i32x4.extract_lane(nodes, 0);
  if (!v128.any_true(v128.xor(nodes, i32x4.splat(first)))) return v128.load(plane + NODE * first);
  let value = v128.load32_zero(plane + NODE * first);
  value = v128.load32_lane(plane + NODE * i32x4.extract_lane(nodes, 1), value, 1, 4);
  value = v128.load32_lane(plane + NODE * i32x4.extract_lane(nodes, 2), value, 2, 8);
  return v128.load32_lane(plane + NODE * i32x4.extract_lane(nodes, 3), value, 3, 12);
}

/** Nodes moved by one step of the running total up to axis `a`. */
function stepOf(a: i32, count: i32): v128 {
  return i32x4.splat(axis(a).stride - (a + 1 < count ? axis(a + 1).stride : 0));
}

/** The value at `point`. Lanes take their steps in different orders, so nothing is sorted. */
export function interpolate(plane: usize, count: i32): v128 {
  const corner = locate(count);
  let value = gather(plane, corner);
  for (let a = 0; a < count; a++) {
    const fraction = point(a).fraction;
    let from = corner;
    for (let b = 0; b < a; b++)
      from = i32x4.add(from, v128.and(stepOf(b, count), f32x4.gt(point(b).fraction, fraction)));
    for (let b = a + 1; b < count; b++)
      from = i32x4.add(from, v128.and(stepOf(b, count), f32x4.ge(point(b).fraction, fraction)));
    const rise = sub(gather(plane, i32x4.add(from, stepOf(a, count))), gather(plane, from));
    value = add(value, mul(fraction, rise));
  }
  return value;
}

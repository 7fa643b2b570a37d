/** Whole planes: sums, changes, and packing for the table. */
import { add, all, least, most, mul, sub, where } from "./lanes";
import { NODE } from "./layout";

/** out = a·first + b·second */
export function blend(out: usize, a: f32, first: usize, b: f32, second: usize, nodes: i32): void {
  for (let at: usize = 0, end = <usize>nodes * NODE; at < end; at += NODE) {
    const sum = add(mul(all(a), v128.load(first + at)), mul(all(b), v128.load(second + at)));
    v128.store(out + at, sum);
  }
}

export function dot(first: usize, second: usize, nodes: i32): f64 {
  let sum = all(0);
  for (let at: usize = 0, end = <usize>nodes * NODE; at < end; at += NODE) {
    sum = add(sum, mul(v128.load(first + at), v128.load(second + at)));
  }
  const pairs = add(sum, v128.shuffle<f32>(sum, sum, 2, 3, 0, 1));
  return <f64>f32x4.extract_lane(pairs, 0) + <f64>f32x4.extract_lane(pairs, 1);
}

/**
 * Ends a year: takes the empty fleet's value off `values`, turns `last` into the change since it,
 * and writes the largest change at each price to `largest`.
 */
export function settle(values: usize, last: usize, nodes: i32, largest: usize): void {
  const empty = v128.load(values);
  let size = all(0);
  for (let at: usize = 0, end = <usize>nodes * NODE; at < end; at += NODE) {
    const value = sub(v128.load(values + at), empty);
    const change = sub(value, v128.load(last + at));
    v128.store(values + at, value);
    v128.store(last + at, change);
    size = most(size, f32x4.abs(change));
  }
  v128.store(largest, size);
}

/** Writes 16-bit codes, and at `range` the lowest value and the step of a code at each price. */
export function pack(codes: usize, values: usize, nodes: i32, range: usize): void {
  const end = <usize>nodes * NODE;
  let low = v128.load(values);
  let high = low;
  for (let at: usize = 0; at < end; at += NODE) {
    low = least(low, v128.load(values + at));
    high = most(high, v128.load(values + at));
  }
  const step = f32x4.div(sub(high, low), all(65535));
  const perStep = where(f32x4.gt(step, all(1e-30)), f32x4.div(all(1), step), all(0));
  for (let at: usize = 0; at < end; at += NODE) {
    const code = i32x4.trunc_sat_f32x4_s(
      add(mul(sub(v128.load(values + at), low), perStep), all(0.5)),
    );
    v128.store64_lane(codes + at / 2, i16x8.narrow_i32x4_u(code, code), 0);
  }
  v128.store(range, low);
  v128.store(range, step, 16);
}

/** Offers the fleets that just fill a share of the work: see `offerShareFit` in the reference solver. */
import { add, all, least, lower, most, mul, sub, where } from "./lanes";
import { axes, axis, endOf, HUGE, holding, NODE, placeOf, rowAt, rows, tick } from "./layout";

/** Offers the limit to the node at `offset`, just above cell `c` of axis `a`, and to the one below. */
function offer(values: usize, future: usize, offset: usize, a: i32, c: i32, inside: v128): void {
  const limit = holding(a).limit;
  const above = all(tick(a, c + 1).at);
  const stride = tick(a, c).above;
  const wear = mul(limit, all(axis(a).loss));
  const from = sub(mul(above, all(axis(a).keep)), wear);
  const to = sub(mul(limit, all(axis(a).keep)), wear);
  let fit = sub(v128.load(values + offset), mul(sub(above, limit), all(holding(a).hold)));
  for (let t = c, at = future + offset; t >= 0; t--, at -= stride) {
    const cell = tick(a, t);
    const crossed = sub(least(from, all(cell.at + cell.width)), most(to, all(cell.at)));
    const rise = sub(v128.load(at - stride), v128.load(at));
    fit = add(fit, mul(mul(most(all(0), crossed), all(cell.perWidth)), rise));
    if (!v128.any_true(v128.and(inside, f32x4.lt(to, all(cell.at))))) break;
  }
  const bought = mul(sub(limit, all(tick(a, c).at)), all(holding(a).buy));
  lower(values + offset, where(inside, fit, all(HUGE)));
  lower(values + offset - stride, where(inside, add(fit, bought), all(HUGE)));
}

export function offerShareFit(values: usize, future: usize, ends: usize): void {
  for (let a = 0; a < axes; a++) {
    const limit = holding(a).limit;
    if (f32x4.extract_lane(limit, 0) > HUGE / 1000) continue;
    for (let c = 0; c < axis(a).ticks - 1; c++) {
      const passed = f32x4.gt(limit, all(tick(a, c).at));
      const inside = v128.and(passed, f32x4.lt(limit, all(tick(a, c + 1).at)));
      if (!v128.any_true(inside)) continue;
      for (let row = 0; row < rows; row++) {
        if (a > 0 && placeOf(row, a) !== c + 1) continue;
        const end = a > 0 ? endOf(ends, row) : min(c + 2, endOf(ends, row));
        for (let j = a > 0 ? 0 : c + 1; j < end; j++) {
          offer(values, future, rowAt(0, row) + <usize>j * NODE, a, c, inside);
        }
      }
    }
  }
}

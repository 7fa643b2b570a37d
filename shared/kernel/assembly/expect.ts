/** W from next month's U: the expectation over prices, less its value at the empty fleet. */
import { add, mul, sub } from "./lanes";
import { endOf, NODE, rowAt, rows } from "./layout";

/**
 * When no price moves further than two nodes, five shifted vectors cover every move.
 * `weights` holds one vector for each shift from -2 to 2.
 */
export function expectNear(
  out: usize,
  below: usize,
  own: usize,
  above: usize,
  weights: usize,
  ends: usize,
): void {
  const down2 = v128.load(weights, 0);
  const down1 = v128.load(weights, 16);
  const stay = v128.load(weights, 32);
  const up1 = v128.load(weights, 48);
  const up2 = v128.load(weights, 64);
  let empty = f32x4.splat(0);
  for (let row = 0; row < rows; row++) {
    for (let at = rowAt(0, row), end = at + <usize>endOf(ends, row) * NODE; at < end; at += NODE) {
      const low = v128.load(below + at);
      const here = v128.load(own + at);
      const high = v128.load(above + at);
      const falls = add(
        mul(down2, v128.shuffle<f32>(low, here, 2, 3, 4, 5)),
        mul(down1, v128.shuffle<f32>(low, here, 3, 4, 5, 6)),
      );
      const rises = add(
        mul(up1, v128.shuffle<f32>(here, high, 1, 2, 3, 4)),
        mul(up2, v128.shuffle<f32>(here, high, 2, 3, 4, 5)),
      );
      const sum = add(add(falls, rises), mul(stay, here));
      if (at === 0) empty = sum;
      v128.store(out + at, sub(sum, empty));
    }
  }
}

function weighted(node: usize, weights: usize): v128 {
  const first = mul(v128.load(weights, 0), v128.load32_splat(node, 0));
  const second = mul(v128.load(weights, 16), v128.load32_splat(node, 4));
  const third = mul(v128.load(weights, 32), v128.load32_splat(node, 8));
  const fourth = mul(v128.load(weights, 48), v128.load32_splat(node, 12));
  return add(add(first, second), add(third, fourth));
}

/** For longer moves: adds one source plane's share. `weights` holds a vector for each of its lanes. */
export function expectFrom(out: usize, source: usize, weights: usize, ends: usize): void {
  const empty = weighted(source, weights);
  for (let row = 0; row < rows; row++) {
    for (let at = rowAt(0, row), end = at + <usize>endOf(ends, row) * NODE; at < end; at += NODE) {
      const share = sub(weighted(source + at, weights), empty);
      v128.store(out + at, add(v128.load(out + at), share));
    }
  }
}

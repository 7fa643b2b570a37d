/** Arithmetic on four prices at once. `pmin` and `pmax` are one instruction; `min` is several. */

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function least(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

export function most(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

/** `a` where `mask` is set, else `b`. */
export function where(mask: v128, a: v128, b: v128): v128 {
  return v128.bitselect(a, b, mask);
}

/** Lowers the node at `address` to `value`, where that is less. */
export function lower(address: usize, value: v128): void {
  v128.store(address, least(v128.load(address), value));
}

export function highestLane(v: v128): f32 {
  const pairs = most(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(most(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)), 0);
}

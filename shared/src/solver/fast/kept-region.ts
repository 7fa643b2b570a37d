/**
 * Which fleets can be worth holding, as the length of each row. A coarser grid has already shown
 * where vehicles are always sold, so a finer one skips all but a margin of that.
 */
import type { Plane } from "./grid.ts";

export function everyNode({ rows, nodes }: Plane): Int32Array {
  return new Int32Array(rows).fill(nodes / rows);
}

/** The rows' lengths in a plane, from those `kept` on a grid half as fine. */
export function widen(kept: Int32Array, plane: Plane): Int32Array {
  const across = plane.axes.slice(1).map(({ length }) => length);
  const reached = kept.slice();
  // Buying passes through smaller fleets, so whatever lies below a kept fleet stays in.
  for (let a = 0, stride = 1; a < across.length; stride *= (across[a++] + 1) / 2) {
    for (let row = reached.length - 1; row >= 0; row--) {
      if (Math.floor(row / stride) % ((across[a] + 1) / 2) === 0) continue;
      reached[row - stride] = Math.max(reached[row - stride], reached[row]);
    }
  }
  return everyNode(plane).map((whole, row) => {
    let coarseRow = 0;
    for (let a = 0, rest = row, stride = 1; a < across.length; stride *= (across[a++] + 1) / 2) {
      coarseRow += stride * (Math.max(0, (rest % across[a]) - 1) >> 1);
      rest = Math.floor(rest / across[a]);
    }
    return reached[coarseRow] > 0 ? Math.min(whole, 2 * reached[coarseRow] + 1) : 0;
  });
}

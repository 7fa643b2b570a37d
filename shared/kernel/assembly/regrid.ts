/** Fills a plane of the grid in use from a plane of another. */
import { forgetCells, interpolate, point } from "./interpolate";
import { add, all, mul } from "./lanes";
import { axes, axis, NODE, placeOf, rowAt, rowLength, rows, tick } from "./layout";

/** Every second node of a grid twice as fine. */
export function thin(out: usize, fine: usize): void {
  for (let row = 0; row < rows; row++) {
    let fineRow = 0;
    for (let a = axes - 1; a > 0; a--) {
      fineRow = fineRow * (2 * axis(a).ticks - 1) + 2 * placeOf(row, a);
    }
    const from = fine + <usize>(fineRow * (2 * rowLength - 1)) * NODE;
    const to = rowAt(out, row);
    for (let at: usize = 0, end = <usize>rowLength * NODE; at < end; at += NODE) {
      v128.store(to + at, v128.load(from + 2 * at));
    }
  }
}

/**
 * From a grid half as fine. A new node is the mean of two old ones, chosen up and down by turns
 * along the axes so that the line between them keeps its total.
 */
export function spread(out: usize, coarse: usize): void {
  const coarseLength = (rowLength + 1) / 2;
  for (let row = 0; row < rows; row++) {
    let oneRow = 0;
    let otherRow = 0;
    let turn = 0;
    for (let a = axes - 1; a > 0; a--) {
      const place = placeOf(row, a);
      const ticks = (axis(a).ticks + 1) / 2;
      oneRow = oneRow * ticks + (place + turn) / 2;
      otherRow = otherRow * ticks + (place + 1 - turn) / 2;
      turn ^= place & 1;
    }
    const one = coarse + <usize>(oneRow * coarseLength) * NODE;
    const other = coarse + <usize>(otherRow * coarseLength) * NODE;
    for (let j = 0; j < rowLength; j++) {
      const sum = add(
        v128.load(one + <usize>((j + turn) >> 1) * NODE),
        v128.load(other + <usize>((j + 1 - turn) >> 1) * NODE),
      );
      v128.store(rowAt(out, row) + <usize>j * NODE, mul(sum, all(0.5)));
    }
  }
}

/** From the same grid, when the units of capacity and of money become `ratio` times as large. */
export function rescale(out: usize, values: usize, ratio: f32): void {
  forgetCells();
  for (let row = 0; row < rows; row++) {
    for (let a = 1; a < axes; a++) point(a).at = all(ratio * tick(a, placeOf(row, a)).at);
    point(0).cell = 0;
    for (let j = 0; j < rowLength; j++) {
      if (axes > 0) point(0).at = all(ratio * tick(0, j).at);
      v128.store(rowAt(out, row) + <usize>j * NODE, mul(interpolate(values, axes), all(1 / ratio)));
    }
  }
}

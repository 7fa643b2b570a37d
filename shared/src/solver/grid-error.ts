/** What extrapolating from three grids leaves of their error. */

/** One price's W in the first month, at the coarse grid's nodes: from the fine, middle and coarse grids. */
export type Samples = [Float64Array, Float64Array, Float64Array];

export function gridError([fine, middle, coarse]: Samples, axes: number[][]): number[] {
  const out = [0, 0, 0, 0, 0, 0];
  for (let node = 0; node < fine.length; node++) {
    let total = 0;
    for (let a = 0, rest = node; a < axes.length; rest = Math.floor(rest / axes[a++].length)) {
      total += axes[a][rest % axes[a].length];
    }
    const band = total > 1.2 ? 2 : 0;
    const gap = fine[node] - middle[node];
    out[band] = Math.max(out[band], Math.abs(gap / fine[0]));
    out[band + 1] = Math.max(
      out[band + 1],
      Math.abs((middle[node] - coarse[node] - 2 * gap) / fine[0]),
    );
  }
  out[4] = (fine[0] - middle[0]) / fine[0];
  out[5] = (middle[0] - coarse[0]) / fine[0];
  return out;
}

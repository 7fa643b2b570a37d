/** Small square matrices, stored row by row. */

const sizeOf = (matrix: Float64Array): number => Math.round(Math.sqrt(matrix.length));

export function multiply(a: Float64Array, b: Float64Array): Float64Array {
  const n = sizeOf(a);
  const product = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < n; k++) {
      const factor = a[i * n + k];
      if (factor === 0) continue;
      for (let j = 0; j < n; j++) product[i * n + j] += factor * b[k * n + j];
    }
  }
  return product;
}

/** `scale` times the matrix times the vector. */
export function apply(matrix: Float64Array, vector: Float64Array, scale = 1): Float64Array {
  const n = vector.length;
  const result = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += matrix[i * n + j] * vector[j];
    result[i] = scale * sum;
  }
  return result;
}

/** The largest sum of absolute values in a row. */
export function rowNorm(matrix: Float64Array): number {
  const n = sizeOf(matrix);
  let largest = 0;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += Math.abs(matrix[i * n + j]);
    largest = Math.max(largest, sum);
  }
  return largest;
}

/** Solves `matrix · x = right` for `columns` right sides at once, by elimination with row swaps. */
export function solveLinear(matrix: Float64Array, right: Float64Array, columns = 1): Float64Array {
  const n = sizeOf(matrix);
  const [a, x] = [matrix.slice(), right.slice()];
  const swapRows = (of: Float64Array, width: number, i: number, k: number): void => {
    const row = of.slice(i * width, (i + 1) * width);
    of.copyWithin(i * width, k * width, (k + 1) * width).set(row, k * width);
  };
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++)
      if (Math.abs(a[i * n + k]) > Math.abs(a[pivot * n + k])) pivot = i;
    if (pivot !== k) {
      swapRows(a, n, pivot, k);
      swapRows(x, columns, pivot, k);
    }
    for (let i = k + 1; i < n; i++) {
      const factor = a[i * n + k] / a[k * n + k];
      if (factor === 0) continue;
      for (let j = k; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
      for (let j = 0; j < columns; j++) x[i * columns + j] -= factor * x[k * columns + j];
    }
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let j = 0; j < columns; j++) {
      for (let k = i + 1; k < n; k++) x[i * columns + j] -= a[i * n + k] * x[k * columns + j];
      x[i * columns + j] /= a[i * n + i];
    }
  }
  return x;
}

export function inverse(matrix: Float64Array): Float64Array {
  const n = sizeOf(matrix);
  return solveLinear(
    matrix,
    matrix.map((_, at) => Number(at % (n + 1) === 0)),
    n,
  );
}

/** The x with `x = flow + discount · matrix · x`: the present value of a flow that never ends. */
export function presentValue(
  matrix: Float64Array,
  discount: number,
  flow: Float64Array,
): Float64Array {
  const system = matrix.map((entry) => -discount * entry);
  for (let i = 0; i < flow.length; i++) system[i * flow.length + i] += 1;
  return solveLinear(system, flow);
}

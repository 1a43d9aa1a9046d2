export type Rows = number[][];

export function range(count: number): number[] {
  const indices = [];
  for (let index = 0; index < count; index++) indices.push(index);
  return indices;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function largestSize(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** The chosen rows and columns of a square matrix that is stored row by row. */
export function block(flat: Float64Array, size: number, indices: number[] = range(size)): Rows {
  return indices.map((i) => {
    const row = [];
    for (const j of indices) row.push(flat[i * size + j]);
    return row;
  });
}

export function transpose(rows: Rows): Rows {
  return rows[0].map((_, j) => rows.map((row) => row[j]));
}

export function isFiniteMatrix(rows: Rows): boolean {
  return rows.every((row) => row.every(Number.isFinite));
}

/**
 * x with A·x = b, or nothing if A is singular: Gaussian elimination with partial pivoting. Rows are scaled first,
 * since rates span many decades. A sweep solves thousands of these, and a library's set-up would dominate.
 */
export function solveVector(a: Rows, b: number[]): number[] | undefined {
  const size = b.length;
  const rows = a.map((row, i) => {
    const scale = 1 / largestSize(row);
    const scaled = [];
    for (let j = 0; j < size; j++) scaled.push(row[j] * scale);
    scaled.push(b[i] * scale);
    return scaled;
  });
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    const pivot = rows[best];
    rows[best] = rows[k];
    rows[k] = pivot;
    for (let i = k + 1; i < size; i++) {
      const row = rows[i];
      const multiple = row[k] / pivot[k];
      if (multiple !== 0) for (let j = k + 1; j <= size; j++) row[j] -= multiple * pivot[j];
    }
  }
  const x = b.slice();
  for (let i = size - 1; i >= 0; i--) {
    let value = rows[i][size];
    for (let j = i + 1; j < size; j++) value -= rows[i][j] * x[j];
    x[i] = value / rows[i][i];
  }
  return x.every(Number.isFinite) ? x : undefined;
}

/** X with A·X = B, or nothing if A is singular. */
export function solveMatrix(a: Rows, b: Rows): Rows | undefined {
  const columns = transpose(b).map((column) => solveVector(a, column));
  return columns.every((column) => column !== undefined) ? transpose(columns) : undefined;
}

/** Who can reach whom, in one step or more (Warshall). */
export function reachability<Entry>(
  matrix: Entry[][],
  isLink: (entry: Entry, i: number, j: number) => boolean,
): boolean[][] {
  const reach = matrix.map((row, i) => row.map((entry, j) => isLink(entry, i, j)));
  for (let k = 0; k < reach.length; k++)
    for (const row of reach) if (row[k]) for (let j = 0; j < row.length; j++) row[j] ||= reach[k][j];
  return reach;
}

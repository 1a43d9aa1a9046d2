import { range } from '../numeric/matrix';

/** Solves LUx = b in place. The factors share one matrix, with the reciprocals of U's diagonal on its diagonal. */
export type Substitution = (factors: Float64Array, b: Float64Array) => void;

/** Up to this size, the loops cost more than the arithmetic in them, so they are written out. */
const LARGEST_UNROLLED = 12;

const looped: Substitution = (a, b) => {
  const n = b.length;
  for (let i = 1; i < n; i++) {
    let value = b[i];
    for (let j = 0; j < i; j++) value -= a[i * n + j] * b[j];
    b[i] = value;
  }
  for (let i = n - 1; i >= 0; i--) {
    let value = b[i];
    for (let j = n - 1; j > i; j--) value -= a[i * n + j] * b[j];
    b[i] = value * a[i * n + i];
  }
};

function unrolled(n: number): Substitution {
  const less = (i: number, columns: number[]): string =>
    columns.map((j) => `-a[${i * n + j}]*x${j}`).join('');
  const backwards = range(n).reverse();
  const down = range(n).map((i) => `let x${i}=b[${i}]${less(i, range(i))};`);
  const up = backwards.map(
    (i, k) => `b[${i}]=x${i}=(x${i}${less(i, backwards.slice(0, k))})*a[${i * n + i}];`,
  );
  return new Function('a', 'b', down.join('') + up.join('')) as Substitution;
}

const bySize: Substitution[] = [];

export function substitutionFor(size: number): Substitution {
  return size > LARGEST_UNROLLED ? looped : (bySize[size] ??= unrolled(size));
}

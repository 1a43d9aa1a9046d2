import {
  type Expression,
  negate,
  number,
  ONE,
  power,
  product,
  quotient,
  sum,
  call,
} from '../model/expression';
import { range, reachability } from '../numeric/matrix';
import type { Algebra } from './algebra';
import { expressionOf, type Fraction, times } from './fraction';
import type { Routes } from './generations';

const written = (routes: Routes): Expression => sum(routes.map(expressionOf));

/** One fraction where every factor is one; otherwise the sums of routes stay in their brackets. */
function multiplied(factors: Routes[]): Expression {
  const single: Fraction[] = factors.filter((routes) => routes.length === 1).flat();
  return product([
    expressionOf(times(...single)),
    ...factors.filter((routes) => routes.length !== 1).map(written),
  ]);
}

function root(radicand: Expression, degree: number): Expression {
  return degree === 2 ? call('sqrt', radicand) : power(radicand, quotient(ONE, number(degree)));
}

function hasRankOne(algebra: Algebra, matrix: Routes[][]): boolean {
  const values = matrix.map((row) => row.map((routes) => algebra.valueOf(written(routes))));
  return values.every((row) =>
    row.every(
      (value, j) => Math.abs(value * values[0][0] - row[0] * values[0][j]) <= 1e-10 * value * values[0][0],
    ),
  );
}

/** Every form that may be the spectral radius of a matrix in which each type of case leads to every other. */
function candidatesFor(algebra: Algebra, matrix: Routes[][]): Expression[] {
  const indices = range(matrix.length);
  const links = matrix.flat().filter((routes) => routes.length > 0);
  if (links.length === matrix.length) return [root(multiplied(links), matrix.length)];
  const diagonal = indices.map((i) => matrix[i][i]);
  const forms =
    links.length === matrix.length ** 2 && hasRankOne(algebra, matrix) ? [written(diagonal.flat())] : [];
  if (diagonal.every((routes) => routes.length === 0)) {
    // One vector and several hosts, or the like: there and back again, by each way.
    const pairs = indices.flatMap((i) =>
      indices.slice(0, i).map((j) => multiplied([matrix[i][j], matrix[j][i]])),
    );
    forms.push(root(sum(pairs), 2));
  } else if (matrix.length === 2) {
    const [a, d] = diagonal.map(written);
    const gap = diagonal[0].length > 0 ? sum([a, negate(d)]) : d;
    const across = product([number(4), multiplied([matrix[0][1], matrix[1][0]])]);
    forms.push(
      product([quotient(ONE, number(2)), sum([a, d, root(sum([power(gap, number(2)), across]), 2)])]),
    );
  }
  return forms;
}

/**
 * Candidates for the spectral radius: one list for each group of cases that keeps itself going, such as a strain.
 * R0 is the largest over the groups. The caller keeps only what agrees with the numbers.
 */
export function radiusCandidates(algebra: Algebra, matrix: Routes[][]): Expression[][] {
  const reach = reachability(matrix, (routes) => routes.length > 0);
  const indices = range(matrix.length);
  return indices
    .map((i) => indices.filter((j) => reach[i][j] && reach[j][i]))
    .filter(([first], i) => first === i)
    .map((group) =>
      candidatesFor(
        algebra,
        group.map((i) => group.map((j) => matrix[i][j])),
      ),
    );
}

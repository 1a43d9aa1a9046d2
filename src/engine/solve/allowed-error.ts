import type { Workspace } from './stepper';

const SMALLEST = 1e-300;

/** How much error a step may make in each component. */
export class AllowedError {
  /** The component whose error was largest in the last attempt. */
  culprit = -1;
  /** Three numbers per component: a share of its size, an absolute floor, and a starting allowance. */
  private readonly terms: number[] = [];
  private allowanceLeft = 1;

  constructor({ state, system: { logarithmic } }: Workspace, tolerance: number, floors?: ArrayLike<number>) {
    let smallest = 1;
    for (let i = 0; i < state.length; i++) {
      if (!logarithmic[i] && state[i] > 0) smallest = Math.min(smallest, state[i]);
    }
    for (let i = 0; i < state.length; i++) {
      // A logarithm's error is absolute. Its small share keeps the demand on a huge one above its rounding.
      if (logarithmic[i]) this.terms.push(1e-4 * tolerance, tolerance);
      else this.terms.push(tolerance, SMALLEST + (floors?.[i] ?? 0));
      // No method has a small relative error on a component that rises from exactly zero.
      this.terms.push(state[i] === 0 ? 1e-4 * tolerance * smallest : 0);
    }
  }

  /** The largest error of the last attempt, as a share of what is allowed. */
  worstShare({ state, next, error }: Workspace): number {
    const { terms, allowanceLeft } = this;
    let worst = 0;
    for (let i = 0; i < state.length; i++) {
      const before = Math.abs(state[i]);
      const after = Math.abs(next[i]);
      const size = before > after ? before : after;
      const share =
        Math.abs(error[i]) / (terms[3 * i] * size + terms[3 * i + 1] + allowanceLeft * terms[3 * i + 2]);
      if (share <= worst) continue;
      this.culprit = i;
      if (!(share < Infinity)) return Infinity;
      worst = share;
    }
    return worst;
  }

  afterStep(): void {
    this.allowanceLeft = this.allowanceLeft > SMALLEST ? 0.25 * this.allowanceLeft : 0;
  }
}

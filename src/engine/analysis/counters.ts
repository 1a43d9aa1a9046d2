import type { Model, ModelFunction } from '../model/program';
import type { Setting } from '../model/setting';
import { averaged, ratesAt } from './evaluation';
import { isAtRest } from './face';

const steadyModels = new WeakMap<Model, Model>();

/**
 * The system whose equilibria are sought: averaged over a period, and with its counters stopped. Each counter is then
 * a conserved total of its own, and so adds neither an equation nor an eigenvalue.
 */
export function steadySystem(original: Model): Model {
  const model = averaged(original);
  if (model.counters.length === 0) return model;
  if (!steadyModels.has(model)) {
    const size = model.compartments.length;
    const stopped =
      (compute: ModelFunction, rowLength: number): ModelFunction =>
      (t, x, constants, out) => {
        compute(t, x, constants, out);
        for (const i of model.counters) out.fill(0, i * rowLength, (i + 1) * rowLength);
      };
    const steady = {
      ...model,
      rates: stopped(model.rates, 1),
      jacobian: stopped(model.jacobian, size),
      solverRates: stopped(model.solverRates, 1),
      solverJacobian: stopped(model.solverJacobian, size),
    };
    steadyModels.set(model, steady).set(steady, steady);
  }
  return steadyModels.get(model)!;
}

/** A state with every counter set to one value: 0 to compute with, and NaN in a result, where it has no level. */
export function withCounters({ counters }: Model, state: ArrayLike<number>, value: number): number[] {
  return Array.from(state, (level, i) => (counters.includes(i) ? value : level));
}

/** How fast each counter grows while the other compartments rest in this state. */
export function counterGrowth(original: Model, setting: Setting, state: ArrayLike<number>): number[] {
  if (original.counters.length === 0) return [];
  const model = averaged(original);
  const resting = Float64Array.from(withCounters(model, state, 0));
  const rates = ratesAt(model, setting, resting);
  return model.counters.map((i) => (isAtRest(model, setting, resting, [i]) ? 0 : rates[i]));
}

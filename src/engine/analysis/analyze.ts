import type { Model } from '../model/program';
import type { Setting } from '../model/setting';
import { counterGrowth } from './counters';
import { type Equilibrium, findEquilibria } from './equilibria';
import { type NoR0, reproduction } from './reproduction';
import { sensitivityIndices } from './sensitivity';

/** A state by the names of its compartments. */
export type NamedState = Record<string, number>;

export function nameState({ compartments }: Model, state: ArrayLike<number>): NamedState {
  return Object.fromEntries(compartments.map((name, i) => [name, state[i]]));
}

/** An equilibrium by name. A counter that rests there has its initial value, and one that goes on growing is NaN. */
export function nameEquilibrium(model: Model, setting: Setting, state: number[]): NamedState {
  const growth = counterGrowth(model, setting, state);
  return nameState(
    model,
    state.map((value, i) => (growth[model.counters.indexOf(i)] === 0 ? setting.initial[i] : value)),
  );
}

export interface Analysis {
  /** For a periodic model, the periodic R0. */
  r0: number | null;
  r0Averaged?: number;
  /** Why `r0` is null. */
  reason?: NoR0;
  sensitivity: Record<string, number | null>;
  /** Where there are any: the compartments that only count, which the equilibria and their eigenvalues leave out. */
  counters?: string[];
  /** `growth` is the rate of change of each counter. */
  equilibria: (Omit<Equilibrium, 'state' | 'growth'> & { state: NamedState; growth?: NamedState })[];
}

/** R0, its sensitivity indices and the equilibria, as plain data. */
export function analyze(model: Model, setting: Setting): Analysis {
  const result = reproduction(model, setting);
  const { r0, r0Averaged, reason } = result;
  const counters = model.counters.length > 0 ? model.counters.map((i) => model.compartments[i]) : undefined;
  const equilibria = findEquilibria(model, setting, result).map(({ growth, ...each }) => ({
    ...each,
    state: nameEquilibrium(model, setting, each.state),
    ...(counters && { growth: Object.fromEntries(counters.map((name, k) => [name, growth[k]])) }),
  }));
  return {
    r0,
    r0Averaged,
    reason,
    sensitivity: sensitivityIndices(model, setting, r0),
    ...(counters && { counters }),
    equilibria,
  };
}

import type { Model } from '../model/program';
import type { Setting } from '../model/setting';
import { range } from '../numeric/matrix';
import { withCounters } from './counters';
import { reachableFrom, startWithin } from './face';
import { splitAt } from './next-generation';

/** Each host that can be absent doubles the faces to search. */
const MOST_ABSENT_HOSTS = 4;

/** The uninfected state that the searches start around. */
export function healthyState(model: Model, setting: Setting, diseaseFree?: Float64Array): Float64Array {
  const uninfected = range(setting.initial.length).filter((i) => !model.infected.includes(i));
  return Float64Array.from(withCounters(model, diseaseFree ?? startWithin(model, setting, uninfected), 0));
}

/** The sets of compartments that an infection can occupy: all strains together first, then each alone. */
export function infectedSupports(model: Model, setting: Setting, healthy: Float64Array): number[][] {
  const hosts = range(healthy.length).filter((i) => healthy[i] > 0);
  if (model.infected.length === 0)
    return [
      reachableFrom(
        model,
        setting,
        range(healthy.length).filter((i) => healthy[i] > 0 || model.logarithmic[i]),
      ),
    ];
  const alone = model.infected.map((i) => reachableFrom(model, setting, [...hosts, i]));
  // A compartment that nothing feeds, such as the treated when treatment is 0, empties in the end.
  const lasting = alone.map((support) => withoutUnfed(model, setting, support, hosts));
  return distinct([reachableFrom(model, setting, [...new Set(lasting.flat())]), ...lasting]);
}

function withoutUnfed(model: Model, setting: Setting, support: number[], hosts: number[]): number[] {
  const isFed = (i: number): boolean =>
    hosts.includes(i) ||
    isSelfSustaining(model, setting, support, i) ||
    reachableFrom(
      model,
      setting,
      support.filter((j) => j !== i),
    ).includes(i);
  const fed = support.filter(isFed);
  return fed.length === support.length ? support : withoutUnfed(model, setting, fed, hosts);
}

function isSelfSustaining(model: Model, setting: Setting, support: number[], compartment: number): boolean {
  const k = model.infected.indexOf(compartment);
  const trace = setting.initial.map((_, i) => (support.includes(i) ? 0.01 : 0));
  return k >= 0 && (!model.hasNewInfections || splitAt(model, setting, trace).transmission[k][k] !== 0);
}

export function distinct(supports: number[][]): number[][] {
  return [...new Map(supports.map((support) => [support.join(), support])).values()];
}

/** The supports without some host that cannot come back from zero, with and without the infection. */
export function supportsWithoutHosts(model: Model, setting: Setting): number[][] {
  const all = range(setting.initial.length);
  const uninfected = all.filter((i) => !model.infected.includes(i));
  const hosts = uninfected.filter(
    (i) =>
      !reachableFrom(
        model,
        setting,
        uninfected.filter((j) => j !== i),
      ).includes(i),
  );
  const optional = hosts
    .filter((i) => model.logarithmic[i] || model.origins.includes(i))
    .slice(0, MOST_ABSENT_HOSTS);
  return range(2 ** optional.length).flatMap((mask) => {
    const present = optional.filter((_, k) => mask & (1 << k));
    return [present, [...present, ...model.infected]].map((seeds) => reachableFrom(model, setting, seeds));
  });
}

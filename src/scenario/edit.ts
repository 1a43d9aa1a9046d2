import { INITIAL_PREFIX, settingOf, type Values, valuesOf } from '../engine/model/setting';
import type { Subject } from './page-model';
import { initialKeysOf, type Objection, objectionTo, overfullKeys } from './possible';
import { populationOf } from './presentation';

/** The values that change when the reader sets one. Among initial shares, the susceptible take the remainder. */
export function edited(
  subject: Subject,
  values: Values,
  key: string,
  value: number,
): { changes: Values } | { objection: Objection } {
  const objection = objectionTo(subject, key, value);
  if (objection) return { objection };
  const changes = { [key]: value + 0 };
  const population =
    key.startsWith(INITIAL_PREFIX) && populationOf(subject.presentation, key.slice(INITIAL_PREFIX.length));
  if (population && population.measure === 'share') {
    const susceptible = INITIAL_PREFIX + population.members[0];
    if (key !== susceptible && initialKeysOf(subject, population).includes(susceptible)) {
      const before = valuesOf(subject.model, settingOf(subject.model, values));
      changes[susceptible] = Math.max(0, Number((before[susceptible] + before[key] - value).toFixed(14)));
    }
  }
  return overfullKeys(subject, { ...values, ...changes }).includes(key)
    ? { objection: { code: 'shares-exceed-whole' } }
    : { changes };
}

/** A task that sets these itself need not run again when their sliders move. */
export function valuesWithout(values: Values, ...keys: string[]): Values {
  return Object.fromEntries(Object.entries(values).filter(([key]) => !keys.includes(key)));
}

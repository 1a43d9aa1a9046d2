import type { JSX } from 'preact';
import { controlStrings } from '../../content/i18n/controls';
import { outcomeStrings } from '../../content/i18n/outcomes';
import { describeKey } from '../../scenario/presentation';
import { rangeOf, timeRangeOf } from '../../scenario/ranges';
import { isUnitSaid } from '../figures/amounts';
import { useLive, useSession, useCurrent } from '../live/scope';
import { colourOf, MathName } from '../live/symbols';
import { Slider } from './Slider';

/** The slider of a parameter or an initial value. */
export function ValueSlider({ name, hookPrefix = '' }: { name: string; hookPrefix?: string }): JSX.Element {
  const session = useSession();
  const { subject, lang } = session;
  // Only the slider that moved is drawn again, and its number never lags behind its thumb.
  const value = useCurrent(({ all }) => all[name], [name]);
  const changed = useCurrent(({ view }) => Object.hasOwn(view.values, name), [name]);
  const scenario = useCurrent((now) => now.scenario);
  const { label, unit, compartment } = describeKey(subject.presentation, name);
  return (
    <Slider
      name={hookPrefix + name}
      label={
        <>
          <MathName
            name={name}
            colour={compartment ? colourOf(subject.presentation, compartment) : undefined}
          />{' '}
          {label}
        </>
      }
      unit={isUnitSaid(label, unit) ? undefined : unit}
      value={value}
      range={rangeOf(subject, scenario, name)}
      lang={lang}
      changed={changed}
      onChange={(next, gesture) => session.setValue(name, next, gesture)}
      onRelease={() => session.rest()}
    />
  );
}

export function TimeSlider(): JSX.Element {
  const { session, subject, lang, now } = useLive();
  return (
    <Slider
      name={subject.model.parameters.includes('until') ? 'time.until' : 'until'}
      label={controlStrings[lang].timeSpan}
      unit={outcomeStrings[lang].timeUnits[subject.model.timeUnit]}
      value={now.until}
      range={timeRangeOf(now.scenario)}
      lang={lang}
      changed={now.view.until !== undefined}
      onChange={(value, gesture) => session.setUntil(value, gesture)}
      onRelease={() => session.rest()}
    />
  );
}

/** A few sliders in the flow of a lesson. `names` are parameters, `init.…` or `until`; the featured ones by default. */
export function Sliders({
  names,
  resettable = true,
  hookPrefix,
}: {
  names?: string[];
  resettable?: boolean;
  /** Keeps a second set of sliders on a model page from answering to the page's hooks. */
  hookPrefix?: string;
}): JSX.Element {
  const session = useSession();
  const { subject, lang } = session;
  return (
    <fieldset class="ui sliders" disabled={import.meta.env.SSR}>
      {(names ?? subject.presentation.featured).map((name) =>
        name === 'until' ? <TimeSlider /> : <ValueSlider key={name} name={name} hookPrefix={hookPrefix} />,
      )}
      {resettable && (
        <button type="button" class="button quiet" onClick={() => session.reset()}>
          {controlStrings[lang].reset}
        </button>
      )}
    </fieldset>
  );
}

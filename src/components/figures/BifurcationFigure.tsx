import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { figureStrings } from '../../content/i18n/figures';
import { describeCounters, outcomeStrings } from '../../content/i18n/outcomes';
import type { Cycles } from '../../engine/analysis/sweep/cycles';
import type { SpecialPoint } from '../../engine/analysis/sweep/sweep';
import { formatNumber, formatR0 } from '../../i18n/numbers';
import { rangeOf, widened } from '../../scenario/ranges';
import { branchCompartment, branchLogScale } from '../../state/options/figures';
import type bifurcationTask from '../../state/tasks/bifurcation';
import type { SweepResult } from '../../state/tasks/bifurcation';
import type cyclesTask from '../../state/tasks/cycles';
import { Choice, compartmentOptions, parameterOptions, Switch } from '../controls/Choice';
import { useEquilibria, useReproduction } from '../live/results';
import { useLive } from '../live/scope';
import { colourOf, rich } from '../live/symbols';
import { type Outcome, useTask } from '../live/use-task';
import { Waiting } from '../live/Waiting';
import { Figure } from '../plot/Figure';
import { Legend } from '../plot/Legend';
import { type Pick, Plot } from '../plot/Plot';
import {
  abscissaOf,
  branchPlot,
  type BranchSeries,
  CYCLE_COLOUR,
  DISEASE_FREE_COLOUR,
  nameOfPoint,
} from './branch-plot';
import { CycleButton } from './CycleButton';

const NOW_COLOUR = 'var(--accent)';

function useSweep(): Outcome<SweepResult> & { cycles: Outcome<Cycles> } {
  const { subject, now } = useLive();
  const { vary, scenario } = now;
  const { parameters, finalSizeOf } = subject.presentation;
  // Without the swept parameter's own value, its slider moves only the marker.
  const values = Object.fromEntries(Object.entries(now.values).filter(([key]) => key !== vary));
  const interval = widened(rangeOf(subject, scenario, vary), now.all[vary]);
  const input = {
    values,
    parameter: vary,
    interval,
    max: parameters[vary].max,
    burnsOut: finalSizeOf !== undefined,
  };
  const sweep = useTask<typeof bifurcationTask>('bifurcation', input);
  const mayCycle =
    !sweep.busy &&
    sweep.result?.branches.some(
      ({ kind, points }) => kind === 'endemic' && points.some(({ stability }) => stability === 'unstable'),
    );
  // The oscillation takes much longer than the branches, so it is added when it is ready.
  const cycles = useTask<typeof cyclesTask>('cycles', mayCycle ? input : undefined);
  return { ...sweep, cycles: { ...cycles, result: cycles.busy ? undefined : cycles.result } };
}

function BranchCaption({ sweep, cycles }: { sweep: SweepResult; cycles: Outcome<Cycles> }): JSX.Element {
  const { session, subject, lang } = useLive();
  const strings = figureStrings[lang].branches;
  const name = `$${sweep.parameter}$`;
  const show = (value: number): string => formatNumber(value, lang, 4);
  const describe = (point: SpecialPoint): string =>
    `${nameOfPoint(point, lang)}: ${name} = ${show(point.value)}${point.r0 === null || point.r0 === 1 ? '' : `; R0 = ${formatR0(point.r0, lang)}`}`;
  const abscissa = abscissaOf(sweep);
  const isFinalSize = subject.presentation.finalSizeOf !== undefined;
  const sentences = [
    (isFinalSize ? strings.finalSize : strings.range)(
      name,
      show(sweep.interval.from),
      show(sweep.interval.to),
    ),
    subject.model.periodic && strings.averaged,
    !isFinalSize && describeCounters(subject.model, lang),
    abscissa !== 'r0' && strings.notOverR0[abscissa](name),
    !isFinalSize && !sweep.branches.some(({ kind }) => kind === 'endemic') && strings.noEndemic,
    ...sweep.stoppedAt.map((value) => strings.stopped(`${name} = ${show(value)}`)),
    cycles.result?.envelopes.length && strings.cycle.drawn,
    cycles.result?.unsettled.length && strings.cycle.unsettled,
  ];
  return (
    <>
      <p>
        {rich(sentences.filter(Boolean).join(' '))}{' '}
        <span class="needs-script no-print" aria-busy={cycles.busy}>
          {cycles.progress ? strings.cycle.searching : strings.clickToMove}
        </span>
      </p>
      <div class="figure-actions">
        {sweep.points.map((point) => (
          <button
            type="button"
            class="chip"
            disabled={import.meta.env.SSR}
            onClick={() => session.setValue(sweep.parameter, point.value, 'jump')}
          >
            <span>{rich(describe(point))}</span>
          </button>
        ))}
        <CycleButton outlook={useEquilibria().result} />
      </div>
    </>
  );
}

export function BifurcationFigure({ title }: { title?: string }): JSX.Element {
  const { session, subject, lang, now } = useLive();
  const { model, presentation } = subject;
  const strings = figureStrings[lang].branches;
  const { kinds, stability } = outcomeStrings[lang];
  const { result: sweep, busy, failed, cycles } = useSweep();
  const outlook = useEquilibria();
  const { result: threshold } = useReproduction();
  const usual = presentation.finalSizeOf ?? presentation.focus;
  const choices = compartmentOptions(subject).filter((_, i) => !model.counters.includes(i));
  const compartment = choices.find(([name]) => name === now.option(branchCompartment))?.[0] ?? usual;
  const log = now.option(branchLogScale) ?? false;
  const base = useMemo(
    () => sweep && branchPlot(subject, lang, sweep, compartment, log, cycles.result),
    [sweep, compartment, log, cycles.result],
  );
  if (!sweep || !base) return <Waiting failed={failed} />;

  const here =
    abscissaOf(sweep) === 'r0' ? (threshold?.r0Averaged ?? threshold?.r0 ?? NaN) : now.all[sweep.parameter];
  const { final, equilibria = [] } = outlook.result ?? {};
  const states = presentation.finalSizeOf
    ? final
      ? [final]
      : []
    : equilibria.filter(({ kind }) => kind !== 'boundary').map(({ state }) => state);
  const spec = {
    ...base,
    rules: [...base.rules!, { axis: 'x' as const, at: here, colour: NOW_COLOUR }],
    marks: [
      ...base.marks!,
      ...states.map((state) => ({
        x: here,
        y: state[model.compartments.indexOf(compartment)],
        colour: NOW_COLOUR,
        radius: 6.5,
      })),
    ],
  };
  const moveTo = ({ reading }: Pick): void => {
    const point = (reading?.series as BranchSeries | undefined)?.points[reading!.index];
    if (point) session.setValue(sweep.parameter, Number(point.value.toPrecision(3)), 'jump');
  };
  const colour = colourOf(presentation, compartment);
  const entries = presentation.finalSizeOf
    ? [{ label: strings.atTheEnd, colour }]
    : [
        { label: kinds['disease-free'], colour: DISEASE_FREE_COLOUR },
        { label: kinds.endemic, colour },
        { label: stability.unstable, colour: 'var(--ink)', dash: 'dashed' as const },
        ...(cycles.result?.envelopes.length ? [{ label: strings.cycle.name, colour: CYCLE_COLOUR }] : []),
      ];
  return (
    <Figure
      name="bifurcation"
      title={title ?? (presentation.finalSizeOf ? strings.finalSizeTitle : strings.title)}
      lang={lang}
      busy={busy || outlook.busy}
      progress={cycles.progress?.done}
      plots={[spec]}
      caption={<BranchCaption sweep={sweep} cycles={cycles} />}
      controls={
        <>
          <Choice
            label={strings.vary}
            value={now.vary}
            options={parameterOptions(subject)}
            onChange={(vary) => session.change({ vary })}
          />
          <Choice
            label={strings.show}
            value={compartment}
            options={choices}
            onChange={(name) => session.setOption(branchCompartment, name === usual ? undefined : name)}
          />
          <Switch
            label={figureStrings[lang].logScale}
            on={log}
            onChange={(on) => session.setOption(branchLogScale, on || undefined)}
          />
        </>
      }
    >
      <Plot
        spec={spec}
        lang={lang}
        readout="nearest"
        onPick={moveTo}
        legend={<Legend entries={[...entries, { label: strings.now, colour: NOW_COLOUR, dot: true }]} />}
      />
    </Figure>
  );
}

import { reproduction } from '../analysis/reproduction';
import type { Model } from '../model/program';
import { settingOf, type Values } from '../model/setting';
import { gridOver } from '../numeric/grid';
import type { Point, Series } from '../table/observations';
import { type Objective, rootMeanSquare, type Trial } from './objective';
import { predict } from './predict';
import type { FitRequest } from './request';
import { type Uncertainty, WIDEST_USEFUL } from './uncertainty';
import { type FitWarning, residualWarnings, scaleWarnings } from './warnings';

/** The interval is 95%, and symmetric in the logarithm. It is null where the data set no bound at all. */
export interface Estimate {
  value: number;
  low: number | null;
  high: number | null;
  /** If not, the value is only one of many that fit about as well. */
  determined: boolean;
}

export interface FittedSeries extends Series {
  points: (Point & { fitted: number })[];
  /** A level at even times, or the new cases of each row's interval. */
  curve: { times: number[]; values: number[] };
  sse: number;
  rmse: number;
}

export interface Fit {
  estimates: Record<string, Estimate>;
  r0: Estimate | null;
  /** In the data's units, even where the columns were balanced. */
  sse: number;
  rmse: number;
  points: number;
  freedom: number;
  converged: boolean;
  warnings: FitWarning[];
  /** The request's values, with the estimates in their places. */
  values: Values;
  until: number;
  series: FittedSeries[];
}

/** The best point, what its Jacobian says, and other points that the data cannot reject. */
export interface Optimum {
  x: number[];
  uncertainty: Uncertainty;
  converged: boolean;
  /** Along each group of loose unknowns. */
  ridges: { group: number[]; points: number[][] }[];
  /** Where other starts ended. */
  rivals: number[][];
}

const CURVE_INTERVALS = 400;
const R0_STEP = 1e-3;

/** Well outside the interval, and by more than rounding. */
const isApart = (value: number, other: number, halfWidth: number): boolean =>
  Math.abs(Math.log(other / value)) > Math.max(2 * halfWidth, 0.05);

/** The Jacobian sees only the neighbourhood of the optimum, so its verdict is checked against the alternatives. */
function estimateOf(
  { x, converged, ridges, rivals }: Optimum,
  quantity: (x: number[]) => number,
  halfWidth: number,
  widest = WIDEST_USEFUL,
): Estimate {
  const value = quantity(x);
  const factor = Math.exp(halfWidth);
  if (!converged || !Number.isFinite(value * factor))
    return { value, low: null, high: null, determined: false };
  const alternatives = [...rivals, ...ridges.flatMap(({ points }) => points)];
  const determined =
    halfWidth <= widest && !alternatives.some((other) => isApart(value, quantity(other), halfWidth));
  return { value, low: value / factor, high: value * factor, determined };
}

/** R0's interval by the delta method. R0 can be well determined where its parameters are not. */
function r0Of(model: Model, objective: Objective, optimum: Optimum): Estimate | null {
  const r0At = (point: number[]): number =>
    reproduction(model, settingOf(model, objective.valuesAt(point))).r0 ?? NaN;
  const { x, uncertainty } = optimum;
  const value = r0At(x);
  if (Number.isNaN(value)) return null;
  const gradient = x.map(
    (each, i) => Math.log(r0At(x.with(i, each + R0_STEP)) / r0At(x.with(i, each - R0_STEP))) / (2 * R0_STEP),
  );
  // A ridge is rarely straight, so R0 must be nearly constant along one for its interval to mean anything.
  const widest = uncertainty.loose.length > 0 ? Math.LN2 : WIDEST_USEFUL;
  return estimateOf(optimum, r0At, value === 0 ? 0 : uncertainty.halfWidth(gradient), widest);
}

function fittedSeries(model: Model, { setting, solution, factor }: Trial, series: Series): FittedSeries {
  const at = (spans: Pick<Point, 'from' | 'time'>[]): number[] =>
    predict(model, setting.constants, solution, series, spans).map((value) => factor * value);
  const fitted = at(series.points);
  const times =
    series.kind === 'new'
      ? series.points.map(({ time }) => time)
      : gridOver({ from: 0, to: solution.to }, CURVE_INTERVALS);
  const rmse = rootMeanSquare(series.points.map(({ value }, index) => value - fitted[index])) || 0;
  return {
    ...series,
    points: series.points.map((point, index) => ({ ...point, fitted: fitted[index] })),
    curve: {
      times,
      values: series.kind === 'new' ? fitted : at(times.map((time) => ({ from: time, time }))),
    },
    sse: rmse ** 2 * fitted.length,
    rmse,
  };
}

function searchWarnings(
  keys: string[],
  objective: Objective,
  { x, uncertainty, converged, ridges, rivals }: Optimum,
): FitWarning[] {
  if (!converged) return [{ code: 'not-converged' }];
  const { widths } = uncertainty;
  const moves = (i: number, other: number[]): boolean =>
    widths[i] <= WIDEST_USEFUL && isApart(Math.exp(x[i]), Math.exp(other[i]), widths[i]);
  const groups = ridges.map(({ group, points }) =>
    keys.filter((_, i) => group.includes(i) || points.some((point) => moves(i, point))),
  );
  const warnings = groups.map((group): FitWarning => ({
    code: group.length > 1 ? 'entangled' : 'undetermined',
    keys: group,
  }));
  const capped = keys.filter((_, i) => objective.capped[i] && x[i] >= objective.box.upper[i]);
  if (capped.length > 0) warnings.push({ code: 'at-ceiling', keys: capped });
  const rival = rivals.find((other) =>
    keys.some((key, i) => !groups.flat().includes(key) && moves(i, other)),
  );
  if (rival)
    warnings.push({
      code: 'rival',
      values: Object.fromEntries(keys.map((key, i) => [key, Math.exp(rival[i])])),
    });
  return warnings;
}

export function summarise(model: Model, request: FitRequest, objective: Objective, optimum: Optimum): Fit {
  const { uncertainty, converged } = optimum;
  const trial = objective.trialAt(optimum.x);
  const series = request.series.map((each) => fittedSeries(model, trial, each));
  const sse = series.reduce((sum, each) => sum + each.sse, 0);
  const points = series.reduce((sum, each) => sum + each.points.length, 0);
  return {
    estimates: Object.fromEntries(
      request.estimate.map((key, i) => [
        key,
        estimateOf(optimum, (x) => Math.exp(x[i]), uncertainty.widths[i]),
      ]),
    ),
    r0: r0Of(model, objective, optimum),
    sse,
    rmse: Math.sqrt(sse / points),
    points,
    freedom: uncertainty.freedom,
    converged,
    warnings: [
      ...scaleWarnings(request),
      ...searchWarnings(request.estimate, objective, optimum),
      ...residualWarnings(series),
    ],
    values: trial.values,
    until: objective.until,
    series,
  };
}

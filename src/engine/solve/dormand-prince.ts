import { bodies, type ModelFunction } from '../model/program';
import { withQuickExp } from '../numeric/exp';
import type { Stepper, Workspace } from './stepper';
import type { StepRecord } from './steps';

const NODES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
/** Row s combines the earlier slopes into the state of stage s. The last is the step's result. */
const STAGES = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
/** The interpolant's highest coefficient. */
const QUARTIC = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

/** It reads the time and the step size from the record, since a fraction that is passed in a call gets allocated. */
type Attempt = (work: Workspace, record: StepRecord, offset: number) => void;

/** Six copies of a longer body would be too much for the JavaScript engine to optimise. */
const LONGEST_INLINED = 2500;

/**
 * Writes out one step with no loops, so that every slope is a local variable. Given the body of the rates, it writes
 * that into each stage too, and then no stage touches memory.
 */
function compileAttempt(size: number, body?: string): Attempt {
  const each = (line: (i: number) => string): string =>
    Array.from({ length: size }, (_, i) => line(i)).join('');
  const mix = (weights: number[], i: number): string =>
    `h*(${weights.flatMap((weight, s) => (weight ? `${weight}*k${s}_${i}` : [])).join('+')})`;
  // The newest slope comes last and alone, so that the rest is summed while it is still being computed.
  const stateOf = (weights: number[], i: number): string =>
    `y${i}+${weights.length > 1 ? `${mix(weights.slice(0, -1), i)}+` : ''}h*${weights.at(-1)}*k${weights.length - 1}_${i}`;
  const ratesOf = (s: number): string =>
    body === undefined
      ? each((i) => `next[${i}]=x${i};`) + 'rates(t,next,p,o);' + each((i) => `k${s}_${i}=o[${i}];`)
      : body.replace(/\bx\[(\d+)\]/g, 'x$1').replace(/\bo\[(\d+)\]/g, `k${s}_$1`);
  const stages = STAGES.map((weights, s) =>
    s === 0
      ? each((i) => `const y${i}=state[${i}],k0_${i}=slope[${i}];let x${i};`)
      : each((i) => `x${i}=${stateOf(weights, i)};let k${s}_${i}=0;`) +
        `{const t=start+${NODES[s]}*h;${ratesOf(s)}}`,
  );
  const results = each(
    (i) =>
      `next[${i}]=x${i};o[${i}]=k6_${i};error[${i}]=${mix(ERROR, i)};` +
      `{const change=x${i}-y${i},bend=h*k0_${i}-change;` +
      [`y${i}`, 'change', 'bend', `change-h*k6_${i}-bend`, mix(QUARTIC, i)]
        .map((coefficient, n) => `record[offset+${5 * i + n}]=${coefficient};`)
        .join('') +
      '}',
  );
  const parameters = '{system:{rates,constants:p},state,slope,next,nextSlope:o,error},record,offset';
  return withQuickExp(
    parameters,
    `const start=record[offset-2],h=record[offset-1];${stages.join('')}${results}`,
  );
}

const byRates = new WeakMap<ModelFunction, Attempt>();
const bySize: Attempt[] = [];

function attemptFor({ system: { rates }, state: { length } }: Workspace): Attempt {
  const body = bodies.get(rates);
  if (body === undefined || body.length > LONGEST_INLINED) return (bySize[length] ??= compileAttempt(length));
  if (!byRates.has(rates)) byRates.set(rates, compileAttempt(length, body));
  return byRates.get(rates)!;
}

/** Dormand and Prince's explicit pair of orders 5 and 4, with its interpolant of order 4. */
export class DormandPrince implements Stepper {
  readonly errorOrder = 5;
  private readonly work: Workspace;
  private readonly compiled: Attempt;

  constructor(work: Workspace) {
    this.work = work;
    this.compiled = attemptFor(work);
  }

  attempt(_t: number, _h: number, record: StepRecord, offset: number): void {
    this.compiled(this.work, record, offset);
  }

  accept(): void {
    // The attempt had every slope at hand, and has written the interpolant already.
  }
}

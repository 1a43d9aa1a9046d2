/** A plain array is the quicker to allocate while it is short, and a typed one when it is long. */
export type StepRecord = number[] | Float64Array;

/** Runs start in one array in turn and keep a copy of what they used, since allocating costs as much as a short run. */
let spare: StepRecord | undefined;
const SPARE_LENGTH = 6000;

/**
 * The accepted steps of one run. Each holds its start and length, then five coefficients per component of
 * y(θ) = c0 + θ(c1 + (1 − θ)(c2 + θ(c3 + (1 − θ)c4))), a form that fits both methods.
 */
export class Steps {
  count = 0;
  record: StepRecord;
  private readonly size: number;
  private readonly stride: number;
  private cursor = 0;

  constructor(size: number) {
    this.size = size;
    this.stride = 2 + 5 * size;
    this.record = spare ?? new Array<number>(SPARE_LENGTH).fill(NaN);
    spare = undefined;
  }

  /** Where the next step's coefficients go. */
  makeRoom(): number {
    const offset = this.count * this.stride;
    const { record } = this;
    if (offset + this.stride > record.length) {
      this.record = new Float64Array(2 * (offset + this.stride));
      this.record.set(record);
      if (Array.isArray(record)) spare = record;
    }
    return offset + 2;
  }

  /** Keeps the step whose coefficients have been written. */
  add(t: number, h: number): void {
    const offset = this.count++ * this.stride;
    this.record[offset] = t;
    this.record[offset + 1] = h;
  }

  /** No more steps will be added. */
  close(): void {
    const { record } = this;
    const length = this.count * this.stride;
    if (Array.isArray(record)) [spare, this.record] = [record, record.slice(0, length)];
    else this.record = record.subarray(0, length);
  }

  startOf(step: number): number {
    return this.record[step * this.stride];
  }

  /** The step that holds a time, found fastest where that is near the last one asked for. */
  stepAt(t: number): number {
    const { record, stride } = this;
    let step = this.cursor;
    while (step + 1 < this.count && record[(step + 1) * stride] <= t) step++;
    while (step > 0 && record[step * stride] > t) step--;
    return (this.cursor = step);
  }

  at(t: number, out: Float64Array): void {
    const { record, stride, size } = this;
    const step = this.stepAt(t);
    const done = (t - record[step * stride]) * (1 / record[step * stride + 1]);
    const left = 1 - done;
    for (let i = 0, at = step * stride + 2; i < size; i++, at += 5) {
      out[i] =
        record[at] +
        done * (record[at + 1] + left * (record[at + 2] + done * (record[at + 3] + left * record[at + 4])));
    }
  }
}

import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { instantiate } from '../engine/model/program';
import type { Language } from '../i18n/language';
import { edited } from '../scenario/edit';
import { defaultView, type LinkOption, readLink, tidied, type View, writeLink } from '../scenario/link';
import type { PageModel, Subject } from '../scenario/page-model';
import { type Complaint, type Objection, objectionToUntil } from '../scenario/possible';
import { knownOptions, PANEL_PREFIX } from './known-options';
import { Moves } from './moves';
import { type Snapshot, snapshotOf } from './snapshot';

/** `drag` is one of many quick changes; `edit` is a finished one; `jump` is one that Back undoes. */
export type Gesture = 'drag' | 'edit' | 'jump';

const REST_MS = 200;
const ANSWER_MS = 200;
let sessionCount = 0;

/** One model and the reader's values for it, shared by every figure and control that shows it. */
export class Session {
  readonly id = ++sessionCount;
  readonly subject: Subject;
  readonly lang: Language;
  /** Follows every move of a slider. */
  readonly now: Signal<Snapshot>;
  /** Follows once the slider rests. Figures that are out of sight use this. */
  readonly rested: Signal<Snapshot>;
  readonly moving: ReadonlySignal<boolean>;
  readonly moves = new Moves(() => this.rest());
  /** Whether the values have rested so long that an answer which is still missing is late. */
  readonly isDue = signal(true);
  /** Whether the values are those that the build drew. */
  readonly showsHome: ReadonlySignal<boolean>;
  /** What was wrong with the link that was opened. */
  readonly complaints = signal<Complaint[]>([]);
  /** Set by `bindToAddress`. */
  onRest?: (gesture: Gesture) => void;
  private readonly home: View;
  private timer?: ReturnType<typeof setTimeout>;

  /** `query` gives the values that it starts from and resets to. */
  constructor(page: PageModel, lang: Language, query = '') {
    this.subject = { ...page, model: instantiate(page.program) };
    this.lang = lang;
    const { view, complaints } = readLink(this.subject, query, knownOptions);
    this.home = view;
    this.complaints.value = complaints;
    this.now = signal(snapshotOf(this.subject, view));
    this.rested = signal(this.now.peek());
    this.moving = computed(() => this.now.value !== this.rested.value);
    const homeQuery = writeLink(this.subject, view);
    this.showsHome = computed(() => writeLink(this.subject, this.now.value.view) === homeQuery);
  }

  get view(): View {
    return this.now.peek().view;
  }

  /** The query string of the current view, without its question mark. */
  get query(): string {
    return writeLink(this.subject, this.view);
  }

  /** `showsHome`, for a component that is not to be drawn again for it. */
  get isAtHome(): boolean {
    return this.showsHome.peek();
  }

  change(changes: Partial<View>, gesture: Gesture = 'edit'): void {
    const snapshot = snapshotOf(this.subject, tidied(this.subject, { ...this.view, ...changes }));
    batch(() => {
      this.now.value = snapshot;
      this.isDue.value = false;
      if (gesture === 'drag') this.restSoon();
      else this.rest(gesture);
    });
  }

  /** On a busy page a move may wait a long time to be taken, which is no pause of the reader's. */
  private restSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.moves.isWaiting.peek() ? this.restSoon() : this.rest()), REST_MS);
  }

  rest(gesture: Gesture = 'edit'): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.isDue.value = true), ANSWER_MS);
    this.rested.value = this.now.peek();
    this.onRest?.(gesture);
  }

  /** Sets a parameter or an initial value, or says why not. */
  setValue(key: string, value: number, gesture?: Gesture): Objection | undefined {
    const result = edited(this.subject, this.now.peek().values, key, value);
    if ('objection' in result) return result.objection;
    this.change({ values: { ...this.view.values, ...result.changes } }, gesture);
    return undefined;
  }

  setUntil(until: number, gesture?: Gesture): Objection | undefined {
    const objection = objectionToUntil(until);
    if (!objection) this.change({ until }, gesture);
    return objection;
  }

  /** `undefined` takes the key out of the link. */
  setOption<T>(option: LinkOption<T>, value: T | undefined, gesture?: Gesture): void {
    const options = { ...this.view.options };
    if (value === undefined) delete options[option.key];
    else options[option.key] = option.write(value);
    this.change({ options }, gesture);
  }

  /** Shows exactly what a query string says. */
  open(query: string, gesture: Gesture = 'edit', kept: View['options'] = {}): void {
    const { view, complaints } = readLink(this.subject, query, knownOptions);
    this.replace({ ...view, options: { ...kept, ...view.options } }, gesture, complaints);
  }

  /** Follows a link in the prose. */
  follow(query: string): void {
    this.open(query, 'jump', this.lastingOptions());
  }

  chooseScenario(id: string): void {
    this.replace(
      { ...defaultView(this.subject, id), vary: this.view.vary, options: this.view.options },
      'jump',
    );
  }

  /** Back to the current scenario's own values. */
  reset(): void {
    const base =
      this.view.scenario === this.home.scenario ? this.home : defaultView(this.subject, this.view.scenario);
    this.replace({ ...base, options: { ...base.options, ...this.lastingOptions() } }, 'jump');
  }

  /** Open panels stay open, so that the page does not jump, and a pinned scenario stays pinned. */
  private lastingOptions(): View['options'] {
    return Object.fromEntries(
      Object.entries(this.view.options).filter(
        ([key]) => key.startsWith(PANEL_PREFIX) || key.startsWith('compare.'),
      ),
    );
  }

  private replace(view: View, gesture: Gesture, complaints: Complaint[] = []): void {
    batch(() => {
      this.moves.end();
      this.complaints.value = complaints;
      this.change({ until: undefined, vary: undefined, ...view }, gesture);
    });
  }
}

import { batch, computed, effect, signal } from '@preact/signals';
import type { Job } from '../../state/job-queue';
import type { Session } from '../../state/session';
import { atLeisure, beforeNextFrame, inTurn, layOutEarly } from '../../state/turns';

/** The values that one part of a page shows, which may be a little behind its session's. */
export class ShownValues {
  readonly isVisible = signal(true);
  /** Set where it follows a move ahead of the parts that take turns: computes what it is about to draw. */
  prepare?: (session: Session) => void;
  readonly now;
  readonly isBehind;
  /** Whether they are those of a slider that has yet to rest. It turns with them, so a part is drawn once for both. */
  readonly isMoving = signal(false);
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
    this.now = signal(session.now.peek());
    this.isBehind = computed(() => this.now.value !== session.now.value || session.moves.isWaiting.value);
  }

  /** Has something drawn as soon as this part's place on the page calls for. */
  queue(job: Job): void {
    (!this.isVisible.peek() ? atLeisure : this.prepare ? beforeNextFrame : inTurn)(job);
  }

  /**
   * In sight, a part follows an edit at once, and a move or its coming to rest in a later task. Out of sight, it waits
   * until the slider rests. Returns a way to stop.
   */
  follow(): () => void {
    const { session } = this;
    const catchUp = (): void =>
      batch(() => {
        this.now.value = session.now.peek();
        this.isMoving.value = this.isVisible.peek() && session.moving.peek();
      });
    const draw = (): void => {
      catchUp();
      layOutEarly();
    };
    const prepareAndDraw = (): void => {
      this.prepare!(session);
      this.queue(draw);
    };
    return effect(() => {
      const [isVisible, isMoving] = [this.isVisible.value, session.moving.value];
      const comesToRest = this.isMoving.peek() && !isMoving;
      if (session.now.value === this.now.peek() && !comesToRest) return;
      const job = this.prepare ? prepareAndDraw : draw;
      if (!isVisible) return isMoving ? undefined : atLeisure(job);
      // It keeps its place in the queue when the next move comes, or the last of several figures would never be drawn.
      if (isMoving || comesToRest) this.queue(job);
      else catchUp();
    });
  }
}

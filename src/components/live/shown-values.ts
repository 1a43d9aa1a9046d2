import { computed, effect, signal } from '@preact/signals';
import type { Session } from '../../state/session';
import { beforeNextFrame, inTurn, layOutEarly } from '../../state/turns';

/** The values that one part of a page shows, which may be a little behind its session's. */
export class ShownValues {
  readonly isVisible = signal(true);
  /** Whether it follows a move ahead of the parts that take turns. */
  leads = false;
  readonly now;
  readonly isBehind;
  /** Whether they are those of a slider that has yet to rest. It turns true with them, so a part is drawn once for both. */
  readonly isMoving;
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
    this.now = signal(session.now.peek());
    this.isBehind = computed(() => this.now.value !== session.now.value);
    this.isMoving = computed(() => this.isVisible.value && this.now.value !== session.rested.value);
  }

  /**
   * In sight, a part follows an edit at once, and a move in a later task. Out of sight, it waits until the slider rests.
   * Returns a way to stop.
   */
  follow(): () => void {
    const { session } = this;
    const catchUp = (): void => {
      this.now.value = session.now.peek();
      layOutEarly();
    };
    return effect(() => {
      const [isVisible, isMoving] = [this.isVisible.value, session.moving.value];
      if (session.now.value === this.now.peek()) return;
      if (!isVisible) return isMoving ? undefined : inTurn(catchUp);
      // It keeps its place in the queue when the next move comes, or the last of several figures would never be drawn.
      if (isMoving) (this.leads ? beforeNextFrame : inTurn)(catchUp);
      else catchUp();
    });
  }
}

import { effect, signal } from '@preact/signals';
import { isOpening } from '../../state/opening';
import type { Session } from '../../state/session';
import { inTurn } from '../../state/turns';
import { warmUps } from './results';
import { watchSight } from './sight';

let isWarm = false;

/**
 * Calls `wake` when an island nears the screen, when the values are no longer those that the build drew, or else once
 * the page has opened. Returns a way to stop.
 */
export function wakeWhenNeeded(element: Element, session: Session, wake: () => void): () => void {
  if (!isWarm) warmUps(session).forEach(inTurn);
  isWarm = true;
  const isNear = signal(false);
  const stopWatching = watchSight(element, '25%', (isInSight) => (isNear.value ||= isInSight));
  const stop = effect(() => {
    if (isNear.value || (!session.moving.value && !(session.showsHome.value && isOpening.value)))
      return inTurn(wake);
  });
  return () => {
    stopWatching();
    stop();
  };
}

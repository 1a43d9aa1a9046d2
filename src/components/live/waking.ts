import { effect, signal } from '@preact/signals';
import { isOpening } from '../../state/opening';
import type { Session } from '../../state/session';
import { inTurn } from '../../state/turns';
import { warmUps } from './results';

let isWarm = false;

/**
 * Calls `wake` with an island's served markup when it nears the screen, when the values are no longer those that the
 * build drew, or else once the page has opened. Returns a way to stop.
 */
export function wakeWhenNeeded(
  element: Element,
  session: Session,
  wake: (served: string) => void,
): () => void {
  if (!isWarm) warmUps(session).forEach(inTurn);
  isWarm = true;
  let served: string | undefined;
  const keepServed = (): string => (served ??= element.firstElementChild!.innerHTML);
  const wakeNow = (): void => wake(keepServed());
  const isNear = signal(element.querySelector('[data-always-live]') !== null);
  const observer = new IntersectionObserver(
    (entries) => (isNear.value ||= entries.some((each) => each.isIntersecting)),
    { rootMargin: '25%' },
  );
  observer.observe(element);
  const first = session.now.peek();
  const stop = effect(() => {
    const hasChanged = session.now.value !== first || !session.isAtHome;
    if (hasChanged) {
      keepServed();
      for (const stale of element.querySelectorAll('[aria-busy="false"]'))
        stale.setAttribute('aria-busy', 'true');
    }
    if (isNear.value || (!session.moving.value && (hasChanged || !isOpening.value))) return inTurn(wakeNow);
  });
  return () => {
    observer.disconnect();
    stop();
  };
}

import { signal } from '@preact/signals';

const OPENING_MS = 4000;

/** A page's first seconds are left to what is on the screen, and to the reader's first touch. */
export const isOpening = signal(true);

if (!import.meta.env.SSR) {
  const end = (): void => void (isOpening.value = false);
  setTimeout(end, OPENING_MS);
  // Tab would pass over the controls of an island that is asleep.
  addEventListener('keydown', end, { once: true });
  // What the build drew is of no use to a link with other values.
  if (location.search) end();
}

/** An answer that comes sooner than this is spared the flicker. */
const GRACE_MS = 150;

/**
 * Gives `data-late` to whatever stays busy in a box, for the styles to fade. Styles that read `aria-busy` themselves
 * would be worked out again twice at every move. Returns a way to stop.
 */
export function markLate(box: Element): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const unmark = (selector: string): void =>
    box.querySelectorAll(selector).forEach((each) => each.removeAttribute('data-late'));
  const mark = (): void => {
    timer = undefined;
    box.querySelectorAll('[aria-busy="true"]').forEach((each) => each.toggleAttribute('data-late', true));
  };
  const review = (): void => {
    unmark('[data-late]:not([aria-busy="true"])');
    if (box.querySelector('[aria-busy="true"]:not([data-late])')) timer ??= setTimeout(mark, GRACE_MS);
  };
  const observer = new MutationObserver(review);
  observer.observe(box, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
  review();
  return () => {
    observer.disconnect();
    clearTimeout(timer);
    unmark('[data-late]');
  };
}

/** Reports whether an element is within a margin of the screen. Returns a way to stop. */
export function watchSight(
  element: Element,
  rootMargin: string,
  report: (isInSight: boolean) => void,
): () => void {
  const observer = new IntersectionObserver((entries) => report(entries[entries.length - 1].isIntersecting), {
    rootMargin,
  });
  // A fixed dock is on the screen wherever its wrapper is, and R0 is too cheap to keep waiting.
  if (element.querySelector('[data-always-live]')) report(true);
  else observer.observe(element);
  return () => observer.disconnect();
}

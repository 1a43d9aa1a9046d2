/** The page's figures start first, since saving the page competes with them for the processor and the connection. */
const HEAD_START_MS = 1000;

/** Starts the service worker once the page has loaded, and tells it what the page uses, so that it can keep that. */
export function keepPageOffline(): void {
  // Browsers offer service workers only over HTTPS and on localhost.
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  const used = [location.href];
  // Not to the controller: a page has none after a hard reload, or if it began to load while the worker was starting.
  const report = (urls: string[]): void =>
    void serviceWorker.ready.then(({ active }) => active?.postMessage(urls));

  addEventListener('load', () => {
    new PerformanceObserver((entries) => {
      const urls = entries.getEntries().map(({ name }) => name);
      used.push(...urls);
      report(urls);
    }).observe({ type: 'resource', buffered: true });
    report(used);
    serviceWorker.oncontrollerchange = () => report(used);
    setTimeout(
      () => serviceWorker.register(`${import.meta.env.BASE_URL}sw.js`).catch(() => undefined),
      HEAD_START_MS,
    );
  });
}

import { expect } from '@playwright/test';

/** The paths that this browser keeps of the release that the server has. */
export async function savedPaths(page, server) {
  const { version } = await (await fetch(`${server.url}release.json`)).json();
  const urls = await page.evaluate(async (cacheName) => {
    const requests = (await caches.has(cacheName)) ? await (await caches.open(cacheName)).keys() : [];
    return requests.map(({ url }) => url);
  }, `ambang ${server.url} ${version}`);
  return urls.map((url) => url.slice(server.url.length));
}

/** Opens a page, waits until it is saved, and empties the browser's own cache, which could hide a missing file. */
export async function visitAndSave(page, server, address) {
  const earlier = server.requests.length;
  await server.visit(page, address);
  const { pages, files } = await (await fetch(`${server.url}release.json`)).json();
  const loaded = server.requests
    .slice(earlier)
    .map((path) => path.slice(new URL(server.url).pathname.length));
  const fallback = `${address.slice(0, 2)}/offline/`;
  const expected = [address, ...pages[address], fallback, ...pages[fallback]].concat(
    loaded.filter((path) => path.startsWith('_astro/') && path in files),
  );
  const unsaved = async () => {
    const saved = await savedPaths(page, server);
    return expected.filter((path) => !saved.includes(path));
  };
  await expect.poll(unsaved).toEqual([]);
  await clearHttpCache(page);
}

export async function clearHttpCache(page) {
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

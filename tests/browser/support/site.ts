import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { serve } from '../../../src/cli/serve.ts';
import { hydrated } from './model-page.ts';

export const builtSite = 'dist/site';

/** The address of every built page, from the site's root: `en/about/`. */
export function pageAddresses(root = builtSite) {
  return globSync('{en,id}/**/index.html', { cwd: root })
    .map((file) => file.replaceAll('\\', '/').replace('index.html', ''))
    .sort();
}

export const modelAddresses = (root = builtSite) =>
  pageAddresses(root).filter((address) => /^\w+\/models\/./.test(address));

/** Collects console errors, failed responses and requests to any other host. */
export function watchForProblems(page, origin) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(`error: ${error.message}`));
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(`console: ${message.text()} ${message.location().url}`);
  });
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (/^(http|ws)/.test(url.protocol) && url.host !== new URL(origin).host)
      problems.push(`other host: ${url}`);
  });
  return problems;
}

/** A server of a test's own, which lists the paths asked of it and can be stopped to cut the connection. */
export async function startServer(root = builtSite) {
  const { server, url } = await serve({ port: 0, host: '127.0.0.1', root });
  const requests = [];
  server.prependListener('request', (request) => requests.push(request.url.split('?')[0]));
  let connected = true;
  server.on('connection', (socket) => connected || socket.destroy());
  return {
    url,
    requests,
    /** Opens a page, and waits until it runs and has stopped asking for files, as has its worker. */
    async visit(page, address) {
      await page.goto(url + address);
      await hydrated(page);
      for (let seen; seen !== requests.length; await setTimeout(500)) seen = requests.length;
    },
    setConnected(value) {
      connected = value;
      if (!value) server.closeAllConnections();
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Every reference in the built pages that leads nowhere on a site served under `base`. */
export function brokenLinks(root, base) {
  const origin = 'https://site.invalid';
  const texts = new Map();
  const read = (file) => texts.get(file) ?? texts.set(file, readFileSync(file, 'utf8')).get(file);
  const reference =
    /\s(?:href|src|component-url|renderer-url)="([^"]*)"|property="og:image" content="([^"]*)"/g;
  const broken = new Set();

  for (const page of ['', '404.html', ...pageAddresses(root)]) {
    const fileOf = (path) => join(root, /(^|\/)$/.test(path) ? `${path}index.html` : path);
    for (const [, link, picture] of read(fileOf(page)).matchAll(reference)) {
      const url = new URL(
        (link ?? picture).replaceAll('&amp;', '&').replaceAll('&#38;', '&'),
        origin + base + page,
      );
      if (url.origin !== origin) continue;
      const path = decodeURIComponent(url.pathname.slice(base.length));
      const anchor = decodeURIComponent(url.hash.slice(1));
      // The fragment of a tool's link holds its input, not a place on the page.
      const isPlace = /^[\p{L}\d_-]+$/u.test(anchor);
      const found =
        url.pathname.startsWith(base) &&
        /(^|\/|\.\w+)$/.test(path) &&
        existsSync(fileOf(path)) &&
        (!isPlace || read(fileOf(path)).includes(` id="${anchor}"`));
      if (!found) broken.add(`${page} → ${(link ?? picture).slice(0, 120)}`);
    }
  }
  return [...broken];
}

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { builtSite, startServer } from './site.ts';

const gzipped = (content) => gzipSync(content).length;
export const sizeOf = (paths) =>
  paths.reduce((sum, path) => sum + gzipped(readFileSync(builtSite + path.replace(/\/$/, '/index.html'))), 0);

/** Gzipped bytes of a first visit, from the requests that reach the server, so that workers count too. */
export async function firstLoad(page, address) {
  const server = await startServer();
  try {
    await server.visit(page, address);
    await expect(page.locator('output[name="r0"][aria-busy="true"]')).toHaveCount(0);
    const html = readFileSync(`${builtSite}/${address}index.html`, 'utf8');
    const inline = [...html.matchAll(/<script(?: type="module")?>(.*?)<\/script>/gs)].map(([, code]) => code);
    const paths = [...new Set(server.requests)].filter((path) => !path.endsWith('.woff2'));
    return {
      scripts: gzipped(inline.join('')) + sizeOf(paths.filter((path) => path.endsWith('.js'))),
      all: sizeOf(paths),
    };
  } finally {
    server.close();
  }
}

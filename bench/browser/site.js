import { chromium } from '@playwright/test';
import { timingOptions } from '../../scripts/chromium.js';
import { modelAddresses, startServer } from '../../tests/browser/support/site.ts';

export const PHONE = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
  serviceWorkers: 'block',
};

export const LAPTOP = { viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' };

export const modelPages = () => modelAddresses().filter((address) => address.startsWith('en/'));
export const nameOf = (address) => address.split('/').at(-2);

/** Runs `measure(browser, url)` against the built site. */
export async function withSite(measure, args = []) {
  const server = await startServer();
  const browser = await chromium.launch(await timingOptions(args));
  try {
    await measure(browser, server.url);
  } finally {
    await browser.close();
    server.close();
  }
}

import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

const port = Number(process.env.PORT ?? 4329);
const runningServer = process.env.BASE_URL;

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // The time-outs only end a hung test: speed is measured by the benchmark.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // A browser on a shared machine stalls now and then. A test that needed its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: {
    baseURL: runningServer ?? `http://127.0.0.1:${port}`,
    launchOptions: await launchOptions(),
    // Only the offline tests want one.
    serviceWorkers: 'block',
  },
  webServer: runningServer ? undefined : { command: `node scripts/preview.js ${port}`, port },
});

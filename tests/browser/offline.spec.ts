import { cp, readFile, rm } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { readBuiltFiles, writeBuiltFile } from '../../src/build/built-files.ts';
import { writeRelease } from '../../src/build/release.ts';
import { dengueR0, expectR0, figure, settled, type } from './support/model-page.ts';
import { clearHttpCache, savedPaths, visitAndSave } from './support/offline.ts';
import { builtSite, pageAddresses, startServer } from './support/site.ts';

const test = base.extend({
  serviceWorkers: 'allow',
  // A copy of the site that a test may change.
  folder: async ({ browserName }, use, info) => {
    const folder = info.outputPath(browserName);
    await cp(builtSite, folder, { recursive: true });
    await use(folder);
    await rm(folder, { recursive: true });
  },
  server: async ({ folder }, use) => {
    const server = await startServer(folder);
    await use(server);
    server.close();
  },
});

/** Turns the copy into a later release, with a new title and a new name for the script of the search dialog. */
async function publishNextRelease(folder) {
  const files = await readBuiltFiles(folder);
  const [script] = [...files.keys()].filter((path) => path.startsWith('_astro/search-dialog.'));
  const rename = (text) => text.replaceAll(script.slice(7), 'search-dialog.NEXTnext.js');
  const importers = [...files].filter(
    ([path, content]) => path.endsWith('.js') && content.includes(script.slice(7)),
  );
  const renameAll = (text) =>
    importers.reduce(
      (result, [path]) => result.replaceAll(path, path.replace(/[\w-]{8}\.js$/, 'NEXTnext.js')),
      rename(text),
    );
  for (const [path, content] of files) {
    if (!/\.(html|js)$/.test(path)) continue;
    await rm(`${folder}/${path}`);
    await writeBuiltFile(
      folder,
      renameAll(path),
      renameAll(content.toString()).replace('<title>', '<title>Next '),
    );
  }
  return writeRelease(folder);
}

/** Looks for a new release, and waits until its worker has taken over or given up. */
const update = (page) =>
  page.evaluate(async () => {
    const { installing, waiting, active } = await (await navigator.serviceWorker.ready).update();
    const worker = installing ?? waiting ?? active;
    while (!['activated', 'redundant'].includes(worker.state)) {
      await new Promise((resolve) => (worker.onstatechange = resolve));
    }
  });

test('after one visit a model page answers any scenario link and its sliders offline', async ({
  page,
  server,
}) => {
  await visitAndSave(page, server, 'id/models/dengue/');
  expect(server.requests.filter((path) => /pagefind|workbench|models\/sir/.test(path))).toEqual([]);
  server.setConnected(false);
  const failed = [];
  page.on('requestfailed', (request) => request.url().endsWith('.js') && failed.push(request.url()));

  await page.goto(`${server.url}id/models/dengue/?scenario=disease-free`);
  await expectR0(page, dengueR0(0.07));
  // Values that are not the page's default, so that no figure can answer with what the build drew.
  await type(page, 'b', '0,3');
  await expectR0(page, dengueR0(0.3));
  for (const name of ['bifurcation', 'sensitivity'])
    await figure(page, name).evaluate((element) => element.scrollIntoView());
  await settled(page);
  expect(failed).toEqual([]);
});

test('a page that is not saved says so in its language, and lists those that are', async ({
  page,
  server,
}) => {
  await visitAndSave(page, server, 'id/about/');
  server.setConnected(false);
  await page.goto(`${server.url}id/glossary/`);
  await expect(page.getByRole('alert')).toContainText('belum tersimpan');
  await expect(page.locator('#save-site').getByRole('link')).toHaveText(['Tentang Ambang']);
  await page.goto(`${server.url}id/about?x=1`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Tentang Ambang');
});

test('one button tells the size, survives a lost connection, and saves everything', async ({
  page,
  server,
  folder,
}) => {
  await visitAndSave(page, server, 'en/offline/');
  await page.reload();
  const button = page.getByRole('button', { name: /Save the whole site/ });
  const told = Number(/([\d.]+) MB/.exec(await button.textContent())[1]);
  const { files } = JSON.parse(await readFile(`${folder}/release.json`, 'utf8'));
  const before = await savedPaths(page, server);
  const rest = Object.keys(files).filter((path) => !before.includes(path));
  expect(Math.abs(told - rest.reduce((sum, path) => sum + files[path].size, 0) / 1e6)).toBeLessThan(0.11);

  const status = page.locator('#save-site').getByRole('status');
  server.setConnected(false);
  await button.click();
  await expect(status).toContainText('Saving stopped');
  server.setConnected(true);
  await button.click();
  await expect(status).toHaveText('The whole site is saved on this device.', { timeout: 120_000 });
  expect(await savedPaths(page, server)).toEqual(expect.arrayContaining(pageAddresses()));

  await clearHttpCache(page);
  server.setConnected(false);
  await page.goto(`${server.url}id/about/`);
  await page.getByRole('button', { name: 'Cari di situs ini' }).click();
  await page.getByRole('searchbox').fill('titik pelana');
  await expect(page.getByRole('dialog').getByRole('link').first()).toBeVisible();

  await page.goto(`${server.url}en/offline/`);
  await page.getByRole('button', { name: 'Remove the saved pages' }).click();
  await expect(button).toBeVisible();
});

test('a new release replaces every saved page, and leaves an open page and its draft alone', async ({
  page,
  context,
  server,
  folder,
}) => {
  await visitAndSave(page, server, 'en/about/');
  await visitAndSave(page, server, 'en/glossary/');
  await page.evaluate(() => localStorage.setItem('draft', (window.unsaved = 'dS/dt = -S')));

  const { version } = await publishNextRelease(folder);
  const second = await context.newPage();
  await second.goto(`${server.url}en/about/`);
  await expect(second).toHaveTitle(/^Next/);
  await update(second);
  await clearHttpCache(second);
  server.setConnected(false);

  // The old page gets its own script, which the server no longer has.
  await page.getByRole('button', { name: 'Search the site' }).click();
  await expect(page.getByRole('searchbox')).toBeVisible();
  expect(await page.evaluate(() => window.unsaved)).toBe('dS/dt = -S');

  await second.goto(`${server.url}en/glossary/`);
  await expect(second.locator('html')).toHaveAttribute('data-release', version);
  await second.getByRole('button', { name: 'Search the site' }).click();
  await expect(second.getByRole('searchbox')).toBeVisible();
  expect(await second.evaluate(() => localStorage.getItem('draft'))).toBe('dS/dt = -S');
});

test('a release that arrives incomplete leaves the saved one whole', async ({ page, server, folder }) => {
  await visitAndSave(page, server, 'en/about/');
  await visitAndSave(page, server, 'en/glossary/');
  const first = await page.locator('html').getAttribute('data-release');
  await publishNextRelease(folder);
  await cp(`${builtSite}/en/glossary/index.html`, `${folder}/en/glossary/index.html`);

  await page.goto(`${server.url}en/about/`);
  await update(page);
  server.setConnected(false);
  for (const address of ['en/about/', 'en/glossary/']) {
    await page.goto(server.url + address);
    await expect(page.locator('html')).toHaveAttribute('data-release', first);
  }
});

test('the browser would install it as an app', async ({ playwright, launchOptions, server }, info) => {
  // The usual context is private, and a private window installs nothing.
  const profile = await playwright.chromium.launchPersistentContext(
    info.outputPath('profile'),
    launchOptions,
  );
  try {
    const page = await profile.newPage();
    await page.goto(`${server.url}id/about/`);
    const session = await profile.newCDPSession(page);
    const { errors, data } = await session.send('Page.getAppManifest');
    expect(errors).toEqual([]);
    expect(JSON.parse(data)).toMatchObject({ start_url: '/id/', scope: '/', name: 'Ambang' });
    for (const { src } of JSON.parse(data).icons)
      expect((await fetch(new URL(src, server.url))).status).toBe(200);

    const obstacles = async () => (await session.send('Page.getInstallabilityErrors')).installabilityErrors;
    expect(await obstacles()).toEqual([]);
    await page.goto(`${server.url}licences.txt`);
    test.skip((await obstacles()).length === 0, 'This headless shell finds no obstacle even in a text file.');
  } finally {
    await profile.close();
  }
});
